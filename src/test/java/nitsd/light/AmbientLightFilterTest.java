package nitsd.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import nitsd.config.Config;
import nitsd.config.FilterKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmbientLightFilterTest {
  private static AmbientLightFilter enabled(String preset, String filterKeys) {
    Config config = Config.parse("preset = \"" + preset + "\"\n[filter]\n" + filterKeys);
    AmbientLightFilter light = new AmbientLightFilter(FilterKeys.settings(config));
    light.enable(0);
    return light;
  }

  /** Runs the timers until the ambient lux changes, and tells when it did. */
  private static long changesAtMs(AmbientLightFilter light) {
    long nowMs = light.dueMs().orElseThrow();
    while (light.tick(nowMs) == AmbientChange.NONE) {
      nowMs = light.dueMs().orElseThrow();
    }
    return nowMs;
  }

  /** Calm light of 100 lux, and then each of these for ten seconds, with its timers. */
  private static AmbientLightFilter after(String filterKeys, double... spells) {
    AmbientLightFilter light = enabled("laptop", filterKeys);
    light.sample(0, 100);
    long nowMs = 100_000 - 10_000L * spells.length;
    for (double lux : spells) {
      light.sample(nowMs, lux);
      nowMs += 10_000;
      runUntil(light, nowMs);
    }
    return light;
  }

  private static void runUntil(AmbientLightFilter light, long endMs) {
    while (light.dueMs().orElse(endMs) < endMs) {
      light.tick(light.dueMs().getAsLong());
    }
  }

  /** How long light that begins now takes to be accepted in one step. */
  private static long stepTakesMs(AmbientLightFilter light, long nowMs, double lux) {
    light.sample(nowMs, lux);
    long dueMs = light.dueMs().orElseThrow();
    while (light.tick(dueMs) != AmbientChange.SUDDEN) {
      dueMs = light.dueMs().orElseThrow();
    }
    assertThat(light.lux()).isEqualTo(lux);
    return dueMs - nowMs;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a small rise after a calm, 100, 100, 280, 3500",
    "a small fall after a calm, 100, 100, 40, 3500",
    "a large rise after a calm, 100, 100, 400, 1200",
    "a small rise in restless light, 140, 100, 280, 12000",
    "a large rise in restless light, 140, 100, 400, 12000",
    "a very large rise in restless light, 140, 100, 700, 1200",
    "a very large fall in restless light, 140, 100, 10, 3400",
    "a fall to near a recent dip, 60, 100, 20, 12000",
    "taking back a very large step, 100, 5, 100, 1200",
    "returning after a step that did more than take one back, 1000, 10, 1000, 1200",
    "going much further than a step that was taken back, 2000, 100, 7000, 1200",
    "going on after taking a step back, 2000, 100, 2, 5000"
  })
  void theWaitDependsOnWhatCameBefore(String name, double first, double then, double lux, long ms) {
    assertThat(stepTakesMs(after("", first, then), 100_000, lux)).isEqualTo(ms);
  }

  @Test
  void aStepThatWasJustTakenBackIsSlowToRepeatForAMinute() {
    assertThat(stepTakesMs(after("", 2000, 100, 100, 100), 100_000, 2000)).isEqualTo(20_000);
    assertThat(stepTakesMs(after("repeat_after_ms = 0", 2000, 100), 100_000, 2000)).isEqualTo(1200);

    AmbientLightFilter light = after("", 2000, 100);
    runUntil(light, 160_000);
    assertThat(light.triggers()).isEqualTo(after("").triggers());
    assertThat(stepTakesMs(light, 160_000, 2000)).isEqualTo(1200);
  }

  @Test
  void aCorrectionShowsThatTheLightBeforeItWasNoFlash() {
    AmbientLightFilter light = after("", 2000, 100);
    light.chosen(100_000);
    runUntil(light, 105_000);

    assertThat(stepTakesMs(light, 105_000, 2000)).isEqualTo(1200);
  }

  @Test
  void aCorrectionInLightThatKeepsFlashingDoesNotMakeTheScreenFollowIt() {
    AmbientLightFilter light = after("", 2000, 100, 2000, 100);
    light.chosen(100_000);

    assertThat(light.triggers().get(0).brightenLux()).isGreaterThan(2000);
  }

  @Test
  void aLampThatKeepsGoingOnAndOffIsFollowedOnceEachWay() {
    AmbientLightFilter light = after("", 2000, 100);

    for (long nowMs = 100_000; nowMs < 400_000; nowMs += 10_000) {
      light.sample(nowMs, nowMs % 20_000 == 0 ? 2000 : 100);
      runUntil(light, nowMs + 10_000);
      assertThat(light.lux()).isLessThan(400);
    }
  }

  @Test
  void wakingForgetsThatTheLightWasRestless() {
    AmbientLightFilter light = after("", 2000, 100);
    light.disable();
    light.enable(100_000);
    light.sample(100_000, 100);

    assertThat(stepTakesMs(light, 101_000, 280)).isEqualTo(3500);
  }

  @Test
  void aStepThatOvershotIsTrimmedWithinHalfAMinute() {
    AmbientLightFilter light = after("");
    stepTakesMs(light, 100_000, 600);
    light.sample(101_300, 350);

    runUntil(light, 130_000);

    assertThat(light.lux()).isLessThan(420);
  }

  @Test
  void restlessLightThatComesToRestAtTwiceItsLevelIsMostlyFollowedInFortySeconds() {
    AmbientLightFilter light = after("", 140, 100);
    light.sample(100_000, 200);

    runUntil(light, 140_000);

    assertThat(light.lux()).isBetween(165.0, 200.0);
  }

  @Test
  void aSmallChangeIsMeasuredByTheMedianOfItsOwnLight() {
    AmbientLightFilter light = after("");
    double[] readings = {290, 240, 255, 250, 295, 235, 260, 270, 245};

    for (int i = 0; i < readings.length; i++) {
      light.sample(100_000 + 400 * i, readings[i]);
    }
    runUntil(light, 104_700);

    assertThat(light.lux()).isBetween(250.0, 260.0);
  }

  @Test
  void theInitialRateAppliesUntilTheFirstSampleAfterEachWaking() {
    AmbientLightFilter light = enabled("android", "initial_sample_ms = 50");
    assertThat(light.pace()).isEqualTo(SamplingRequest.every(50));

    light.sample(50, 100);
    assertThat(light.pace()).isEqualTo(SamplingRequest.every(250));

    light.disable();
    light.enable(1000);
    assertThat(light.pace()).isEqualTo(SamplingRequest.every(50));
  }

  @Test
  void withoutAResetTheOldLuxIsKeptOnWakingAndChangesByTheUsualDebounce() {
    AmbientLightFilter light = enabled("android", "reset_after_warm_up = false");
    light.sample(0, 100);
    light.disable();
    assertThat(light.isKnown()).isFalse();

    light.enable(60_000);
    light.sample(60_100, 1000);

    assertThat(light.lux()).isEqualTo(100);
    assertThat(changesAtMs(light)).isEqualTo(64_100);
    assertThat(light.lux()).isEqualTo(1000);
  }

  @Test
  void steadyLightNeedsSlowReadsAndNoTimerAndWakesNobody() {
    AmbientLightFilter light = enabled("laptop", "");
    light.sample(0, 100);

    SamplingRequest pace = light.pace();
    assertThat(pace.periodMs()).isEqualTo(1100);
    assertThat(pace.isQuiet(110)).isTrue();
    assertThat(pace.isQuiet(130)).isFalse();
    assertThat(light.dueMs()).isEmpty();
    assertThat(light.pace()).isSameAs(pace);
  }

  @Test
  void aReadingThatMayBeginAStepAsksForEveryFastSample() {
    AmbientLightFilter light = enabled("laptop", "");
    light.sample(0, 100);

    light.sample(1100, 1000);

    assertThat(light.pace()).isEqualTo(SamplingRequest.every(250));
    assertThat(changesAtMs(light)).isEqualTo(2300);
  }

  @Test
  void aLongWaitIsHonouredUnderTheLaptopPreset() {
    AmbientLightFilter light = enabled("laptop", "darken_after_ms = 90000");
    light.sample(0, 1000);

    light.sample(1000, 10);

    assertThat(changesAtMs(light)).isEqualTo(91_000);
    assertThat(light.lux()).isEqualTo(10);
  }

  @Test
  void aSlightChangeIsFollowedToItsEndFromOneSampleAndThenTheTimerStops() {
    AmbientLightFilter light = enabled("laptop", "");
    light.sample(0, 100);

    light.sample(1000, 180);
    int ticks = 0;
    for (; light.dueMs().isPresent() && ticks < 1000; ticks++) {
      light.tick(light.dueMs().getAsLong());
    }

    assertThat(ticks).isLessThan(100);
    assertThat(light.lux()).isCloseTo(180, within(10.0));
    assertThat(light.pace().isQuiet(180)).isTrue();
  }

  @Test
  void strayZerosDoNotKeepASmallChangeFromBeingFollowed() {
    AmbientLightFilter light = enabled("laptop", "");
    light.sample(0, 100);

    for (long nowMs = 60_250; nowMs <= 75_000; nowMs += 250) {
      light.sample(nowMs, nowMs % 2000 == 0 ? 0 : 260);
    }

    assertThat(light.lux()).isEqualTo(260);
  }

  @Test
  void aReadingThatIsNoNumberIsNoSample() {
    AmbientLightFilter light = enabled("laptop", "");

    light.sample(0, Double.NaN);
    light.sample(0, Double.POSITIVE_INFINITY);

    assertThat(light.isKnown()).isFalse();
  }

  @Test
  void aFloodOfSamplesAtOneInstantIsBounded() {
    Samples samples = new Samples();
    samples.add(0, 5);

    for (int i = 0; i < 100_000; i++) {
      samples.add(1000, 50);
    }

    assertThat(samples.runStartMs(1, 1)).as("the oldest has been dropped").isEqualTo(1000);
  }
}
