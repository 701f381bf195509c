package nitsd.trace;

import org.jspecify.annotations.Nullable;

/** What the user says of a trace that does not say it itself. Null leaves a thing to be found. */
public record Hints(
    @Nullable TimeUnit timeUnit, @Nullable DecimalMark decimal, @Nullable DateOrder dates) {
  public static final Hints NONE = new Hints(null, null, null);

  /** What a number in the time column counts. */
  public enum TimeUnit {
    NS(1e-6, "nanoseconds"),
    US(1e-3, "microseconds"),
    MS(1, "milliseconds"),
    S(1e3, "seconds"),
    MIN(6e4, "minutes"),
    H(3.6e6, "hours"),
    D(8.64e7, "days");

    final double ms;
    final String plural;

    TimeUnit(double ms, String plural) {
      this.ms = ms;
      this.plural = plural;
    }
  }

  /** What stands before the decimals. The other mark groups thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Whether 01/02/2024 is day, month, year or month, day, year. */
  public enum DateOrder {
    DMY,
    MDY
  }
}
