package nitsd.metering;

import static org.assertj.core.api.Assertions.assertThat;

import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.policy.Event;
import nitsd.policy.Policy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole loop: the screen lights the face, the camera sees it, the policy sets the screen. */
class ScreenFeedbackLoopTest {
  private static final long INTERVAL_MS = 600_000;

  private final SimulatedOptics camera = new SimulatedOptics();

  /** The brightness after each of twelve looks. */
  private double[] follow(double start, double roomLux, double fullGlowLux) throws CameraFault {
    Policy policy = new Policy(0, PolicyKeys.settings(Config.defaults()));
    policy.handle(0, new Event.Camera(true));
    policy.handle(0, new Event.PanelAdded(start, false));
    LightMeter meter = new LightMeter(ToneCurve.USUAL);
    double[] shown = new double[12];
    camera.lux = roomLux;
    for (int look = 0; look < shown.length; look++) {
      camera.glowLux = fullGlowLux * policy.decision().brightness();
      camera.startStream();
      policy.handle(look * INTERVAL_MS, new Event.Lux(meter.measure(camera)));
      while (policy.dueMs() < (look + 1) * INTERVAL_MS) {
        policy.tick(policy.dueMs());
      }
      shown[look] = policy.decision().brightness();
    }
    return shown;
  }

  @ParameterizedTest
  @CsvSource({"1, 40", "1, 150", "5, 40", "5, 150", "30, 150"})
  void theScreenDoesNotClimbOnItsOwnLight(double roomLux, double fullGlowLux) throws CameraFault {
    double without = follow(0.5, roomLux, 0)[0];
    for (double shown : follow(without, roomLux, fullGlowLux)) {
      assertThat(shown).isBetween(without * 0.95, without * 1.15);
    }
  }

  /** The walls get some of the screen's light too, so the first look errs on the bright side. */
  @ParameterizedTest
  @CsvSource({"1, 40", "5, 40", "30, 40"})
  void aScreenThatStartsAtFullInTheDarkComesDownInOneLookAndDoesNotRiseAgain(
      double roomLux, double fullGlowLux) throws CameraFault {
    double without = follow(1, roomLux, 0)[0];
    double[] shown = follow(1, roomLux, fullGlowLux);
    assertThat(shown[0]).isBetween(without, without * 2);
    for (int look = 1; look < shown.length; look++) {
      assertThat(shown[look]).isLessThanOrEqualTo(shown[look - 1]);
    }
  }
}
