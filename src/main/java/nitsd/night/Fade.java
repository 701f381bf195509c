package nitsd.night;

/** A value on its way to another over 3 s, on Android's fast-out, slow-in curve. */
record Fade(double from, double to, long startMs) {
  private static final long DURATION_MS = 3000;

  static Fade resting(double value) {
    return new Fade(value, value, 0);
  }

  /** Heads for a new target from wherever the value is now. */
  Fade towards(double target, long nowMs) {
    return target == to ? this : new Fade(valueAt(nowMs), target, nowMs);
  }

  boolean isMoving(long nowMs) {
    return from != to && nowMs - startMs < DURATION_MS;
  }

  double valueAt(long nowMs) {
    return isMoving(nowMs)
        ? from + (to - from) * eased((double) (nowMs - startMs) / DURATION_MS)
        : to;
  }

  /** The cubic Bezier curve with control points (0.4, 0) and (0.2, 1), solved by bisection. */
  private static double eased(double time) {
    double low = 0;
    for (double step = 0.5; step > 1e-7; step /= 2) {
      if (bezier(low + step, 0.4, 0.2) <= time) {
        low += step;
      }
    }
    return bezier(low, 0, 1);
  }

  private static double bezier(double t, double first, double second) {
    return 3 * t * (1 - t) * ((1 - t) * first + t * second) + t * t * t;
  }
}
