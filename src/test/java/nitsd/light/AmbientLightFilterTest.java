package nitsd.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import nitsd.config.Config;
import nitsd.config.FilterKeys;
import org.junit.jupiter.api.Test;

class AmbientLightFilterTest {
  private static AmbientLightFilter enabled(String preset, String filterKeys) {
    Config config = Config.parse("preset = \"" + preset + "\"\n[filter]\n" + filterKeys);
    AmbientLightFilter light = new AmbientLightFilter(FilterKeys.settings(config));
    light.enable(0);
    return light;
  }

  /** Runs the timers until the ambient lux changes, and tells when it did. */
  private static long changesAtMs(AmbientLightFilter light) {
    long nowMs = light.dueMs();
    while (nowMs != AmbientLightFilter.NEVER && light.tick(nowMs) == AmbientChange.NONE) {
      nowMs = light.dueMs();
    }
    return nowMs;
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
    assertThat(light.dueMs()).isEqualTo(AmbientLightFilter.NEVER);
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
    for (; light.dueMs() != AmbientLightFilter.NEVER && ticks < 1000; ticks++) {
      light.tick(light.dueMs());
    }

    assertThat(ticks).isLessThan(100);
    assertThat(light.lux()).isCloseTo(180, within(10.0));
    assertThat(light.pace().isQuiet(180)).isTrue();
  }

  @Test
  void strayZerosDoNotKeepASmallChangeFromBeingFollowed() {
    AmbientLightFilter light = enabled("laptop", "");
    light.sample(0, 100);

    for (long nowMs = 250; nowMs <= 11_000; nowMs += 250) {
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

    assertThat(samples.runStartMs(1, 1, 0)).as("the oldest has been dropped").isEqualTo(1000);
  }
}
