package nitsd.policy;

/**
 * A move between two slider positions at a constant rate, which the eye sees as even.
 *
 * @param perSecond slider positions a second, above 0; infinite for a jump
 */
public record Ramp(double from, double to, double perSecond, long startMs) {
  /** The shortest time between two writes, which keeps them to 30 in any second. */
  public static final long STEP_MS = 34;

  /** Where the move is at that time. From its end on, this is exactly {@link #to}. */
  public double positionAt(long nowMs) {
    if (nowMs >= timeOf(to)) {
      return to;
    }
    return nowMs <= startMs
        ? from
        : from + Math.copySign(perSecond * (double) (nowMs - startMs) / 1000, to - from);
  }

  /** The first millisecond at which the move has reached the position, or has ended. */
  public long timeOf(double position) {
    double distance = Math.min(Math.abs(position - from), Math.abs(to - from));
    return startMs + (long) Math.ceil(1000 * distance / perSecond);
  }
}
