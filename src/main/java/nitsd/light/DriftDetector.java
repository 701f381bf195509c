package nitsd.light;

import java.util.OptionalLong;

/**
 * Follows changes that are too slow or too slight for a trigger, such as dusk. It keeps a slow
 * trend of the light's logarithm; once that has left the ambient lux for long enough, it leads the
 * ambient lux after it in steps too small to see.
 */
final class DriftDetector {
  private static final double TREND_MS = 15_000;

  /** A reading pulls the trend no harder than one this far off, so that glitches count little. */
  private static final double MAX_PULL = 1;

  /** About 5 % of the light, which is under 1 % of the slider on a usual curve. */
  private static final double STEP = 0.05;

  private static final int STEP_MS = 2000;
  private static final int GIVE_UP_MS = 60_000;

  /**
   * A step is measured from a second or two of light, and may be well off. For this long after it a
   * drift needs no wait of its own, and goes twice as fast.
   */
  private static final int SETTLING_MS = 30_000;

  /**
   * It also goes twice as fast while it is this far behind, which is about a fifth of the light.
   */
  private static final double FAR_BEHIND = 0.2;

  /** Keeps the logarithm finite, and steps even on the slider, in the dark. */
  private static final double DARK_LUX = 2;

  private double trend;
  private long trendMs;
  private double held;
  private double ambient;
  private int side;
  private long onSideSinceMs;
  private boolean following;
  private long steppedMs;
  private OptionalLong settlesMs = OptionalLong.empty();

  /** Starts afresh from an ambient lux that was accepted by other means. */
  void restart(long nowMs, double ambientLux) {
    ambient = log(ambientLux);
    trend = ambient;
    trendMs = nowMs;
    side = 0;
    following = false;
    settlesMs = OptionalLong.empty();
  }

  /** The ambient lux that it restarted from was measured in haste. */
  void settle(long nowMs) {
    settlesMs = OptionalLong.of(nowMs + SETTLING_MS);
  }

  void sample(long nowMs, double lux) {
    advance(nowMs);
    held = log(lux);
  }

  /** Whether the ambient lux has just moved a step, to {@link #lux}. */
  boolean step(long nowMs, HysteresisBands bands) {
    Trigger trigger = bands.drift();
    advance(nowMs);
    following &= nowMs - steppedMs < GIVE_UP_MS;
    if (!following) {
      int nowSide = Math.abs(trend - ambient) < STEP ? 0 : trigger.side(Math.exp(trend) - DARK_LUX);
      if (nowSide != side) {
        side = nowSide;
        onSideSinceMs = nowMs;
      }
    }
    int waitMs = (isSettling(nowMs) ? bands.least() : trigger).afterMs(side);
    long earliestMs = following ? nextStepMs(nowMs) : onSideSinceMs + waitMs;
    if (nowMs < earliestMs || !isStepAhead(trend) || !isStepAhead(held)) {
      return false;
    }
    following = true;
    steppedMs = nowMs;
    ambient += side * STEP;
    return true;
  }

  double lux() {
    return Math.max(0, Math.exp(ambient) - DARK_LUX);
  }

  /** Whether even the readings that pass no threshold matter for now. */
  boolean isFollowing() {
    return following;
  }

  /** When to look again if no sample comes, given whether the newest is past the thresholds. */
  OptionalLong dueMs(long nowMs, boolean past) {
    if (following) {
      long nextMs = nextStepMs(nowMs) > nowMs ? nextStepMs(nowMs) : nowMs + STEP_MS;
      return OptionalLong.of(isStepAhead(held) ? nextMs : steppedMs + GIVE_UP_MS);
    }
    boolean canStep = Math.abs(held - ambient) >= STEP;
    return past && canStep ? OptionalLong.of(nowMs + 2 * STEP_MS) : OptionalLong.empty();
  }

  private long nextStepMs(long nowMs) {
    boolean farBehind = Math.min((trend - ambient) * side, (held - ambient) * side) > FAR_BEHIND;
    return steppedMs + (farBehind || isSettling(nowMs) ? STEP_MS / 2 : STEP_MS);
  }

  private boolean isSettling(long nowMs) {
    return settlesMs.isPresent() && nowMs < settlesMs.getAsLong();
  }

  private boolean isStepAhead(double logLux) {
    return (logLux - ambient) * side >= STEP;
  }

  private void advance(long nowMs) {
    if (nowMs > trendMs) {
      double gap = held - trend;
      double closed = Math.abs(gap) * (1 - Math.exp((trendMs - nowMs) / TREND_MS));
      trend += Math.copySign(Math.min(closed, MAX_PULL * (nowMs - trendMs) / TREND_MS), gap);
      trendMs = nowMs;
    }
  }

  private static double log(double lux) {
    return Math.log(Math.max(0, lux) + DARK_LUX);
  }
}
