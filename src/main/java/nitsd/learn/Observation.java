package nitsd.learn;

import java.util.ArrayList;
import java.util.List;
import nitsd.curve.Curve;
import nitsd.curve.Slider;

/**
 * A lesson on the learner's scales.
 *
 * @param position the slider position that it asks for, with its adjustment taken out
 * @param offset how far that is above the configured curve
 */
record Observation(Lesson lesson, double decades, double position, double offset) {
  /** Lessons this many decades apart still speak of the same light. */
  private static final double NEARBY = 0.55;

  /** Offsets this near are the same wish: a little over one key press. */
  private static final double AGREEMENT = 0.07;

  /** The clues in a profile, oldest first. */
  static List<Observation> in(Profile profile, Curve curve) {
    List<Observation> clues = new ArrayList<>();
    for (Lesson lesson : profile.evidence()) {
      double unadjusted = Math.pow(lesson.after(), 1 / curve.gamma(lesson.adjustment()));
      double position = Slider.position(unadjusted);
      double offset = position - Slider.position(curve.brightnessAt(lesson.lux()));
      clues.add(new Observation(lesson, LogLux.of(lesson.lux()), position, offset));
    }
    return clues;
  }

  /**
   * Whether a clue may be taken for a one-off. It may not if it is all that we know of its light,
   * or if it repeats the last thing that the user did there: nobody should have to say it thrice.
   */
  static boolean isOpenToDoubt(List<Observation> clues, int index) {
    Observation clue = clues.get(index);
    if (!clue.lesson.isCorrection() || clue.lesson.cause() == Lesson.Cause.CURVE) {
      return false;
    }
    boolean sameSitting = true;
    for (int i = index - 1; i >= 0; i--) {
      Observation earlier = clues.get(i);
      sameSitting &= clues.get(i + 1).lesson.sameSitting();
      if (!sameSitting && earlier.isNear(clue)) {
        return !earlier.lesson.isCorrection() || Math.abs(earlier.offset - clue.offset) > AGREEMENT;
      }
    }
    sameSitting = true;
    for (int i = index + 1; i < clues.size(); i++) {
      sameSitting &= clues.get(i).lesson.sameSitting();
      if (!sameSitting && clues.get(i).isNear(clue)) {
        return true;
      }
    }
    return false;
  }

  boolean isNear(Observation other) {
    return Math.abs(decades - other.decades) < NEARBY;
  }
}
