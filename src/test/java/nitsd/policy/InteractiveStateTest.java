package nitsd.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When the sensor rests, and when the short-term timeout runs. */
class InteractiveStateTest {
  private static final long MINUTE_MS = 60_000;

  private static PolicyRig corrected(String preset) {
    PolicyRig rig = new PolicyRig("preset = '" + preset + "'");
    rig.send(new Event.UserSet(0.6, Event.Via.COMMAND));
    return rig;
  }

  private static boolean correctionHoldsInOtherLight(PolicyRig rig) {
    rig.light(1000);
    return rig.policy.explain().orElseThrow().userPoint();
  }

  @ParameterizedTest
  @ValueSource(strings = {"android", "laptop"})
  void theSensorRestsInADozeAndTheLightIsMeasuredAfreshAfterIt(String preset) {
    PolicyRig rig = new PolicyRig("preset = '" + preset + "'");
    rig.send(new Event.Doze(true));
    assertThat(rig.policy.status().sampling()).isEmpty();
    rig.light(1000);
    rig.send(new Event.Doze(false));
    assertThat(rig.brightness()).isCloseTo(0.4, within(1e-9));
    rig.pass(1000);
    assertThat(rig.brightness()).isCloseTo(0.8, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"android, 1, true", "android, 3, false", "laptop, 1, true", "laptop, 3, false"})
  void theTimeoutRunsFromTheStartOfADozeThatEndsInSleep(
      String preset, int asleepMinutes, boolean holds) {
    PolicyRig rig = corrected(preset);
    rig.send(new Event.Doze(true));
    rig.pass(3 * MINUTE_MS);
    rig.send(new Event.Screen(false));
    rig.pass(asleepMinutes * MINUTE_MS);
    rig.send(new Event.Screen(true));
    assertThat(correctionHoldsInOtherLight(rig)).isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource({"android, true", "laptop, false"})
  void manualModeStartsTheTimeoutOnlyUnderTheLaptopPreset(String preset, boolean holds) {
    PolicyRig rig = corrected(preset);
    rig.send(new Event.SetMode(Mode.MANUAL));
    rig.pass(6 * MINUTE_MS);
    rig.send(new Event.SetMode(Mode.AUTO));
    assertThat(correctionHoldsInOtherLight(rig)).isEqualTo(holds);
  }

  @Test
  void aSleepInManualModeStillCounts() {
    PolicyRig rig = corrected("android");
    rig.send(new Event.SetMode(Mode.MANUAL));
    rig.send(new Event.Screen(false));
    rig.pass(6 * MINUTE_MS);
    rig.send(new Event.Screen(true));
    rig.send(new Event.SetMode(Mode.AUTO));
    assertThat(correctionHoldsInOtherLight(rig)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"android, false", "laptop, true"})
  void aHoldRestsTheSensorOnlyUnderTheAndroidPresetAndStartsNoTimeout(
      String preset, boolean senses) {
    PolicyRig rig = corrected(preset);
    rig.send(new Event.Hold(1, 0.9, false));
    assertThat(rig.policy.status().sampling().isPresent()).isEqualTo(senses);
    rig.pass(6 * MINUTE_MS);
    rig.send(new Event.Release(1));
    assertThat(rig.brightness()).isCloseTo(0.6, within(1e-9));
    assertThat(correctionHoldsInOtherLight(rig)).isTrue();
  }

  @Test
  void underTheAndroidPresetADozeThatFollowsTheLightKeepsTheLastOfIt() {
    PolicyRig rig = new PolicyRig("preset = 'android'\n[doze]\nfollow_light = true\nfactor = 0.25");
    rig.send(new Event.Doze(true));
    rig.light(1000);
    assertThat(rig.policy.status().sampling()).isEmpty();
    assertThat(rig.brightness()).isCloseTo(0.1, within(1e-9));
  }
}
