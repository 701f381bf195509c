package nitsd.learn;

import java.util.ArrayList;
import java.util.List;
import nitsd.learn.Conditions.Supply;
import nitsd.learn.KalmanState.Sum;

/**
 * One value of the learner's unknowns, all in slider positions: an offset from the configured curve
 * at each half decade of lux, straight in between, and then the {@link Habits}.
 */
final class Preference {
  static final int LIGHT_KNOTS = 9;
  static final int FIRST_HOUR = LIGHT_KNOTS;
  static final int BATTERY = FIRST_HOUR + Habits.KNOTS;
  static final int SIZE = BATTERY + 1;

  private static final double KNOTS_PER_DECADE = 2;

  /** No habit is greater than this, which bounds how fast the hour can move the screen. */
  private static final double GREATEST_HABIT = 0.25;

  private final double[] values;
  private final Habits habits;

  /** The habits that are not {@code shown} are exactly none. */
  Preference(double[] values, boolean hourShown, boolean batteryShown) {
    this.values = values;
    List<Double> byHour = new ArrayList<>();
    for (int i = FIRST_HOUR; i < BATTERY && hourShown; i++) {
      byHour.add(bounded(values[i]));
    }
    habits = new Habits(byHour, batteryShown ? bounded(values[BATTERY]) : 0);
  }

  private static double bounded(double habit) {
    return Math.max(-GREATEST_HABIT, Math.min(GREATEST_HABIT, habit));
  }

  Habits habits() {
    return habits;
  }

  /** The position that the user wants, where the configured curve has this one. It may pass 1. */
  double positionAt(double decades, double configured, Conditions conditions) {
    int knot = knot(decades);
    double offset = values[knot] + part(decades) * (values[knot + 1] - values[knot]);
    return habits.apply(configured + offset, conditions);
  }

  static double decadesOf(int knot) {
    return knot / KNOTS_PER_DECADE;
  }

  /** The offset in this light, at noon and on mains. */
  static Sum offset(double decades) {
    int knot = knot(decades);
    return new Sum(new int[] {knot, knot + 1}, new double[] {1 - part(decades), part(decades)});
  }

  /** The offset in this light and under these conditions, for a position at noon near this one. */
  static Sum offset(double decades, Conditions conditions, double position) {
    int knot = knot(decades);
    double far = part(decades);
    double weight = Habits.weightAt(position);
    int minute = conditions.minuteOrNoon();
    int hour = minute / Habits.KNOT_MINUTES;
    double later = minute % Habits.KNOT_MINUTES / (double) Habits.KNOT_MINUTES;
    double battery = conditions.supply() == Supply.BATTERY ? weight : 0;
    return new Sum(
        new int[] {
          knot, knot + 1, FIRST_HOUR + hour, FIRST_HOUR + (hour + 1) % Habits.KNOTS, BATTERY
        },
        new double[] {1 - far, far, weight * (1 - later), weight * later, battery});
  }

  private static int knot(double decades) {
    return (int) Math.min(LIGHT_KNOTS - 2, decades * KNOTS_PER_DECADE);
  }

  private static double part(double decades) {
    return Math.min(1, decades * KNOTS_PER_DECADE - knot(decades));
  }
}
