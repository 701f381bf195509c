package nitsd.learn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import nitsd.curve.Curve;
import nitsd.curve.UserPoint;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a user's profile and the models of it in step, as they teach, take back and import. {@code
 * nowMs} is on a monotonic clock that counts sleep. {@code wallMs} only dates lessons.
 */
public final class Learner {
  private final LessonRecorder recorder = new LessonRecorder();
  private final ConditionTracker conditions = new ConditionTracker();
  private final SensorlessModel sensorless = new SensorlessModel(recorder, conditions);
  private Curve configured;
  private LearningSettings settings;
  private UserModel model;

  // What held before another program's write, which may yet be taken back.
  private @Nullable UserPoint pointBeforeSlider;
  private double adjustmentBeforeSlider;

  /** Starts with an empty profile. */
  public Learner(Curve configured, LearningSettings settings) {
    this.configured = configured;
    this.settings = settings;
    model = newModel();
  }

  /** Takes new settings. The profile stays; a change of curve or model drops the user point. */
  public void configure(Curve newCurve, LearningSettings newSettings) {
    boolean same = profile().curveOr(newCurve).equals(curve()) && newSettings.learnsAs(settings);
    configured = newCurve;
    settings = newSettings;
    if (!same) {
      rebuild(profile().adjustment());
    }
  }

  /** From now on this source's own lessons apply. */
  public void setSource(LuxSource source) {
    conditions.setSource(source);
    rebuild(storedAdjustment());
  }

  private void rebuild(double adjustment) {
    pointBeforeSlider = null;
    sensorless.release();
    model = newModel();
    model.adjust(adjustment);
  }

  private UserModel newModel() {
    return settings.lasting()
        ? new LongTermModel(curve(), settings, recorder, conditions)
        : new ShortTermModel(curve());
  }

  public ConditionTracker conditions() {
    return conditions;
  }

  public UserModel model() {
    return model;
  }

  public SensorlessModel sensorless() {
    return sensorless;
  }

  /** What has been learned. The same object until there is more. */
  public Profile profile() {
    recorder.infer(model.adjustment());
    return recorder.profile();
  }

  /** The corrections that were made under the present source. */
  public List<Lesson> corrections() {
    return recorder.profile().from(conditions.source()).corrections();
  }

  /** The routine is told only if it is in use, and for the present power source. */
  public LearnedSummary summary(boolean withoutSensor) {
    SortedMap<Integer, Double> routine =
        withoutSensor
            ? DailyRoutine.of(recorder.profile(), settings).byHour(conditions.supply())
            : new TreeMap<>();
    return new LearnedSummary(corrections(), model.habits(), routine);
  }

  /** The curve that the lessons apply to. */
  public Curve curve() {
    return recorder.profile().curveOr(configured);
  }

  /** The user changed the brightness in the present light, which is this. */
  public void correct(
      long nowMs, long wallMs, UserPoint choice, double before, Lesson.Cause cause) {
    keepForRetraction(cause == Lesson.Cause.SLIDER ? model.userPoint() : null);
    boolean sameSitting = model.userPoint() != null;
    recorder.correct(
        nowMs, lesson(nowMs, wallMs, choice, before, cause).inSameSitting(sameSitting));
    model.choose(nowMs, choice.lux(), choice.brightness());
  }

  /** The last correction turns out to have been made in this light, which began at that time. */
  public boolean relocate(long nowMs, double lux, long sinceMs) {
    UserPoint chosen = model.userPoint();
    if (chosen != null) {
      recorder.relocate(lux, sinceMs);
      model.choose(nowMs, lux, chosen.brightness());
    }
    return chosen != null;
  }

  /** Learns a point on the curve, whatever the present light. */
  public void teach(long nowMs, long wallMs, UserPoint point, Lesson.Cause cause) {
    keepForRetraction(null);
    double before = configured.panel().clamp(model.brightnessAt(point.lux()));
    recorder.add(lesson(nowMs, wallMs, point, before, cause));
    model.teach(point.lux(), point.brightness());
  }

  private Lesson lesson(long nowMs, long wallMs, UserPoint to, double before, Lesson.Cause cause) {
    // Android infers an adjustment from each correction, which is then no choice of the user's.
    double adjustment = settings.lasting() ? model.adjustment() : 0;
    return new Lesson(
        wallMs, to.lux(), conditions.at(nowMs), before, to.brightness(), adjustment, cause, false);
  }

  private void keepForRetraction(@Nullable UserPoint point) {
    pointBeforeSlider = point;
    adjustmentBeforeSlider =
        model.userPoint() != null ? profile().adjustment() : model.adjustment();
  }

  /** Takes back the last lesson if it was another program's write, which has now been undone. */
  public void retract(long nowMs) {
    Lesson last = profile().lastCorrection().orElse(null);
    if (last != null && last.cause() == Lesson.Cause.SLIDER) {
      recorder.use(profile().withoutLastCorrection());
      sensorless.takeBack(last);
      model.release();
      model.adjust(settings.lasting() ? recorder.profile().adjustment() : adjustmentBeforeSlider);
      if (pointBeforeSlider != null) {
        model.choose(nowMs, pointBeforeSlider.lux(), pointBeforeSlider.brightness());
      }
      pointBeforeSlider = null;
    }
  }

  /** Takes back the last correction. One before it in the same sitting holds again. */
  public void forgetLast(long nowMs, long wallMs) {
    Lesson last = profile().lastCorrection().orElse(null);
    if (last != null) {
      boolean resumes = last.sameSitting() && model.userPoint() != null;
      use(nowMs, wallMs, profile().withoutLastCorrection());
      if (!resumes) {
        model.release();
      }
    }
  }

  /** Sets the gamma adjustment, from -1 to 1. */
  public void adjust(double adjustment) {
    recorder.use(
        profile().withAdjustment(adjustment).withInferredAdjustment(OptionalDouble.empty()));
    if (adjustment != model.adjustment()) {
      model.adjust(adjustment);
    }
  }

  /** Switches to another profile and its adjustment, and drops the old one's user point. */
  public void use(long nowMs, long wallMs, Profile profile) {
    boolean otherCurve = !profile.curve().equals(recorder.profile().curve());
    recorder.use(profile);
    if (otherCurve) {
      rebuild(0);
    }
    pointBeforeSlider = null;
    sensorless.release();
    model.release();
    model.adjust(storedAdjustment());
    model.resume(nowMs, wallMs);
  }

  /** Puts a correction in force, or ends the one that is, with no lesson. */
  public void restoreUserPoint(long nowMs, Optional<UserPoint> point) {
    if (point.isPresent()) {
      model.choose(nowMs, point.get().lux(), point.get().brightness());
    } else if (model.userPoint() != null) {
      model.release();
    }
  }

  /** The screen went off, or the sensor rests. */
  public void rest(long nowMs) {
    model.rest(nowMs);
    sensorless.rest(nowMs);
    recorder.endBurst();
  }

  /** The screen came on, after being off for longer than the short-term timeout. */
  public void expire() {
    model.expire();
    pointBeforeSlider = null;
  }

  private double storedAdjustment() {
    Profile profile = recorder.profile();
    double own = profile.adjustment();
    return settings.lasting() ? own : profile.inferredAdjustment().orElse(own);
  }
}
