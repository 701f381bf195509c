package nitsd.daemon;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import nitsd.curve.Slider;
import nitsd.curve.UserPoint;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.PanelState;
import nitsd.device.monitor.BudgetedBacklight;
import nitsd.device.monitor.WriteBudget;
import nitsd.linux.Loop;
import nitsd.policy.Event;
import nitsd.policy.Mode;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Reason;

/**
 * A monitor as a display. It has a controller like the panel's, and adds the rules for a screen
 * that comes with a level of its own, and whose buttons are used without our knowing.
 */
final class MonitorDisplay implements DisplayController.Observer {
  /** On the slider: a monitor that arrives this near to its curve is not moved onto it. */
  private static final double NEAR_ENOUGH = 0.1;

  /** Levels this close, as a fraction of the range, differ only by rounding. */
  private static final double SAME_FRACTION = 0.011;

  private final Loop loop;
  private final Displays displays;
  private final Consumer<UnaryOperator<KnownMonitor>> store;
  private final Loop.Timer keepTimer;
  private final DisplayController controller;
  private final BudgetedBacklight backlight;
  private final PrevailingLight light = new PrevailingLight();

  /** Whether its level is one that somebody else gave it while it was away. */
  private boolean setElsewhere;

  /** Whether the policy has yet to be told to keep the level at which it was found. */
  private boolean toKeep = true;

  private boolean stepping;

  /**
   * @param device makes the way to the monitor, which may need to know whom to tell of changes
   * @param store changes what is kept of the monitor
   */
  MonitorDisplay(
      Loop loop,
      Displays displays,
      Function<DisplayController, BacklightDevice> device,
      KnownMonitor known,
      Consumer<UnaryOperator<KnownMonitor>> store) {
    this.loop = loop;
    this.displays = displays;
    this.store = store;
    keepTimer = loop.timer(this::keepFoundLevel);
    controller = displays.newMonitor(known.name(), this);
    backlight = new BudgetedBacklight(loop, device.apply(controller), known.budget(), this::spent);
    setElsewhere = known.fraction().stream().noneMatch(this::isAtFraction);
    displays.add(controller, backlight);
  }

  DisplayController controller() {
    return controller;
  }

  /** The monitor's level has just been seen, so any use of its buttons comes after this. */
  void levelSeen() {
    light.restart(loop.nowMs());
    store.accept(known -> known.withFraction(fraction()));
  }

  private void spent(WriteBudget budget) {
    setElsewhere = false;
    store.accept(known -> known.withBudget(budget));
  }

  @Override
  public void dispatching(DisplayController display, Event event) {
    toKeep |= event instanceof Event.UserLoaded;
    if (event instanceof Event.UserRequest || event instanceof Event.Temporary) {
      stepping = event instanceof Event.UserSet choice && choice.via() == Event.Via.KEY;
    }
    if (event instanceof Event.ExternalWrite
        || event instanceof Event.SystemWrite
        || (event instanceof Event.UserSet choice && choice.via() != Event.Via.KEY)) {
      // A write that was waiting would undo this.
      backlight.cancel();
    }
  }

  @Override
  public void decided(DisplayController display) {
    PolicyStatus status = display.policyStatus();
    status.ambientLux().ifPresent(lux -> light.accept(loop.nowMs(), lux));
    if (toKeep) {
      backlight.cancelAutomatic();
    }
    if (toKeep && (status.ambientLux().isPresent() || isManual(status))) {
      keepTimer.after(0);
    }
  }

  /**
   * Nothing jumps when a monitor is taken over. With no lessons its level is the first. A level
   * that it got while it was away holds like a correction, but may be another computer's, so it
   * teaches nothing.
   */
  private void keepFoundLevel() {
    PolicyStatus status = controller.policyStatus();
    if (isOff()) {
      return;
    }
    double found = found();
    double apart = Math.abs(Slider.position(found) - Slider.position(controller.status().target()));
    toKeep = false;
    if (isManual(status) ? setElsewhere : status.profile().corrections().isEmpty()) {
      controller.dispatch(new Event.MonitorSet(found, OptionalDouble.empty()));
    } else if ((setElsewhere || apart < NEAR_ENOUGH) && status.ambientLux().isPresent()) {
      UserPoint point = new UserPoint(status.ambientLux().getAsDouble(), found);
      controller.dispatch(new Event.CorrectionInForce(Optional.of(point)));
    }
    backlight.show(controller.status().target(), BacklightDevice.AT_ONCE, false);
  }

  /** A write was put off, as the monitor turned out to have been moved from this brightness. */
  void movedByOthers(double from, boolean byUser) {
    double target = controller.status().target();
    if (!byUser || isOff()) {
      controller.dispatch(new Event.MonitorSet(found(), light.longest(loop.nowMs())));
    } else if (stepping) {
      double position = Slider.position(found()) + Slider.position(target) - Slider.position(from);
      double stepped = backlight.levels().reachable(Slider.brightness(position));
      controller.dispatch(new Event.UserSet(stepped, Event.Via.KEY));
    } else {
      backlight.show(target, BacklightDevice.AT_ONCE, true);
    }
  }

  /** Passes on the write that ends a hold or the like, if there is one. */
  void close() {
    displays.remove(controller);
    keepTimer.cancel();
    toKeep = false;
    backlight.finish();
    levelSeen();
  }

  /** The target of a screen that is off is 0, and must never be written. */
  private boolean isOff() {
    return controller.policyStatus().decision().reason() == Reason.OFF;
  }

  private double found() {
    return backlight.levels().reachable(backlight.state().brightness());
  }

  private double fraction() {
    PanelState state = backlight.state();
    return (double) state.level() / state.maxLevel();
  }

  private boolean isAtFraction(double other) {
    return Math.abs(fraction() - other) < SAME_FRACTION;
  }

  private static boolean isManual(PolicyStatus status) {
    return status.preferences().mode() == Mode.MANUAL;
  }
}
