package nitsd.light;

import java.util.OptionalLong;

/**
 * Bounds what the screen's own light may have done to a reading. How much of it comes back depends
 * on the room and on what is shown, so it widens the thresholds and is never subtracted.
 */
final class ScreenFeedback {
  /** Readings lag the screen by up to a slow sample and the sensor's own averaging. */
  private static final int LAG_MS = 2500;

  /** A fall beyond this part of the light is the room's, however bright the screen was. */
  private static final double MAX_FALL = 0.7;

  private double shown;
  private double lingering;
  private OptionalLong fadesMs = OptionalLong.empty();
  private double peak;

  /** Notes the screen's brightness, and tells whether the bounds have changed. */
  boolean show(long nowMs, double brightness) {
    boolean rises = brightness > lingering;
    if (brightness < shown) {
      fadesMs = OptionalLong.of(nowMs + LAG_MS);
    }
    shown = brightness;
    lingering = Math.max(lingering, brightness);
    peak = Math.max(peak, brightness);
    return rises;
  }

  /** Lets a brightness that is no longer shown expire, and tells whether one did. */
  boolean fade(long nowMs) {
    if (fadesMs.isEmpty() || nowMs < fadesMs.getAsLong()) {
      return false;
    }
    lingering = shown;
    fadesMs = OptionalLong.empty();
    return true;
  }

  OptionalLong dueMs() {
    return fadesMs;
  }

  /** From now on, a fall is measured from light that was accepted at the present brightness. */
  void restart() {
    peak = shown;
  }

  double mayAddLux(double fullGlowLux) {
    return fullGlowLux * lingering;
  }

  double mayRemoveLux(double fullGlowLux, double ambientLux) {
    return Math.min(fullGlowLux * peak, MAX_FALL * ambientLux);
  }
}
