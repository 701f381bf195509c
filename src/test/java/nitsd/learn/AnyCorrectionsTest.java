package nitsd.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import nitsd.benchmark.Rig;
import nitsd.curve.Slider;
import nitsd.policy.Event;

class AnyCorrectionsTest {
  enum Act {
    PRESS,
    PRESS_NEXT_DAY,
    PRESS_AT_ONCE,
    TEACH,
    ADJUST,
    STAY,
    FORGET,
    SET_CLOCK,
    PLUG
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

    switch (deed.act()) {
      case PRESS -> rig.stay(deed.lux(), 15_000).press(deed.position());
      case PRESS_NEXT_DAY -> rig.sleep(86_400_000).stay(deed.lux(), 1000).press(deed.position());
      case PRESS_AT_ONCE -> rig.stay(deed.lux(), 1200).press(deed.position());
      case TEACH -> rig.send(new Event.Teach(deed.lux(), Slider.brightness(deed.position())));
      case ADJUST -> rig.send(new Event.Adjust(2 * deed.position() - 1));
      case STAY -> rig.sleep(86_400_000).stay(deed.lux(), 400_000).sleep(1000);
      case FORGET -> rig.send(new Event.Forget(false));
      case SET_CLOCK -> rig.setClock(24 * deed.position());
      case PLUG -> rig.send(new Event.Power(deed.position() < 0.5, 70, false));
    }
  }

  private static double[] curve(Rig rig) {
    double[] points = new double[150];
    for (int i = 0; i < points.length; i++) {
      points[i] = Math.rint(rig.policy().curveAt(LogLux.toLux(i / 25.0)).learned() * 1e9) / 1e9;
    }
    return points;
  }

  @Property(seed = "1", tries = 60)
  void theCurveStaysMonotoneInRangeAndVisible(@ForAll("deeds") List<Deed> deeds) {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED);
    for (Deed deed : deeds) {
      play(rig, deed);

      double[] points = curve(rig);
      assertThat(points).isSorted();
      assertThat(points[0]).isGreaterThanOrEqualTo(PersonalCurve.VISIBLE);
      assertThat(points[points.length - 1]).isLessThanOrEqualTo(1);
    }
  }

  @Property(seed = "2", tries = 60)
  void withNoFloorConfiguredTheScreenIsNeverBlackAndWhatLastsIsVisible(
      @ForAll("deeds") List<Deed> deeds) {
    Rig rig = new Rig(Rig.settings("panel.min_brightness = 0"), Rig.PACED);
    for (Deed deed : deeds) {
      play(rig, deed);
      assertThat(rig.policy().curveAt(0).learned()).isPositive();
    }

    double[] points = curve(rig.sleep(86_400_000));
    assertThat(points).isSorted();
    assertThat(points[0]).isGreaterThanOrEqualTo(PersonalCurve.VISIBLE);
  }

  @Property(seed = "3", tries = 60)
  void whatWasJustChosenHoldsExactlyWhileTheLightStays(@ForAll("deeds") List<Deed> deeds) {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED);
    for (Deed deed : deeds) {
      play(rig, deed);
      if (deed.act().name().startsWith("PRESS") && deed.position() >= 0.05) {
        rig.live(seconds -> deed.lux() * (1 + 0.05 * Math.sin(seconds)), 200_000);

        assertThat(rig.position()).isCloseTo(deed.position(), within(1e-6));
      }
    }
  }
}
