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
}
