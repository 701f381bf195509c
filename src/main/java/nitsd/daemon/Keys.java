package nitsd.daemon;

import java.util.OptionalDouble;
import nitsd.curve.Slider;
import nitsd.device.input.BrightnessKey;
import nitsd.linux.Loop;
import nitsd.policy.Event;
import nitsd.policy.KeyPressArbiter;
import nitsd.policy.Mode;
import nitsd.policy.Policy;
import nitsd.policy.Reason;
import nitsd.policy.Transition;

/** Turns brightness keys, {@code nitsd up} and other programs' writes into the policy's events. */
final class Keys implements KeyPressArbiter.Outcome {
  /** Where the cycle key starts again, in percent. */
  private static final double CYCLE_START = 20;

  /** systemd-backlight writes to each new backlight within this time of its appearing. */
  private static final long RESTORER_MS = 5_000;

  private final Loop loop;
  private final DisplayController display;
  private final KeyPressArbiter presses = new KeyPressArbiter(this);
  private final Loop.Timer timer;
  private long deafUntilMs = Long.MIN_VALUE;
  private long restorerUntilMs = Long.MIN_VALUE;

  Keys(Loop loop, DisplayController display) {
    this.loop = loop;
    this.display = display;
    timer = loop.timer(this::tick);
  }

  void pressed(BrightnessKey key, String device, boolean repeat) {
    if (key == BrightnessKey.UP || key == BrightnessKey.DOWN) {
      presses.press(loop.nowMs(), key == BrightnessKey.UP ? 1 : -1, device, repeat);
      timer.at(presses.dueMs());
    } else if (!repeat && loop.nowMs() >= deafUntilMs) {
      deafUntilMs = loop.nowMs() + KeyPressArbiter.TWIN_MS;
      rareKey(key);
    }
  }

  void command(int direction, long ageMs) {
    presses.command(loop.nowMs(), direction, ageMs);
    tick();
  }

  void written(double brightness, boolean byFirmwareKey) {
    if (!presses.written(loop.nowMs(), brightness, byFirmwareKey)) {
      unexplained(brightness);
    }
    timer.at(presses.dueMs());
  }

  /** A backlight has been plugged in, so the next write is probably an old level and no wish. */
  void expectRestorer() {
    restorerUntilMs = loop.nowMs() + RESTORER_MS;
  }

  private void unexplained(double brightness) {
    Policy policy = display.policy();
    boolean knowsBetter =
        policy.decision().reason() != Reason.OFF
            && (policy.ambientLux().isPresent() || policy.preferences().mode() == Mode.MANUAL);
    boolean restored = loop.nowMs() < restorerUntilMs;
    restorerUntilMs = Long.MIN_VALUE;
    if (restored && knowsBetter) {
      display.show(Transition.FAST);
    } else {
      display.dispatch(
          new Event.ExternalWrite(brightness, OptionalDouble.of(display.machine().replaced())));
    }
  }

  void forgetDesktop() {
    presses.forgetDesktop();
    timer.cancel();
  }

  @Override
  public boolean step(int direction) {
    double from = display.stepOrigin();
    double to = display.machine().step(from, direction);
    choose(to);
    return to != from;
  }

  @Override
  public void answered(double brightness) {
    display.dispatch(new Event.UserSet(brightness, Event.Via.ANSWERED_KEY));
  }

  private void rareKey(BrightnessKey key) {
    if (key == BrightnessKey.AUTO) {
      boolean auto = display.policy().preferences().mode() == Mode.AUTO;
      display.dispatch(new Event.SetMode(auto ? Mode.MANUAL : Mode.AUTO));
    } else if (key != BrightnessKey.CYCLE) {
      choose(key == BrightnessKey.MAX ? 1 : 0);
    } else if (!step(1)) {
      choose(Slider.fromPercent(CYCLE_START));
    }
  }

  private void choose(double brightness) {
    display.dispatch(new Event.UserSet(display.machine().reachable(brightness), Event.Via.KEY));
  }

  private void tick() {
    presses.tick(loop.nowMs());
    timer.at(presses.dueMs());
  }
}
