package nitsd.learn;

import java.util.OptionalInt;

/**
 * All that may bear on a choice of brightness, beside the lux.
 *
 * @param minuteOfDay on the local clock, from 0 to 1439; empty if the clock is not known
 */
public record Conditions(LuxSource source, OptionalInt minuteOfDay, Supply supply) {
  public static final int MINUTES_PER_DAY = 24 * 60;

  /** A light sensor, at an unknown hour and on unknown power. */
  public static final Conditions UNKNOWN =
      new Conditions(LuxSource.SENSOR, OptionalInt.empty(), Supply.UNKNOWN);

  /** The power source. */
  public enum Supply {
    MAINS,
    BATTERY,
    UNKNOWN
  }

  public Conditions withSource(LuxSource other) {
    return new Conditions(other, minuteOfDay, supply);
  }

  public Conditions withMinute(OptionalInt other) {
    return new Conditions(source, other, supply);
  }

  public Conditions withSupply(Supply other) {
    return new Conditions(source, minuteOfDay, other);
  }

  /** The learners take an unknown hour for noon. */
  int minuteOrNoon() {
    return minuteOfDay.orElse(MINUTES_PER_DAY / 2);
  }

  /** The shorter way round the clock, which is negative if it is backwards. */
  static int minutesBetween(int from, int to) {
    return Math.floorMod(to - from + MINUTES_PER_DAY / 2, MINUTES_PER_DAY) - MINUTES_PER_DAY / 2;
  }

  /** From 1 for the same time of day down to 0; about a half at {@code hours} apart. */
  static double likeness(int minute, int otherMinute, double hours) {
    // The distance across a 24-hour dial, which unlike that around it gives a valid covariance.
    double across = 24 / Math.PI * Math.sin(Math.PI * (minute - otherMinute) / MINUTES_PER_DAY);
    double apart = Math.sqrt(3) * Math.abs(across) / hours;
    return (1 + apart) * Math.exp(-apart);
  }
}
