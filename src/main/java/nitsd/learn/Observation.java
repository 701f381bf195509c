package nitsd.learn;

import java.util.ArrayList;
import java.util.List;
import nitsd.curve.Curve;
import nitsd.curve.Slider;
import nitsd.learn.KalmanState.Sum;

/**
 * A lesson on the learner's scales.
 *
 * @param conditions the lesson's, but for those that the settings leave out
 * @param position the slider position that it asks for, with its adjustment taken out
 * @param offset how far that is above the configured curve
 */
record Observation(
    Lesson lesson, Conditions conditions, double decades, double position, double offset) {
  /** From this position the user may have wanted more than the panel has. */
  private static final double TOP = 0.995;

  /** Lessons this many decades apart still speak of the same light. */
  private static final double NEARBY = 0.55;

  /** Offsets this near are the same wish: a little over one key press. */
  private static final double AGREEMENT = 0.07;

  private static final int OTHER_HOUR_MINUTES = 120;

  /** The observations in a profile, oldest first. */
  static List<Observation> in(Profile profile, Curve curve, LearningSettings settings) {
    List<Observation> observations = new ArrayList<>();
    for (Lesson lesson : profile.evidence()) {
      double unadjusted = Math.pow(lesson.after(), 1 / curve.gamma(lesson.adjustment()));
      double position = Slider.position(unadjusted);
      double offset = position - Slider.position(curve.brightnessAt(lesson.lux()));
      observations.add(
          new Observation(
              lesson,
              settings.heeded(lesson.conditions()),
              LogLux.of(lesson.lux()),
              position,
              offset));
    }
    return observations;
  }

  /**
   * Whether an observation may be taken for a one-off. It may not if it is all that we know of its
   * light, or if it repeats the last thing that the user did there: nobody should have to say it
   * thrice.
   */
  static boolean isOpenToDoubt(List<Observation> observations, int index) {
    Observation observation = observations.get(index);
    if (!observation.lesson.isCorrection() || observation.lesson.cause() == Lesson.Cause.CURVE) {
      return false;
    }
    boolean sameSitting = true;
    for (int i = index - 1; i >= 0; i--) {
      Observation earlier = observations.get(i);
      sameSitting &= observations.get(i + 1).lesson.sameSitting();
      if (!sameSitting && earlier.isNear(observation)) {
        return !earlier.lesson.isCorrection()
            || Math.abs(earlier.offset - observation.offset) > AGREEMENT;
      }
    }
    sameSitting = true;
    for (int i = index + 1; i < observations.size(); i++) {
      sameSitting &= observations.get(i).lesson.sameSitting();
      if (!sameSitting && observations.get(i).isNear(observation)) {
        return true;
      }
    }
    return false;
  }

  /** Whether they come from different times of day. If not, they cannot tell an hour's effect. */
  static boolean spanHours(List<Observation> observations) {
    for (Observation each : observations) {
      int first = observations.get(0).conditions.minuteOrNoon();
      if (Math.abs(Conditions.minutesBetween(first, each.conditions.minuteOrNoon()))
          >= OTHER_HOUR_MINUTES) {
        return true;
      }
    }
    return false;
  }

  /** Whether some come from the battery, and some do not. */
  static boolean spanSupplies(List<Observation> observations) {
    int onBattery = 0;
    for (Observation each : observations) {
      onBattery += each.conditions.supply() == Conditions.Supply.BATTERY ? 1 : 0;
    }
    return onBattery > 0 && onBattery < observations.size();
  }

  /** The offset that this lesson saw, as a sum of the unknowns that are estimated so. */
  Sum sumUnder(KalmanState estimate) {
    double atNoon = position - offset + estimate.meanOf(Preference.offset(decades));
    return Preference.offset(decades, conditions, atNoon);
  }

  /** At full brightness a correction says only that the preference is no darker. */
  double offsetGiven(double expected) {
    return position >= TOP ? Math.max(offset, expected) : offset;
  }

  StayEvidence asStay(KalmanState estimate, Sum seen, double moodVariance) {
    double error = estimate.meanOf(seen) - offset;
    return StayEvidence.of(
        error, estimate.varianceOf(seen), moodVariance, position >= TOP, lesson.times());
  }

  boolean isNearAny(List<Observation> others) {
    for (int i = others.size() - 1; i >= 0; i--) {
      if (isNear(others.get(i))) {
        return true;
      }
    }
    return false;
  }

  boolean isNear(Observation other) {
    return Math.abs(decades - other.decades) < NEARBY;
  }
}
