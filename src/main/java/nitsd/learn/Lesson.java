package nitsd.learn;

/**
 * One thing that the user showed us. Its units are the panel's own, whatever drives it.
 *
 * @param wallMs when, for people to read; only the order of lessons is trusted
 * @param before the linear brightness that they were given
 * @param after the one that they ended on
 * @param adjustment the gamma adjustment that was in force
 * @param sameSitting whether the correction before this one was still in force
 */
public record Lesson(
    long wallMs,
    double lux,
    double before,
    double after,
    double adjustment,
    Cause cause,
    boolean sameSitting) {

  /** How the user showed it. */
  public enum Cause {
    KEY,
    COMMAND,
    /** Another program's write that has stood. */
    SLIDER,
    /** A point that they put on the curve by its numbers, which is never doubted. */
    CURVE,
    /** They left the brightness alone for a good while. This is no correction. */
    CONTENT
  }

  public boolean isCorrection() {
    return cause != Cause.CONTENT;
  }

  Lesson endingOn(double brightness) {
    return new Lesson(wallMs, lux, before, brightness, adjustment, cause, sameSitting);
  }

  Lesson at(double newLux) {
    return new Lesson(wallMs, newLux, before, after, adjustment, cause, sameSitting);
  }

  Lesson inSameSitting(boolean same) {
    return new Lesson(wallMs, lux, before, after, adjustment, cause, same);
  }
}
