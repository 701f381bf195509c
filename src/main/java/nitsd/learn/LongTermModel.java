package nitsd.learn;

import java.util.OptionalInt;
import java.util.OptionalLong;
import nitsd.curve.Curve;
import nitsd.curve.Slider;
import nitsd.curve.UserPoint;
import org.jspecify.annotations.Nullable;

/**
 * A personal curve from the whole profile, and over it the last correction, which holds for the
 * rest of the sitting however little the curve believes it. The adjustment applies last.
 */
final class LongTermModel implements UserModel {
  /** Where the screen never goes off, a sitting ends at the first new light after this long. */
  private static final long SITTING_MS = 3 * 3_600_000;

  /** A drift of this many decades leads to other light. */
  private static final double OTHER_LIGHT = 0.3;

  /** The hour that is applied follows the clock this often, by no more than twice that time. */
  private static final int HOUR_STEP_MS = 120_000;

  private static final int GREATEST_STEP_MINUTES = 4;

  /** The hour does not move a correction for this long. */
  private static final long HOUR_HELD_MS = 3_600_000;

  /** The last correction, with the adjustment and the conditions that it was made under. */
  private record Choice(
      double lux, double brightness, double adjustment, Conditions conditions, long timeMs) {}

  /** A brightness that has been left alone since this time. */
  private record Stay(double lux, Conditions conditions, long sinceMs) {}

  private final Curve curve;
  private final LearningSettings settings;
  private final LessonRecorder recorder;
  private final ConditionTracker present;
  private double adjustment;
  private @Nullable Choice choice;
  private @Nullable Stay stay;

  /** The conditions that the screen follows. Its hour lags the clock's, rather than jump. */
  private Conditions applied;

  private long hourStepMs;

  // Worked out only when the light changes, so that a key press never waits for it.
  private @Nullable Profile fitted;
  private @Nullable Fit fit;
  private @Nullable PersonalCurve lasting;
  private @Nullable PersonalCurve held;

  LongTermModel(
      Curve curve, LearningSettings settings, LessonRecorder recorder, ConditionTracker present) {
    this.curve = curve;
    this.settings = settings;
    this.recorder = recorder;
    this.present = present;
    applied = Conditions.UNKNOWN.withSource(present.source());
  }

  @Override
  public double brightnessAt(double lux) {
    return previewAt(lux, adjustment);
  }

  @Override
  public double previewAt(double lux, double underAdjustment) {
    Choice last = choice;
    if (last == null) {
      return lastingAt(lux, underAdjustment);
    }
    double chosen = chosenNow(last);
    if (lux == last.lux() && underAdjustment == last.adjustment()) {
      return chosen;
    }
    PersonalCurve base = lasting();
    if (held == null) {
      double unadjusted = Math.pow(chosen, 1 / curve.gamma(last.adjustment()));
      held = base.through(new UserPoint(last.lux(), unadjusted));
    }
    return adjusted(held.brightnessAt(lux), underAdjustment);
  }

  /** The chosen brightness, moved as the habits have moved since. */
  private double chosenNow(Choice last) {
    Conditions then = last.conditions();
    double move = then.equals(applied) ? 0 : habits().under(applied) - habits().under(then);
    if (move == 0) {
      return last.brightness();
    }
    double position = Slider.position(last.brightness());
    double moved = Slider.brightness(position + Habits.weightAt(position) * move);
    return Math.max(moved, Math.min(PersonalCurve.VISIBLE, last.brightness()));
  }

  @Override
  public double lastingAt(double lux, double underAdjustment) {
    return adjusted(lasting().brightnessAt(lux), underAdjustment);
  }

  @Override
  public double withoutHabitsAt(double lux) {
    return adjusted(PersonalCurve.of(curve, fit(), Conditions.UNKNOWN).brightnessAt(lux), 0);
  }

  /** No adjustment takes the screen below what can be seen, or below what the user chose. */
  private double adjusted(double brightness, double by) {
    double result = by == 0 ? brightness : Math.pow(brightness, curve.gamma(by));
    double chosen = choice == null ? 1 : choice.brightness();
    return Math.max(result, Math.min(PersonalCurve.VISIBLE, chosen));
  }

  @SuppressWarnings("ReferenceEquality") // A profile is immutable, and replaced when it changes.
  private Fit fit() {
    if (fit == null || fitted != recorder.profile()) {
      fitted = recorder.profile();
      fit = Fit.of(curve, fitted.from(present.source()), settings);
      lasting = null;
    }
    return fit;
  }

  private PersonalCurve lasting() {
    Fit latest = fit();
    if (lasting == null) {
      lasting = PersonalCurve.of(curve, latest, applied);
      held = null;
    }
    return lasting;
  }

  @Override
  public Habits habits() {
    return fit().preference().habits();
  }

  @Override
  public boolean follow(long nowMs) {
    Conditions now = present.at(nowMs);
    Conditions next = applied.withSupply(now.supply());
    if (dueMs().isPresent() && nowMs >= dueMs().getAsLong()) {
      hourStepMs = nowMs;
      int minute = applied.minuteOrNoon();
      int behind = Conditions.minutesBetween(minute, now.minuteOrNoon());
      minute += Math.max(-GREATEST_STEP_MINUTES, Math.min(GREATEST_STEP_MINUTES, behind));
      next = next.withMinute(OptionalInt.of(Math.floorMod(minute, Conditions.MINUTES_PER_DAY)));
    }
    if (stay != null && next.supply() != applied.supply() && !hasLasted(stay, nowMs)) {
      stay = new Stay(stay.lux(), next, nowMs);
    }
    Conditions before = applied;
    apply(next);
    return !next.equals(before) && habits().under(next) != habits().under(before);
  }

  /** Goes by the last fit, as a key press must not wait for a new one. */
  @Override
  public OptionalLong dueMs() {
    if (fit == null || fit.preference().habits().byHour().isEmpty()) {
      return OptionalLong.empty();
    }
    long nextMs = hourStepMs + HOUR_STEP_MS;
    return OptionalLong.of(
        choice == null ? nextMs : Math.max(nextMs, choice.timeMs() + HOUR_HELD_MS));
  }

  /** The screen is moving anyway, so the hour may catch up with the clock. */
  private void catchUp(long nowMs) {
    hourStepMs = nowMs;
    apply(present.at(nowMs));
  }

  private void apply(Conditions conditions) {
    if (!conditions.equals(applied)) {
      applied = conditions;
      lasting = null;
    }
  }

  @Override
  public double adjustment() {
    return adjustment;
  }

  @Override
  public void adjust(double newAdjustment) {
    adjustment = newAdjustment;
    stay = null;
  }

  @Override
  public @Nullable UserPoint userPoint() {
    return choice == null ? null : new UserPoint(choice.lux(), chosenNow(choice));
  }

  @Override
  public void choose(long nowMs, double lux, double brightness) {
    catchUp(nowMs);
    hold(nowMs, lux, brightness, adjustment);
  }

  private void hold(long timeMs, double lux, double brightness, double underAdjustment) {
    double chosen = brightness > Lesson.DARKEST ? brightness : PersonalCurve.VISIBLE;
    choice = new Choice(lux, chosen, underAdjustment, applied, timeMs);
    held = null;
    stay = null;
  }

  @Override
  public void teach(double lux, double brightness) {
    release();
  }

  @Override
  public void release() {
    choice = null;
    stay = null;
  }

  /** A restart, or a switch of user and back, does not end a sitting. */
  @Override
  public void resume(long nowMs, long wallMs) {
    catchUp(nowMs);
    Lesson last = recorder.profile().from(present.source()).lastCorrection().orElse(null);
    if (last != null && last.cause() != Lesson.Cause.CURVE) {
      long ageMs = wallMs - last.wallMs();
      if (ageMs >= 0 && ageMs < SITTING_MS) {
        hold(nowMs - ageMs, last.lux(), last.after(), last.adjustment());
      }
    }
  }

  @Override
  public void accept(long nowMs, double lux, boolean sudden) {
    if (choice != null && nowMs - choice.timeMs() >= SITTING_MS) {
      // Amid a drift it is let go only where it no longer shows.
      if (sudden || decadesBetween(lux, choice.lux()) >= PersonalCurve.REACH) {
        choice = null;
      }
    }
    // A new lesson may move the curve, which would show in a drift.
    if (sudden) {
      rest(nowMs);
      catchUpUnlessHeld(nowMs);
    }
    if (stay == null || decadesBetween(lux, stay.lux()) > OTHER_LIGHT) {
      stay = choice == null ? new Stay(lux, applied, nowMs) : null;
    }
  }

  private void catchUpUnlessHeld(long nowMs) {
    if (choice == null || nowMs - choice.timeMs() >= HOUR_HELD_MS) {
      catchUp(nowMs);
    } else {
      apply(applied.withSupply(present.at(nowMs).supply()));
    }
  }

  @Override
  public void rest(long nowMs) {
    Stay ended = stay;
    stay = null;
    if (ended != null && hasLasted(ended, nowMs)) {
      PersonalCurve shown = PersonalCurve.of(curve, fit(), ended.conditions());
      double brightness =
          curve.panel().clamp(adjusted(shown.brightnessAt(ended.lux()), adjustment));
      recorder.add(Lesson.stay(ended.lux(), ended.conditions(), brightness, adjustment, 1));
    }
  }

  private static boolean hasLasted(Stay stay, long nowMs) {
    return nowMs - stay.sinceMs() >= Lesson.STAY_MS;
  }

  @Override
  public void expire() {
    choice = null;
  }

  private static double decadesBetween(double lux, double otherLux) {
    return Math.abs(LogLux.of(lux) - LogLux.of(otherLux));
  }
}
