package nitsd.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import nitsd.benchmark.Rig;
import nitsd.curve.Slider;
import nitsd.learn.Lesson.Cause;
import nitsd.policy.AutoBrightness;
import nitsd.policy.AutoBrightnessSettings;

class AnyCorrectionsTest {
  enum Act {
    PRESS,
    PRESS_NEXT_DAY,
    PRESS_AT_ONCE,
    TEACH,
    ADJUST,
    STAY,
    FORGET
  }

  record Deed(Act act, double lux, double position) {}

  @Provide
  Arbitrary<List<Deed>> deeds() {
    Arbitrary<Double> lux = Arbitraries.doubles().between(0, 5.5).map(LogLux::toLux);
    Arbitrary<Double> position = Arbitraries.doubles().between(0, 1);
    return Combinators.combine(Arbitraries.of(Act.class), lux, position)
        .as(Deed::new)
        .list()
        .ofMaxSize(40);
  }

  private static void play(Rig rig, Deed deed) {
    AutoBrightness automatic = rig.automatic();
    switch (deed.act()) {
      case PRESS -> rig.stay(deed.lux(), 15_000).press(deed.position());
      case PRESS_NEXT_DAY -> rig.sleep(86_400_000).stay(deed.lux(), 1000).press(deed.position());
      case PRESS_AT_ONCE -> rig.stay(deed.lux(), 1200).press(deed.position());
      case TEACH -> automatic.teach(0, deed.lux(), Slider.brightness(deed.position()), Cause.CURVE);
      case ADJUST -> automatic.adjust(2 * deed.position() - 1);
      case STAY -> rig.sleep(86_400_000).stay(deed.lux(), 400_000).sleep(1000);
      case FORGET ->
          automatic.use(rig.nowMs(), rig.nowMs(), automatic.profile().withoutLastCorrection());
    }
  }

  private static double[] curve(AutoBrightness automatic) {
    double[] levels = new double[150];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = Math.rint(automatic.learnedAt(LogLux.toLux(i / 25.0)) * 1e9) / 1e9;
    }
    return levels;
  }

  @Property(seed = "1", tries = 60)
  void theCurveStaysMonotoneInRangeAndVisible(@ForAll("deeds") List<Deed> deeds) {
    Rig rig = new Rig(AutoBrightnessSettings.laptop(), Rig.PACED);
    for (Deed deed : deeds) {
      play(rig, deed);

      double[] levels = curve(rig.automatic());
      assertThat(levels).isSorted();
      assertThat(levels[0]).isGreaterThanOrEqualTo(PersonalCurve.VISIBLE);
      assertThat(levels[levels.length - 1]).isLessThanOrEqualTo(1);
    }
  }

  @Property(seed = "2", tries = 60)
  void withNoFloorConfiguredTheScreenIsNeverBlackAndWhatLastsIsVisible(
      @ForAll("deeds") List<Deed> deeds) {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED);
    for (Deed deed : deeds) {
      play(rig, deed);
      assertThat(rig.automatic().learnedAt(0)).isPositive();
    }

    double[] levels = curve(rig.sleep(86_400_000).automatic());
    assertThat(levels).isSorted();
    assertThat(levels[0]).isGreaterThanOrEqualTo(PersonalCurve.VISIBLE);
  }

  @Property(seed = "3", tries = 60)
  void whatWasJustChosenHoldsExactlyWhileTheLightStays(@ForAll("deeds") List<Deed> deeds) {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED);
    for (Deed deed : deeds) {
      play(rig, deed);
      if (deed.act().name().startsWith("PRESS") && deed.position() > 0) {
        rig.live(seconds -> deed.lux() * (1 + 0.05 * Math.sin(seconds)), 200_000);

        assertThat(rig.automatic().brightness()).hasValue(Slider.brightness(deed.position()));
      }
    }
  }
}
