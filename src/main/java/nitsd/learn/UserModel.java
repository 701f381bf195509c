package nitsd.learn;

import java.util.OptionalLong;
import nitsd.curve.UserPoint;
import org.jspecify.annotations.Nullable;

/** The configured curve, as the user's corrections and their adjustment have changed it. */
public sealed interface UserModel permits ShortTermModel, LongTermModel {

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

  /** The user put a point on the curve, which the recorder has. */
  void teach(double lux, double brightness);

  /** Takes up the sitting in which the recorder's profile was last used, if that was just now. */
  void resume(long nowMs, long wallMs);

  /** There is a new ambient lux: after a step or on waking if {@code sudden}, else in a drift. */
  void accept(long nowMs, double lux, boolean sudden);

  /** What has been learned of the hour and the power source. */
  Habits habits();

  /** The same as {@link #lastingAt} with no adjustment, at noon and on mains. */
  double withoutHabitsAt(double lux);

  /**
   * Takes up the present power source, and a little of any change in the hour. Tells whether that
   * matters.
   */
  boolean follow(long nowMs);

  /** When to call {@link #follow}, if the hour matters. */
  OptionalLong dueMs();

  /** The screen went off. */
  void rest(long nowMs);

  /** The screen came on, after being off for longer than the short-term timeout. */
  void expire();
}
