package nitsd.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import nitsd.curve.Slider;
import nitsd.learn.Conditions.Supply;
import nitsd.learn.KalmanState.Sum;

/**
 * The slider position that a user chooses at each hour and on each power source, where nothing
 * tells the light. The unknowns are the position on mains every two hours, and the battery's
 * effect.
 */
final class DailyRoutine {
  private static final int KNOT_MINUTES = 120;
  private static final int KNOTS = Conditions.MINUTES_PER_DAY / KNOT_MINUTES;
  private static final int BATTERY = KNOTS;
  private static final double USUAL_POSITION = 0.5;

  // Standard deviations, in slider positions.
  private static final double SHIFT = 0.25;
  private static final double BY_HOUR = 0.15;
  private static final double ON_BATTERY = 0.04;
  private static final double DRIFT_PER_CORRECTION = 0.007;

  private static final KalmanState DRIFT =
      KalmanState.of(
          KNOTS + 1,
          (row, column) -> row < BATTERY ? DRIFT_PER_CORRECTION * DRIFT_PER_CORRECTION : 0);

  /** Of a wish about the routine, mostly because the light is not the same each day. */
  private static final double SCATTER = 0.1;

  private static final double HOURS_ALIKE = 3;

  // The lessons agree if enough of those near the hour lie close enough to the estimate.
  private static final int NEAR_MINUTES = 120;
  private static final int LEAST_LESSONS = 3;
  private static final int NEWEST_LESSONS = 8;
  private static final double GREATEST_ERROR = 0.15;

  private final List<Lesson> lessons;
  private final LearningSettings settings;
  private final KalmanState state;

  /**
   * Whether it foresaw more lessons than the lesson before each did. If not, the user's light
   * follows something other than the clock, and the screen is best left where it was.
   */
  private final boolean beatsLeavingIt;

  private DailyRoutine(List<Lesson> lessons, LearningSettings settings) {
    this.lessons = lessons;
    this.settings = settings;
    KalmanState estimate = KalmanState.of(KNOTS + 1, DailyRoutine::prior);
    int lead = 0;
    for (int i = 0; i < lessons.size(); i++) {
      Lesson lesson = lessons.get(i);
      if (i > 0) {
        lead += foresees(USUAL_POSITION + estimate.meanOf(sum(lesson.conditions())), lesson);
        lead -= foresees(Slider.position(lessons.get(i - 1).after()), lesson);
      }
      estimate = updated(estimate, lesson);
    }
    state = estimate;
    beatsLeavingIt = lead > 0;
  }

  static DailyRoutine of(Profile profile, LearningSettings settings) {
    return new DailyRoutine(profile.from(LuxSource.NONE).evidence(), settings);
  }

  private static int foresees(double position, Lesson lesson) {
    return Math.abs(position - Slider.position(lesson.after())) < SCATTER ? 1 : 0;
  }

  private KalmanState updated(KalmanState estimate, Lesson lesson) {
    Sum seen = sum(lesson.conditions());
    double offset = Slider.position(lesson.after()) - USUAL_POSITION;
    if (lesson.isCorrection()) {
      return estimate.widened(DRIFT).given(seen, offset, SCATTER * SCATTER);
    }
    double error = estimate.meanOf(seen) - offset;
    StayEvidence stay =
        StayEvidence.of(error, estimate.varianceOf(seen), SCATTER * SCATTER, false, lesson.times());
    return estimate.updated(seen, stay.slope(), stay.curvature());
  }

  private static double prior(int row, int column) {
    if (row == BATTERY) {
      return column == BATTERY ? ON_BATTERY * ON_BATTERY : 0;
    }
    double alike = Conditions.likeness(row * KNOT_MINUTES, column * KNOT_MINUTES, HOURS_ALIKE);
    return SHIFT * SHIFT + BY_HOUR * BY_HOUR * alike;
  }

  private Sum sum(Conditions conditions) {
    Conditions heeded = settings.heeded(conditions);
    int knot = heeded.minuteOrNoon() / KNOT_MINUTES;
    double later = heeded.minuteOrNoon() % KNOT_MINUTES / (double) KNOT_MINUTES;
    return new Sum(
        new int[] {knot, (knot + 1) % KNOTS, BATTERY},
        new double[] {1 - later, later, heeded.supply() == Supply.BATTERY ? 1 : 0});
  }

  private double positionUnder(Conditions conditions) {
    return USUAL_POSITION + state.meanOf(sum(conditions));
  }

  /**
   * Empty unless the newest lessons from about this hour agree with it, and it has proved useful.
   */
  OptionalDouble brightnessUnder(Conditions conditions) {
    List<Lesson> near = lessonsNear(conditions);
    double squares = 0;
    double lowest = 1;
    double highest = 0;
    for (Lesson lesson : near) {
      double position = Slider.position(lesson.after());
      squares += Math.pow(position - positionUnder(lesson.conditions()), 2);
      lowest = Math.min(lowest, position);
      highest = Math.max(highest, position);
    }
    boolean agree =
        near.size() >= LEAST_LESSONS && Math.sqrt(squares / near.size()) <= GREATEST_ERROR;
    if (!agree || !beatsLeavingIt) {
      return OptionalDouble.empty();
    }
    // It goes nowhere that the user has not been at this hour.
    double position = Math.max(lowest, Math.min(highest, positionUnder(conditions)));
    return OptionalDouble.of(Math.max(PersonalCurve.VISIBLE, Slider.brightness(position)));
  }

  /** From each second hour to its brightness on this supply, for the hours that have one. */
  SortedMap<Integer, Double> byHour(Supply supply) {
    SortedMap<Integer, Double> byHour = new TreeMap<>();
    for (int minute = 0; minute < Conditions.MINUTES_PER_DAY; minute += KNOT_MINUTES) {
      int hour = minute / 60;
      brightnessUnder(new Conditions(LuxSource.NONE, OptionalInt.of(minute), supply))
          .ifPresent(brightness -> byHour.put(hour, brightness));
    }
    return byHour;
  }

  private List<Lesson> lessonsNear(Conditions conditions) {
    List<Lesson> near = new ArrayList<>();
    int minute = settings.heeded(conditions).minuteOrNoon();
    for (int i = lessons.size() - 1; i >= 0 && near.size() < NEWEST_LESSONS; i--) {
      int theirs = settings.heeded(lessons.get(i).conditions()).minuteOrNoon();
      if (Math.abs(Conditions.minutesBetween(minute, theirs)) <= NEAR_MINUTES) {
        near.add(lessons.get(i));
      }
    }
    return near;
  }
}
