package nitsd.learn;

import nitsd.curve.Curve;
import nitsd.curve.UserPoint;
import org.jspecify.annotations.Nullable;

/** The configured curve, as the user's corrections and their adjustment have changed it. */
public sealed interface UserModel permits ShortTermModel, LongTermModel {

  /** The kind that the settings ask for, with no user point and no adjustment. */
  static UserModel of(
      Curve curve, LearningSettings settings, LessonRecorder tracker, LuxSource source) {
    return settings.lasting()
        ? new LongTermModel(curve, tracker, source)
        : new ShortTermModel(curve);
  }

  /** The brightness for a lux, with everything applied but the panel's limits. */
  double brightnessAt(double lux);

  /** What {@link #brightnessAt} would give after {@link #adjust}. */
  double previewAt(double lux, double adjustment);

  /** The same without the user point, under the given adjustment. */
  double lastingAt(double lux, double adjustment);

  double adjustment();

  /** Sets the adjustment, from -1 to 1. */
  void adjust(double adjustment);

  /** The last correction, while it is in force. */
  @Nullable UserPoint userPoint();

  /** Ends the last correction's force, and any adjustment that was inferred from it. */
  void release();

  /** The user chose a brightness at this lux. */
  void choose(long nowMs, double lux, double brightness);

  /** The user put a point on the curve, which the tracker has. */
  void teach(double lux, double brightness);

  /** Takes up the sitting in which the tracker's profile was last used, if that was just now. */
  void resume(long nowMs, long wallMs);

  /** There is a new ambient lux: after a step or on waking if {@code sudden}, else in a drift. */
  void accept(long nowMs, double lux, boolean sudden);

  /** The screen went off. */
  void rest(long nowMs);

  /** The screen came on, after being off for longer than the short-term timeout. */
  void expire();
}
