package nitsd.learn;

import java.util.OptionalLong;
import nitsd.curve.Curve;
import nitsd.curve.UserPoint;
import nitsd.curve.WorkingCurve;
import org.jspecify.annotations.Nullable;

/** All the learning that Android has: one point, dropped on waking late in other light. */
final class ShortTermModel implements UserModel {
  private final Curve curve;
  private WorkingCurve working;
  private double adjustment;
  private @Nullable UserPoint point;
  private boolean stale;

  ShortTermModel(Curve curve) {
    this.curve = curve;
    working = new WorkingCurve(curve, 0, null);
  }

  @Override
  public double brightnessAt(double lux) {
    return working.brightnessAt(lux);
  }

  @Override
  public double previewAt(double lux, double underAdjustment) {
    return new WorkingCurve(curve, underAdjustment, point).brightnessAt(lux);
  }

  @Override
  public double lastingAt(double lux, double underAdjustment) {
    return new WorkingCurve(curve, underAdjustment, null).brightnessAt(lux);
  }

  @Override
  public double adjustment() {
    return adjustment;
  }

  @Override
  public void adjust(double newAdjustment) {
    set(newAdjustment, point);
  }

  @Override
  public @Nullable UserPoint userPoint() {
    return point;
  }

  @Override
  public void choose(long nowMs, double lux, double brightness) {
    teach(lux, brightness);
  }

  @Override
  public void teach(double lux, double brightness) {
    stale = false;
    set(curve.adjustmentFor(lux, brightness), new UserPoint(lux, brightness));
  }

  @Override
  public void resume(long nowMs, long wallMs) {}

  @Override
  public void release() {
    if (point != null) {
      set(0, null);
    }
  }

  @Override
  public void accept(long nowMs, double lux, boolean sudden) {
    if (stale && point != null && !(0.4 * point.lux() < lux && lux <= 1.6 * point.lux())) {
      set(0, null);
    }
    stale = false;
  }

  @Override
  public Habits habits() {
    return Habits.NONE;
  }

  @Override
  public double withoutHabitsAt(double lux) {
    return lastingAt(lux, 0);
  }

  @Override
  public boolean follow(long nowMs) {
    return false;
  }

  @Override
  public OptionalLong dueMs() {
    return OptionalLong.empty();
  }

  @Override
  public void rest(long nowMs) {}

  @Override
  public void expire() {
    stale = true;
  }

  private void set(double newAdjustment, @Nullable UserPoint newPoint) {
    adjustment = newAdjustment;
    point = newPoint;
    working = new WorkingCurve(curve, adjustment, point);
  }
}
