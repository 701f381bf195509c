package nitsd.learn;

import nitsd.curve.Curve;
import nitsd.curve.UserPoint;
import org.jspecify.annotations.Nullable;

/**
 * A personal curve from the whole profile, and over it the last correction, which holds exactly for
 * the rest of the sitting however little the curve believes it. The adjustment applies last.
 */
final class LongTermModel implements UserModel {
  /** Where the screen never goes off, a sitting ends at the first new light after this long. */
  private static final long SITTING_MS = 3 * 3_600_000;

  /** A brightness that was left alone for this long was good enough. */
  private static final long CONTENT_MS = 300_000;

  /** A drift of this many decades leads to other light. */
  private static final double OTHER_LIGHT = 0.3;

  private final Curve curve;
  private final LessonRecorder tracker;
  private final LuxSource source;
  private double adjustment;
  private double gamma = 1;

  // The last correction, as it would be with no adjustment, and as it was made.
  private @Nullable UserPoint point;
  private double chosen;
  private double chosenAdjustment;
  private long chosenMs;

  private boolean staying;
  private double stayLux;
  private long stayMs;

  // Worked out only when the light changes, so that a key press never waits for it.
  private @Nullable Profile fitted;
  private @Nullable PersonalCurve lasting;
  private @Nullable PersonalCurve held;

  LongTermModel(Curve curve, LessonRecorder tracker, LuxSource source) {
    this.source = source;
    this.curve = curve;
    this.tracker = tracker;
  }

  @Override
  public double brightnessAt(double lux) {
    return previewAt(lux, adjustment);
  }

  @Override
  public double previewAt(double lux, double underAdjustment) {
    UserPoint user = point;
    if (user == null) {
      return lastingAt(lux, underAdjustment);
    }
    if (lux == user.lux() && underAdjustment == chosenAdjustment) {
      return chosen;
    }
    PersonalCurve base = lasting();
    if (held == null) {
      held = base.through(user);
    }
    return adjusted(held.brightnessAt(lux), curve.gamma(underAdjustment));
  }

  @Override
  public double lastingAt(double lux, double underAdjustment) {
    double power = underAdjustment == adjustment ? gamma : curve.gamma(underAdjustment);
    return adjusted(lasting().brightnessAt(lux), power);
  }

  /** No adjustment takes the screen below what can be seen, or below what the user chose. */
  private double adjusted(double brightness, double power) {
    double result = power == 1 ? brightness : Math.pow(brightness, power);
    return Math.max(result, Math.min(PersonalCurve.VISIBLE, point == null ? 1 : chosen));
  }

  @SuppressWarnings("ReferenceEquality") // A profile is immutable, and replaced when it changes.
  private PersonalCurve lasting() {
    if (lasting == null || fitted != tracker.profile()) {
      fitted = tracker.profile();
      lasting = PersonalCurve.fit(curve, fitted.from(source));
      held = null;
    }
    return lasting;
  }

  @Override
  public double adjustment() {
    return adjustment;
  }

  @Override
  public void adjust(double newAdjustment) {
    adjustment = newAdjustment;
    gamma = curve.gamma(adjustment);
    staying = false;
  }

  @Override
  public @Nullable UserPoint userPoint() {
    return point == null ? null : new UserPoint(point.lux(), chosen);
  }

  @Override
  public void choose(long nowMs, double lux, double brightness) {
    hold(nowMs, lux, brightness, adjustment);
  }

  private void hold(long nowMs, double lux, double brightness, double underAdjustment) {
    chosen = brightness > Lesson.DARKEST ? brightness : PersonalCurve.VISIBLE;
    chosenAdjustment = underAdjustment;
    chosenMs = nowMs;
    point = new UserPoint(lux, Math.pow(chosen, 1 / curve.gamma(underAdjustment)));
    held = null;
    staying = false;
  }

  @Override
  public void teach(double lux, double brightness) {
    release();
  }

  @Override
  public void release() {
    point = null;
    staying = false;
  }

  /** A restart, or a switch of user and back, does not end a sitting. */
  @Override
  public void resume(long nowMs, long wallMs) {
    Lesson last = tracker.profile().from(source).lastCorrection().orElse(null);
    if (last != null && last.cause() != Lesson.Cause.CURVE) {
      long ageMs = wallMs - last.wallMs();
      if (ageMs >= 0 && ageMs < SITTING_MS) {
        hold(nowMs - ageMs, last.lux(), last.after(), last.adjustment());
      }
    }
  }

  @Override
  public void accept(long nowMs, double lux, boolean sudden) {
    if (point != null && nowMs - chosenMs >= SITTING_MS) {
      // Amid a drift it is let go only where it no longer shows.
      if (sudden || decadesBetween(lux, point.lux()) >= PersonalCurve.REACH) {
        point = null;
      }
    }
    if (sudden || !staying || decadesBetween(lux, stayLux) > OTHER_LIGHT) {
      // A new lesson may move the curve, which would show in a drift.
      if (sudden) {
        rest(nowMs);
      }
      staying = point == null;
      stayLux = lux;
      stayMs = nowMs;
    }
  }

  @Override
  public void rest(long nowMs) {
    if (staying && nowMs - stayMs >= CONTENT_MS) {
      double level = curve.panel().clamp(brightnessAt(stayLux));
      tracker.add(
          Lesson.stay(stayLux, Conditions.UNKNOWN.withSource(source), level, adjustment, 1));
    }
    staying = false;
  }

  @Override
  public void expire() {
    point = null;
  }

  private static double decadesBetween(double lux, double otherLux) {
    return Math.abs(LogLux.of(lux) - LogLux.of(otherLux));
  }
}
