package nitsd.metering;

import static nitsd.metering.SimulatedOptics.gamma;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nitsd.metering.CameraFault.Kind;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LightMeterTest {
  private final SimulatedOptics camera = new SimulatedOptics();

  private static Named<Consumer<SimulatedOptics>> with(String name, Consumer<SimulatedOptics> it) {
    return Named.of(name, it);
  }

  static Stream<Named<Consumer<SimulatedOptics>>> cameras() {
    return Stream.of(
        with("gamma 2.2", c -> {}),
        with("gamma 1.4", c -> c.tone = gamma(1.4)),
        with("gamma 3", c -> c.tone = gamma(3)),
        with("Rec. 709", c -> c.tone = SimulatedOptics.REC_709),
        with("a shoulder", c -> c.tone = x -> Math.pow(1.5 * x / (x + 0.5), 1 / 1.8)),
        with("no exposure under 0.3 ms", c -> c.shortest = 3));
  }

  private double read(LightMeter meter, double lux) throws CameraFault {
    camera.lux = lux;
    camera.startStream();
    return meter.measure(camera);
  }

  private static Kind faultOf(ThrowingCallable call) {
    return catchThrowableOfType(CameraFault.class, call).kind();
  }

  @ParameterizedTest
  @MethodSource("cameras")
  void anyLightInAnyOrderIsReadWithinAFactorOfTwoHoweverLateTheControls(
      Consumer<SimulatedOptics> kind) throws CameraFault {
    kind.accept(camera);
    Random random = new Random(18);
    for (double testLux : new double[] {100, 300, 2000}) {
      camera.lateFrames = random.nextInt(12);
      camera.lux = testLux;
      camera.startStream();
      LightMeter meter = new LightMeter(ToneCurve.measure(camera));
      for (int i = 0; i < 30; i++) {
        double lux = i < 4 ? (i % 2 == 0 ? 3 : 3000) : 3 * Math.pow(1000, random.nextDouble());
        assertThat(read(meter, lux))
            .as("%s lux, tested at %s, %s frames late", lux, testLux, camera.lateFrames)
            .isBetween(lux / 2, lux * 2);
      }
    }
  }

  @Test
  void aCameraThatUsesTheWholeRangeOfLumaIsReadRightFromTenLux() throws CameraFault {
    camera.black = 0;
    camera.white = 255;
    LightMeter meter = new LightMeter(ToneCurve.measure(camera));
    for (double lux : new double[] {10, 30, 300, 3000}) {
      assertThat(read(meter, lux)).isBetween(lux / 2, lux * 2);
    }
  }

  @Test
  void withoutItsOwnToneCurveACameraMisreadsTheDark() throws CameraFault {
    camera.tone = gamma(1.4);
    assertThat(read(new LightMeter(ToneCurve.USUAL), 5)).isLessThan(1);
  }

  @Test
  void aLookTakesUnderASecondInTheSameLightAndUnderTwoInAnother() throws CameraFault {
    camera.lateFrames = 3;
    LightMeter meter = new LightMeter(ToneCurve.USUAL);
    for (double lux : new double[] {3, 3000, 100, 10, 500}) {
      camera.frames = 0;
      read(meter, lux);
      assertThat(camera.frames).isLessThan(60);
      camera.frames = 0;
      read(meter, lux);
      assertThat(camera.frames).isLessThan(30);
    }
  }

  @Test
  void sunlightReadsAsTheEndOfTheRange() throws CameraFault {
    camera.shortest = 10;
    assertThat(read(new LightMeter(ToneCurve.USUAL), 100_000)).isBetween(15_000.0, 18_000.0);
  }

  @Test
  void theScreensLightOnTheFaceIsLeftOut() throws CameraFault {
    camera.glowLux = 40;
    assertThat(read(new LightMeter(ToneCurve.USUAL), 2)).isLessThan(2 + 40 / 8.0);
  }

  @Test
  void aCoverIsNoReadingButADarkRoomWithALitFaceIs() throws CameraFault {
    LightMeter meter = new LightMeter(ToneCurve.USUAL);
    assertThat(faultOf(() -> read(meter, 0))).isEqualTo(Kind.BLACK);
    camera.glowLux = 1;
    assertThat(read(meter, 0)).isLessThan(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1})
  void aHiddenAutomaticGainFailsTheTest(double speed) {
    camera.hiddenGainSpeed = speed;
    for (double lux : new double[] {30, 100, 1000}) {
      camera.lux = lux;
      assertThat(faultOf(() -> ToneCurve.measure(camera)))
          .as("at %s lux", lux)
          .isEqualTo(Kind.IGNORES_EXPOSURE);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1})
  void aHiddenGainThatBeginsLaterGivesNoReading(double speed) {
    camera.hiddenGainSpeed = speed;
    assertThat(faultOf(() -> read(new LightMeter(ToneCurve.USUAL), 100)))
        .isEqualTo(Kind.IGNORES_EXPOSURE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.05})
  void aSlowHiddenGainFailsTheTestAsChangingLightWould(double speed) {
    camera.hiddenGainSpeed = speed;
    assertThat(faultOf(() -> ToneCurve.measure(camera))).isEqualTo(Kind.UNSTEADY);
  }

  @Test
  void controlsThatNeverArriveFailTheTest() {
    camera.lateFrames = 1000;
    camera.startStream();
    assertThat(faultOf(() -> ToneCurve.measure(camera))).isEqualTo(Kind.IGNORES_EXPOSURE);
  }

  @Test
  void theTestSaysWhenTheRoomIsToBlame() {
    camera.lux = 0;
    assertThat(faultOf(() -> ToneCurve.measure(camera))).isEqualTo(Kind.BLACK);
    camera.lux = 10;
    assertThat(faultOf(() -> ToneCurve.measure(camera))).isEqualTo(Kind.TOO_DARK);
    camera.lux = 500_000;
    assertThat(faultOf(() -> ToneCurve.measure(camera))).isEqualTo(Kind.TOO_BRIGHT);
    camera.lux = 200;
    camera.frames = 0;
    camera.tone = light -> gamma(2.2).applyAsDouble(camera.frames > 40 ? light / 2 : light);
    assertThat(faultOf(() -> ToneCurve.measure(camera))).isEqualTo(Kind.UNSTEADY);
  }
}
