package nitsd.learn;

import java.util.List;
import nitsd.learn.Conditions.Supply;

/**
 * How much brighter a user likes the screen at some hours and on battery, in the same light. In
 * slider positions, as they apply from 40 % up.
 *
 * @param byHour compared with noon, at midnight and every three hours after it; empty for no habit
 * @param onBattery compared with mains
 */
public record Habits(List<Double> byHour, double onBattery) {
  public static final Habits NONE = new Habits(List.of(), 0);

  /** The minutes from one entry of {@link #byHour} to the next. It is straight in between. */
  public static final int KNOT_MINUTES = 180;

  static final int KNOTS = Conditions.MINUTES_PER_DAY / KNOT_MINUTES;

  /** Below this position a habit fades in proportion, much as a fixed share of the light would. */
  private static final double FULL_FROM = 0.4;

  public Habits {
    byHour = List.copyOf(byHour);
  }

  /** The part of a habit that applies at a slider position. */
  static double weightAt(double position) {
    return Math.max(0, Math.min(1, position / FULL_FROM));
  }

  public double atMinute(int minuteOfDay) {
    if (byHour.isEmpty()) {
      return 0;
    }
    int knot = minuteOfDay / KNOT_MINUTES;
    double part = minuteOfDay % KNOT_MINUTES / (double) KNOT_MINUTES;
    return (1 - part) * byHour.get(knot) + part * byHour.get((knot + 1) % KNOTS);
  }

  /** Both habits together. An unknown hour counts as noon, and an unknown supply as mains. */
  double under(Conditions conditions) {
    double battery = conditions.supply() == Supply.BATTERY ? onBattery : 0;
    return conditions.minuteOfDay().isPresent()
        ? battery + atMinute(conditions.minuteOrNoon())
        : battery;
  }

  /** The position that a user with these habits wants, who would want this one at noon on mains. */
  double apply(double position, Conditions conditions) {
    return position + weightAt(position) * under(conditions);
  }
}
