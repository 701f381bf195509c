package nitsd.light;

import java.util.OptionalLong;

/**
 * Asks for fast samples while a step may be under way, and for slow, silent ones in steady light.
 */
final class SamplingScheduler {
  /** Sampling stays fast this long after the last reason for it. */
  private static final int ALERT_MS = 1000;

  private OptionalLong alertMs = OptionalLong.empty();
  private SamplingRequest pace = SamplingRequest.every(0);

  /** Every sample matters for a while from this time. */
  void alert(long timeMs) {
    alertMs = OptionalLong.of(Math.max(alertMs.orElse(timeMs), timeMs));
  }

  /** The pace until there is an ambient lux. */
  SamplingRequest starting(FilterSettings settings, boolean sampled) {
    boolean initial = !sampled && settings.initialSampleMs() > 0;
    return every(initial ? settings.initialSampleMs() : settings.sampleMs());
  }

  /**
   * The pace from then on.
   *
   * @param drifting whether even the readings between the least thresholds matter
   */
  SamplingRequest running(
      FilterSettings settings, Samples samples, Trigger least, boolean drifting) {
    boolean alert = alertMs.isPresent() && samples.newestMs() - alertMs.getAsLong() < ALERT_MS;
    if (settings.steadySampleMs() == 0 || alert) {
      return every(settings.sampleMs());
    }
    int periodMs = Math.max(settings.sampleMs(), settings.steadySampleMs());
    return drifting || least.side(samples.newest()) != 0
        ? every(periodMs)
        : reused(periodMs, least.darkenLux(), least.brightenLux());
  }

  private SamplingRequest every(int periodMs) {
    return reused(periodMs, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  private SamplingRequest reused(int periodMs, double low, double high) {
    if (periodMs != pace.periodMs() || low != pace.quietLowLux() || high != pace.quietHighLux()) {
      pace = new SamplingRequest(periodMs, low, high);
    }
    return pace;
  }
}
