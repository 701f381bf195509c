package nitsd.trace;

import java.util.OptionalDouble;
import nitsd.curve.Slider;
import org.jspecify.annotations.Nullable;

/** Sums up how the screen behaved over a replay, in constant memory. */
public final class ReplayStats {
  /**
   * A single step of this much of the slider is plain to see: it is one press of a brightness key.
   */
  public static final double JUMP_PERCENT = 5;

  /**
   * Delays are measured for light that is this many times, or this fraction of, the accepted lux.
   */
  private static final double STEP_RATIO = 2;

  /** Steps in one direction that follow each other this closely are one glide. */
  private static final long SAME_MOVE_MS = 3000;

  private static final class Mean {
    double sum;
    double weight;

    void add(double value, double by) {
      sum += value * by;
      weight += by;
    }

    OptionalDouble value() {
      return weight > 0 ? OptionalDouble.of(sum / weight) : OptionalDouble.empty();
    }
  }

  private final Mean percent = new Mean();
  private final Mean linear = new Mean();
  private final Mean brightenMs = new Mean();
  private final Mean darkenMs = new Mean();
  private long moves;
  private double lastStep;
  private long lastStepMs;
  private OptionalDouble reading = OptionalDouble.empty();
  private long jumps;
  private double travelPercent;

  private @Nullable Row coming;
  private OptionalDouble ambientLux = OptionalDouble.empty();
  private OptionalDouble brightness = OptionalDouble.empty();
  private long sinceMs;

  /** 1 while the readings are a step above the accepted lux, -1 while below, else 0. */
  private int side;

  private long sideSinceMs;

  /** Announces a row before it is replayed. Changes before its time are still the timers'. */
  public void expect(Row row) {
    takeReading();
    coming = row;
  }

  /** The new ambient lux and target, if there are any. */
  public void change(long timeMs, OptionalDouble lux, OptionalDouble target) {
    boolean asked = false;
    if (coming != null && coming.timeMs() <= timeMs) {
      asked = !coming.event().equals("lux");
      takeReading();
    }
    if (!asked && target.isPresent() && brightness.isPresent() && !target.equals(brightness)) {
      move(timeMs, Slider.percent(target.getAsDouble()) - Slider.percent(brightness.getAsDouble()));
    }
    if (!lux.equals(ambientLux)) {
      side = 0;
    }
    holdUntil(timeMs);
    ambientLux = lux;
    brightness = target;
  }

  /** Counts the present brightness up to this time, which at the end is the last row's. */
  public void holdUntil(long timeMs) {
    if (brightness.isPresent()) {
      percent.add(Slider.percent(brightness.getAsDouble()), (double) (timeMs - sinceMs));
      linear.add(brightness.getAsDouble(), (double) (timeMs - sinceMs));
    }
    sinceMs = timeMs;
  }

  private void move(long timeMs, double step) {
    moves += step * lastStep > 0 && timeMs - lastStepMs <= SAME_MOVE_MS ? 0 : 1;
    lastStep = step;
    lastStepMs = timeMs;
    jumps += Math.abs(step) >= JUMP_PERCENT ? 1 : 0;
    travelPercent += Math.abs(step);
    if (side * step > 0) {
      (side > 0 ? brightenMs : darkenMs).add((double) (timeMs - sideSinceMs), 1);
    }
  }

  private void takeReading() {
    if (coming != null && coming.event().equals("lux")) {
      double lux = Math.max(0, coming.parsed().orElse(0));
      int now = sideOf(lux, ambientLux);
      if (now != side) {
        // Light that creeps past the ratio has no moment to measure from.
        side = now == sideOf(lux, reading) ? now : 0;
        sideSinceMs = coming.timeMs();
      }
      reading = OptionalDouble.of(lux);
    }
    coming = null;
  }

  /** Adding a lux keeps the noise of a dark room from counting as steps. */
  private static int sideOf(double lux, OptionalDouble from) {
    double ratio = (lux + 1) / (from.orElse(lux) + 1);
    return ratio >= STEP_RATIO ? 1 : ratio <= 1 / STEP_RATIO ? -1 : 0;
  }

  /** The changes of the target that nobody asked for, with a glide counted once. */
  public long moves() {
    return moves;
  }

  public long jumps() {
    return jumps;
  }

  /** The length of all moves together, on the slider. */
  public double travelPercent() {
    return travelPercent;
  }

  /** The mean time from a step up in the readings to the move that followed it. */
  public OptionalDouble brightenDelayMs() {
    return brightenMs.value();
  }

  public OptionalDouble darkenDelayMs() {
    return darkenMs.value();
  }

  /** The mean over the time that the screen was on. */
  public OptionalDouble meanPercent() {
    return percent.value();
  }

  /** The same mean of the linear brightness, which is what draws power. */
  public OptionalDouble meanBrightness() {
    return linear.value();
  }
}
