package nitsd.learn;

import java.util.function.DoubleUnaryOperator;

/**
 * One thing that the user showed us. Its units are the panel's own, whatever drives it.
 *
 * @param wallMs when, for people to read; only the order of lessons is trusted
 * @param before the linear brightness that they were given
 * @param after the one that they ended on
 * @param adjustment the gamma adjustment that was in force
 * @param sameSitting whether the correction before this one was still in force
 * @param times for {@link Cause#STAY}, how many stays it sums up; else 1
 */
public record Lesson(
    long wallMs,
    double lux,
    Conditions conditions,
    double before,
    double after,
    double adjustment,
    Cause cause,
    boolean sameSitting,
    int times) {

  /** Far beyond sunlight. Only a broken sensor reads more. */
  public static final double MAX_LUX = 1e9;

  /** A lesson is never of a black screen, whatever was asked for. */
  static final double DARKEST = 1e-6;

  /** A brightness that was left alone for this long was good enough. */
  static final long STAY_MS = 300_000;

  public Lesson {
    lux = Math.min(MAX_LUX, lux);
    after = Math.max(DARKEST, after);
  }

  /** How the user showed it. */
  public enum Cause {
    KEY,
    COMMAND,
    /** Another program's write that has stood. */
    SLIDER,
    /** A point that they put on the curve by its numbers, which is never doubted. */
    CURVE,
    /** They left the brightness alone for a good while. This is no correction. */
    STAY
  }

  /** A correction. */
  public Lesson(
      long wallMs,
      double lux,
      Conditions conditions,
      double before,
      double after,
      double adjustment,
      Cause cause,
      boolean sameSitting) {
    this(wallMs, lux, conditions, before, after, adjustment, cause, sameSitting, 1);
  }

  /** Stays in which the user left this brightness alone. When they were is not kept. */
  public static Lesson stay(
      double lux, Conditions conditions, double brightness, double adjustment, int times) {
    return new Lesson(
        0, lux, conditions, brightness, brightness, adjustment, Cause.STAY, false, times);
  }

  public boolean isCorrection() {
    return cause != Cause.STAY;
  }

  Lesson endingOn(double brightness) {
    return new Lesson(wallMs, lux, conditions, before, brightness, adjustment, cause, sameSitting);
  }

  Lesson mapBrightness(DoubleUnaryOperator conversion, DoubleUnaryOperator readjust) {
    double from = conversion.applyAsDouble(before);
    double to = conversion.applyAsDouble(after);
    return new Lesson(
        wallMs,
        lux,
        conditions,
        from,
        to,
        readjust.applyAsDouble(adjustment),
        cause,
        sameSitting,
        times);
  }

  Lesson at(double newLux) {
    return new Lesson(wallMs, newLux, conditions, before, after, adjustment, cause, sameSitting);
  }

  Lesson inSameSitting(boolean same) {
    return same == sameSitting
        ? this
        : new Lesson(wallMs, lux, conditions, before, after, adjustment, cause, same);
  }
}
