package nitsd.learn;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * The brightness of a laptop with no light sensor. It is set from the {@link DailyRoutine} on
 * waking, when nobody is looking yet, and from then on only the user moves it.
 */
public final class SensorlessModel {
  /** What changed during sleep, such as the power source, is reported within this time. */
  private static final int WAKING_MS = 3000;

  private final LessonRecorder recorder;
  private final ConditionTracker conditions;
  private OptionalDouble brightness = OptionalDouble.empty();
  private boolean corrected;

  /** When the screen woke, while nothing has been changed since. */
  private OptionalLong wokeMs = OptionalLong.empty();

  /** What the screen had before it last woke, and keeps if there is no routine. */
  private double leftAt;

  SensorlessModel(LessonRecorder recorder, ConditionTracker conditions) {
    this.recorder = recorder;
    this.conditions = conditions;
  }

  /** Empty unless the lessons agreed on one when the screen last woke. */
  public OptionalDouble brightness() {
    return brightness;
  }

  /** Whether the user has changed the brightness since then. */
  public boolean isCorrected() {
    return corrected;
  }

  /** The screen came on, after being off for longer than the short-term timeout. */
  public void wake(long nowMs, double lastBrightness, LearningSettings settings) {
    leftAt = lastBrightness;
    wokeMs = OptionalLong.of(nowMs);
    corrected = false;
    reconsider(nowMs, settings);
  }

  /** The conditions have changed, which matters only if the screen has just woken. */
  public void reconsider(long nowMs, LearningSettings settings) {
    if (wokeMs.isPresent() && nowMs - wokeMs.getAsLong() < WAKING_MS) {
      brightness = DailyRoutine.of(recorder.profile(), settings).brightnessUnder(at(nowMs));
    }
  }

  public void correct(long nowMs, long wallMs, double before, double after, Lesson.Cause cause) {
    recorder.correct(nowMs, new Lesson(wallMs, 0, at(nowMs), before, after, 0, cause, corrected));
    brightness = brightness.isPresent() ? OptionalDouble.of(after) : brightness;
    corrected = true;
    wokeMs = OptionalLong.empty();
  }

  void takeBack(Lesson lesson) {
    brightness = brightness.isPresent() ? OptionalDouble.of(lesson.before()) : brightness;
    corrected = lesson.sameSitting();
  }

  /**
   * A stay counts with no routine too, or the lessons would show only when leaving it was wrong.
   */
  void rest(long nowMs) {
    if (wokeMs.isPresent() && nowMs - wokeMs.getAsLong() >= Lesson.STAY_MS) {
      recorder.add(Lesson.stay(0, at(wokeMs.getAsLong()), brightness.orElse(leftAt), 0, 1));
    }
    wokeMs = OptionalLong.empty();
  }

  /** Leaves the screen where it is, until it next wakes. */
  public void release() {
    brightness = OptionalDouble.empty();
    corrected = false;
    wokeMs = OptionalLong.empty();
  }

  private Conditions at(long timeMs) {
    return conditions.at(timeMs).withSource(LuxSource.NONE);
  }
}
