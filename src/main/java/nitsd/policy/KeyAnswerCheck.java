package nitsd.policy;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import nitsd.curve.Slider;

/**
 * Whether a write can be the step that a key asked for. A desktop that keeps a level of its own
 * steps from that, and so may answer "brighter" with a darker screen. Our own step replaces such an
 * answer.
 */
public final class KeyAnswerCheck {
  /**
   * Desktops step by up to a tenth of the raw range or of the slider, and firmware by a seventh.
   */
  private static final double LARGEST_STEP = 0.16;

  private static final double LARGEST_SLIDER_STEP = 0.11;

  /** Rounding, and a ramp that moved on after the desktop had looked. In slider positions. */
  private static final double SLACK = 0.015;

  /** The presses and their answers so far follow one another closely. */
  private final TimeWindow burst = new TimeWindow();

  private double lowest;
  private double highest;
  private int ups;
  private int downs;
  private double ownStep;
  private boolean accepted;
  private boolean rejected;

  /**
   * Notes a press.
   *
   * @param step gives the brightness one step on from another
   * @param origins where our own step starts, and then every brightness from which a right answer
   *     might: what is shown, and what a dimmer would restore
   */
  public void pressed(long nowMs, int direction, DoubleUnaryOperator step, double... origins) {
    boolean first = !burst.contains(nowMs);
    if (first) {
      lowest = origins[0];
      highest = origins[0];
      for (double origin : origins) {
        lowest = Math.min(lowest, origin);
        highest = Math.max(highest, origin);
      }
      ups = 0;
      downs = 0;
      rejected = false;
    }
    ownStep = step.applyAsDouble(first || (accepted && !rejected) ? origins[0] : ownStep);
    ups += direction > 0 ? 1 : 0;
    downs += direction < 0 ? 1 : 0;
    accepted = false;
    burst.open(nowMs, KeyPressArbiter.ANSWER_MS + 1);
  }

  /**
   * The brightness that should stand in place of this answer; empty if the answer is right.
   *
   * @param oneLevel the brightness of one raw level, which is a step however large
   */
  public OptionalDouble replacement(long nowMs, double answer, double oneLevel) {
    if (!burst.contains(nowMs)) {
      return OptionalDouble.empty();
    }
    if (!burst.contains(nowMs + KeyPressArbiter.EARLY_MS)) {
      burst.open(nowMs, KeyPressArbiter.EARLY_MS + 1);
    }
    double step = Math.max(LARGEST_STEP, 1.01 * oneLevel);
    rejected |=
        isBeyond(highest, answer, ups, step, 1) || isBeyond(lowest, answer, downs, step, -1);
    accepted = !rejected;
    return rejected ? OptionalDouble.of(ownStep) : OptionalDouble.empty();
  }

  private static boolean isBeyond(
      double origin, double answer, int presses, double step, int direction) {
    double onSlider = direction * (Slider.position(answer) - Slider.position(origin));
    return onSlider > SLACK + presses * LARGEST_SLIDER_STEP
        && direction * (answer - origin) > presses * step;
  }
}
