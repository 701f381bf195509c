package nitsd.light;

import org.jspecify.annotations.Nullable;

/**
 * When the user last chose a brightness. They judged the light of that moment, which the filter may
 * not have accepted yet; accepting it later must not look like new light, and overrule them.
 */
final class LastCorrection {
  /** No step is accepted this soon after a key press: a hand may still shade the sensor. */
  private static final int HANDS_OFF_MS = 1500;

  private long lastMs = AmbientLightFilter.LONG_AGO;
  private boolean stands;
  private @Nullable Trigger quietBand;
  private long quietBandMs;

  void make(long nowMs) {
    lastMs = nowMs;
    stands = true;
  }

  /** The light has moved on since. */
  void overtake() {
    stands = false;
  }

  /** The sensor has stopped, so there is nothing left to catch up with. */
  void rest() {
    lastMs = AmbientLightFilter.LONG_AGO;
    quietBand = null;
  }

  boolean stands() {
    return stands;
  }

  long handsOffUntilMs() {
    return lastMs + HANDS_OFF_MS;
  }

  /** Readings within the quiet band go unreported, so only the next one tells the light. */
  void awaitReading(long nowMs, Trigger band) {
    quietBand = band;
    quietBandMs = nowMs;
  }

  /** Whether the newest sample is that reading. True only once. */
  boolean takeReading(Samples samples) {
    Trigger band = quietBand;
    if (band == null || samples.newestMs() <= quietBandMs) {
      return false;
    }
    quietBand = null;
    return samples.newestMs() - quietBandMs < HANDS_OFF_MS && band.side(samples.newest()) == 0;
  }

  /** Whether the light has been past the thresholds ever since before the choice. */
  boolean wasInLightBeyond(Trigger least, Samples samples, int horizonMs) {
    if (samples.newestMs() - lastMs >= horizonMs) {
      return false;
    }
    int side = least.side(samples.newest());
    return side != 0 && samples.runStartMs(least.threshold(side), side, 0) <= lastMs;
  }
}
