package nitsd.daemon;

import java.util.OptionalDouble;
import nitsd.curve.Slider;
import nitsd.device.backlight.Levels;
import nitsd.linux.Loop;
import nitsd.policy.BrightnessKey;
import nitsd.policy.Event;
import nitsd.policy.KeyAnswerCheck;
import nitsd.policy.KeyPress;
import nitsd.policy.KeyPressArbiter;
import nitsd.policy.Mode;

/** Turns one display's brightness keys, and other programs' answers to them, into its events. */
final class BrightnessKeyHandler implements KeyPressArbiter.Outcome {
  /** Where the cycle key starts again, in percent. */
  private static final double CYCLE_START = 20;

  private final Loop loop;
  private final DisplayController display;
  private final KeyPressArbiter arbiter = new KeyPressArbiter(this);
  private final KeyAnswerCheck answers = new KeyAnswerCheck();
  private final Loop.Timer timer;

  /** What the screen had before the latest write by somebody else. */
  private double replaced;

  /** Whether that was the firmware's own step, which is never a desktop's stale level. */
  private boolean byFirmware;

  BrightnessKeyHandler(Loop loop, DisplayController display) {
    this.loop = loop;
    this.display = display;
    timer = loop.timer(this::tick);
  }

  void press(KeyPress press) {
    arbiter.press(loop.nowMs(), press);
    timer.at(arbiter.dueMs());
  }

  /** {@code nitsd up} or {@code down}, from a process that started {@code ageMs} ago. */
  void command(int direction, long ageMs) {
    arbiter.command(loop.nowMs(), direction, ageMs);
    tick();
  }

  /** Somebody else has set the backlight. Returns whether a key explains it. */
  boolean written(double brightness, double before, boolean byFirmwareKey) {
    replaced = before;
    byFirmware = byFirmwareKey;
    boolean explained = arbiter.written(loop.nowMs(), brightness, byFirmwareKey);
    timer.at(arbiter.dueMs());
    return explained;
  }

  /** Drops the presses that wait, and what is known of the desktop's answers. */
  void reset() {
    arbiter.forgetDesktop();
    timer.cancel();
  }

  @Override
  public void pressed(int direction, boolean alreadyAnswered) {
    double from = alreadyAnswered ? replaced : display.stepOrigin();
    double shown = alreadyAnswered ? replaced : display.shown();
    double undimmed = display.policyStatus().undimmed().orElse(from);
    Levels levels = display.levels();
    answers.pressed(
        loop.nowMs(), direction, origin -> levels.step(origin, direction), from, shown, undimmed);
  }

  @Override
  public boolean step(int direction) {
    double from = display.stepOrigin();
    double to = display.levels().step(from, direction);
    set(to);
    return to != from;
  }

  @Override
  public void answered(double brightness) {
    OptionalDouble own =
        answers.replacement(loop.nowMs(), brightness, 1.0 / display.levels().max());
    if (own.isPresent() && !byFirmware) {
      set(own.getAsDouble());
    } else {
      display.dispatch(new Event.UserSet(brightness, Event.Via.ANSWERED_KEY));
    }
  }

  @Override
  public void otherKey(BrightnessKey key) {
    if (key == BrightnessKey.AUTO) {
      boolean auto = display.policyStatus().preferences().mode() == Mode.AUTO;
      display.dispatch(new Event.SetMode(auto ? Mode.MANUAL : Mode.AUTO));
    } else if (key != BrightnessKey.CYCLE) {
      set(key == BrightnessKey.MAX ? 1 : 0);
    } else if (!step(1)) {
      set(Slider.fromPercent(CYCLE_START));
    }
  }

  private void set(double brightness) {
    display.dispatch(new Event.UserSet(display.levels().reachable(brightness), Event.Via.KEY));
  }

  private void tick() {
    arbiter.tick(loop.nowMs());
    timer.at(arbiter.dueMs());
  }
}
