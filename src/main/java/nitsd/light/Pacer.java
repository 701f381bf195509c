package nitsd.light;

/**
 * Asks for fast samples while a step may be under way, and for slow, silent ones in steady light.
 */
final class Pacer {
  /** Sampling stays fast this long after the last reason for it. */
  private static final int ALERT_MS = 1000;

  private long alertMs = AmbientLight.LONG_AGO;
  private Pace pace = Pace.every(0);

  /** Every sample matters for a while from this time. */
  void alert(long timeMs) {
    alertMs = Math.max(alertMs, timeMs);
  }

  /** The pace until there is an ambient lux. */
  Pace starting(FilterSettings settings, boolean sampled) {
    boolean initial = !sampled && settings.initialSampleMs() > 0;
    return every(initial ? settings.initialSampleMs() : settings.sampleMs());
  }

  /**
   * The pace from then on.
   *
   * @param drifting whether even the readings between the least thresholds matter
   */
  Pace running(FilterSettings settings, Samples samples, Trigger least, boolean drifting) {
    if (settings.steadySampleMs() == 0 || samples.newestMs() - alertMs < ALERT_MS) {
      return every(settings.sampleMs());
    }
    int periodMs = Math.max(settings.sampleMs(), settings.steadySampleMs());
    return drifting || least.side(samples.newest()) != 0
        ? every(periodMs)
        : reused(periodMs, least.darkenLux(), least.brightenLux());
  }

  private Pace every(int periodMs) {
    return reused(periodMs, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  private Pace reused(int periodMs, double low, double high) {
    if (periodMs != pace.periodMs() || low != pace.quietLowLux() || high != pace.quietHighLux()) {
      pace = new Pace(periodMs, low, high);
    }
    return pace;
  }
}
