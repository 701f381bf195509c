package nitsd.light;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * When the user last chose a brightness. They judged the light of that moment, which the filter may
 * not have accepted yet; accepting it later must not look like new light, and overrule them.
 */
final class LastCorrection {
  /** No step is accepted this soon after a key press: a hand may still shade the sensor. */
  static final int HANDS_OFF_MS = 1500;

  /** A source that measures on request has answered within this time. */
  private static final int MEASUREMENT_MS = 15_000;

  /**
   * The first reading between these times tells the light of the correction.
   *
   * @param band where it must lie, if anywhere
   */
  private record Awaited(long afterMs, long beforeMs, @Nullable Trigger band) {}

  private OptionalLong madeMs = OptionalLong.empty();
  private boolean stands;
  private @Nullable Awaited awaited;

  void make(long nowMs) {
    madeMs = OptionalLong.of(nowMs);
    stands = true;
  }

  /** The light has moved on since. */
  void overtake() {
    stands = false;
  }

  /** The sensor has stopped, so there is nothing left to catch up with. */
  void rest() {
    madeMs = OptionalLong.empty();
    awaited = null;
  }

  boolean stands() {
    return stands;
  }

  /** This time, or a later one if a hand may then still be at the keys. */
  long afterHandsOff(long timeMs) {
    return madeMs.isEmpty() ? timeMs : Math.max(timeMs, madeMs.getAsLong() + HANDS_OFF_MS);
  }

  /** Readings within the quiet band go unreported, so only the next one tells the light. */
  void awaitReading(long nowMs, Trigger quietBand) {
    awaited = new Awaited(nowMs, nowMs + HANDS_OFF_MS, quietBand);
  }

  /** The source measures again after each correction, and only that tells the light. */
  void awaitMeasurement(long nowMs) {
    awaited = new Awaited(nowMs, nowMs + MEASUREMENT_MS, null);
  }

  boolean isAwaiting(long nowMs) {
    return awaited != null && nowMs < awaited.beforeMs();
  }

  /** Whether the newest sample is that reading. True only once. */
  boolean takeReading(Samples samples) {
    Awaited reading = awaited;
    if (reading == null || samples.newestMs() <= reading.afterMs()) {
      return false;
    }
    awaited = null;
    Trigger band = reading.band();
    return samples.newestMs() < reading.beforeMs()
        && (band == null || band.side(samples.newest()) == 0);
  }

  /** Whether the light has been past the thresholds ever since before the choice. */
  boolean wasInLightBeyond(Trigger least, Samples samples, int horizonMs) {
    if (madeMs.isEmpty() || samples.newestMs() - madeMs.getAsLong() >= horizonMs) {
      return false;
    }
    int side = least.side(samples.newest());
    return side != 0 && samples.runStartMs(least.threshold(side), side) <= madeMs.getAsLong();
  }
}
