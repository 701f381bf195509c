package nitsd.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import nitsd.curve.Curve;
import nitsd.curve.UserCurve;

/**
 * All that one user has taught on one panel, oldest first. The curve is worked out from it afresh,
 * so a lesson that is taken away leaves no trace.
 *
 * @param adjustment the gamma adjustment that they have asked for
 * @param inferredAdjustment the one that Android's learning has put in its place, if any
 * @param curve their own curve, on top of which the lessons apply
 */
public record Profile(
    List<Lesson> lessons,
    double adjustment,
    OptionalDouble inferredAdjustment,
    Optional<UserCurve> curve) {
  public static final Profile EMPTY = new Profile(List.of(), 0);

  /** Beyond this, the oldest lesson that no longer shapes the curve makes room. */
  public static final int MAX_LESSONS = 200;

  /** The most stays that one lesson sums up. More would make the curve deaf to a change of mind. */
  public static final int MAX_TIMES = 8;

  private static final double ROOM_LUX = 100;

  public Profile {
    lessons = List.copyOf(lessons);
  }

  public Profile(List<Lesson> lessons, double adjustment) {
    this(lessons, adjustment, OptionalDouble.empty(), Optional.empty());
  }

  private Profile withLessons(List<Lesson> others) {
    return new Profile(others, adjustment, inferredAdjustment, curve);
  }

  /** With no lesson, and nothing that was inferred from one. */
  public Profile withoutLessons() {
    return new Profile(List.of(), adjustment, OptionalDouble.empty(), curve);
  }

  public Profile withInferredAdjustment(OptionalDouble value) {
    return value.equals(inferredAdjustment) ? this : new Profile(lessons, adjustment, value, curve);
  }

  /** An adjustment that was inferred under another curve means nothing under this one. */
  public Profile withCurve(Optional<UserCurve> own) {
    return own.equals(curve) ? this : new Profile(lessons, adjustment, OptionalDouble.empty(), own);
  }

  /** The curve that the lessons apply to. */
  public Curve curveOr(Curve configured) {
    return curve.isPresent() ? curve.get().inPlaceOf(configured) : configured;
  }

  /** The history: what the user changed, oldest first. */
  public List<Lesson> corrections() {
    List<Lesson> corrections = new ArrayList<>();
    for (Lesson lesson : lessons) {
      if (lesson.isCorrection()) {
        corrections.add(lesson);
      }
    }
    return corrections;
  }

  /** The lessons that were taught under this source. */
  Profile from(LuxSource source) {
    List<Lesson> own = new ArrayList<>();
    for (Lesson lesson : lessons) {
      if (lesson.conditions().source() == source) {
        own.add(lesson);
      }
    }
    return withLessons(own);
  }

  public Optional<Lesson> lastCorrection() {
    int last = lastCorrectionIndex();
    return last < 0 ? Optional.empty() : Optional.of(lessons.get(last));
  }

  /** The profile as it was before its last correction. */
  public Profile withoutLastCorrection() {
    int last = lastCorrectionIndex();
    return last < 0
        ? this
        : withLessons(lessons.subList(0, last)).withInferredAdjustment(OptionalDouble.empty());
  }

  public Profile withAdjustment(double value) {
    return value == adjustment ? this : new Profile(lessons, value, inferredAdjustment, curve);
  }

  /**
   * The same lessons on another scale of brightness. An adjustment becomes the one that gives the
   * same result in an ordinary room, and no adjustment stays none.
   */
  public Profile mapBrightness(DoubleUnaryOperator conversion, Curve curve) {
    DoubleUnaryOperator readjust =
        old -> {
          double adjusted = Math.pow(curve.brightnessAt(ROOM_LUX), curve.gamma(old));
          return old == 0 ? 0 : curve.adjustmentFor(ROOM_LUX, conversion.applyAsDouble(adjusted));
        };
    List<Lesson> converted = new ArrayList<>(lessons.size());
    for (Lesson lesson : lessons) {
      converted.add(lesson.mapBrightness(conversion, readjust));
    }
    return new Profile(
        converted, readjust.applyAsDouble(adjustment), inferredAdjustment, this.curve);
  }

  private int lastCorrectionIndex() {
    int last = lessons.size() - 1;
    while (last >= 0 && !lessons.get(last).isCorrection()) {
      last--;
    }
    return last;
  }

  /** The profile with a new lesson, and without what that makes needless. */
  public Profile with(Lesson lesson) {
    List<Lesson> longer = new ArrayList<>(lessons);
    longer.add(lesson.isCorrection() ? lesson : withEarlierStays(lesson, longer));
    if (lesson.isCorrection() && longer.size() <= MAX_LESSONS) {
      return withLessons(longer);
    }
    boolean[] counts = Retention.counting(longer);
    List<Lesson> kept = new ArrayList<>(longer.size());
    int excess = longer.size() - MAX_LESSONS;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] || (excess <= 0 && longer.get(i).isCorrection())) {
        kept.add(longer.get(i));
      } else {
        excess--;
      }
    }
    return withLessons(kept);
  }

  /** Takes the stays that are like it since the last correction out of the list, into this one. */
  private Lesson withEarlierStays(Lesson stay, List<Lesson> list) {
    for (int i = lastCorrectionIndex() + 1; i < list.size(); i++) {
      if (Retention.areAlike(list.get(i), stay)) {
        int times = Math.min(MAX_TIMES, list.remove(i).times() + 1);
        return Lesson.stay(stay.lux(), stay.conditions(), stay.after(), stay.adjustment(), times);
      }
    }
    return stay;
  }

  /** The lessons that shape the curve, oldest first. */
  List<Lesson> evidence() {
    boolean[] counts = Retention.counting(lessons);
    List<Lesson> evidence = new ArrayList<>();
    boolean sameSitting = true;
    for (int i = 0; i < counts.length; i++) {
      Lesson lesson = lessons.get(i);
      sameSitting &= lesson.sameSitting();
      if (counts[i]) {
        evidence.add(lesson.inSameSitting(sameSitting));
        sameSitting = true;
      }
    }
    return evidence;
  }
}
