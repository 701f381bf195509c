package nitsd.daemon;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.curve.Slider;
import nitsd.device.ScreenCause;
import nitsd.device.ScreenPower;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.Levels;
import nitsd.device.backlight.ScaleInUse;
import nitsd.learn.LearnedSummary;
import nitsd.linux.Loop;
import nitsd.policy.AutoBrightnessExplanation;
import nitsd.policy.BrightnessKey;
import nitsd.policy.CurvePoint;
import nitsd.policy.Decision;
import nitsd.policy.Event;
import nitsd.policy.KeyPress;
import nitsd.policy.Policy;
import nitsd.policy.PolicySettings;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Reason;
import nitsd.policy.Transition;
import nitsd.text.EnumNames;
import nitsd.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One display. It owns the policy, the keys, the stored profile and the backlight: events go to the
 * policy, and its decisions to the backlight. Nothing else moves the screen.
 */
final class DisplayController {
  /** Hears after every event, so it must be cheap when nothing concerns it. */
  interface Observer {
    /** The policy is about to get this event. */
    default void dispatching(DisplayController display, Event event) {}

    default void decided(DisplayController display) {}
  }

  private final DaemonEnvironment environment;
  private final Loop loop;
  private final UserFiles userFiles;
  private final String id;
  private final List<Observer> observers;
  private final Policy policy;
  private final BrightnessKeyHandler keys;
  private final ScreenPower power;
  private final Loop.Timer policyTimer;

  private PolicyStatus status;
  private @Nullable BacklightDevice backlight;
  private @Nullable DisplayFiles files;
  private Optional<ScaleInUse> scale = Optional.empty();
  private ScreenCause offCause = ScreenCause.PANEL_POWER;

  /** Whether the user asked for the brightness that the screen is on its way to. */
  private boolean asked;

  /**
   * @param id {@link Displays#PANEL}, or a monitor's name
   */
  DisplayController(
      DaemonEnvironment environment,
      UserFiles userFiles,
      String id,
      PolicySettings settings,
      List<Observer> observers) {
    this.environment = environment;
    this.userFiles = userFiles;
    this.id = id;
    this.observers = observers;
    loop = environment.loop();
    policy = new Policy(environment.policyMs(), settings);
    status = policy.status();
    power = new ScreenPower(loop, environment.root().isReal(), this::screenChanged);
    policyTimer = loop.timer(this::tickPolicy);
    keys = new BrightnessKeyHandler(loop, this);
  }

  /** What a request's {@code display} field calls it. */
  String id() {
    return id;
  }

  /** Whether it is a monitor, which stays on under a shut lid. */
  boolean isExternal() {
    return backlight != null && backlight.isExternal();
  }

  void dispatch(Event event) {
    // A sleep that nobody announced is heard of afterwards, and no wait may have ended in it.
    if (!(event instanceof Event.Screen)) {
      runOverdueTimers();
    }
    if (event instanceof Event.ExternalWrite
        || event instanceof Event.SystemWrite
        || (event instanceof Event.UserSet choice
            && (choice.via() == Event.Via.ANSWERED_KEY || choice.via() == Event.Via.SLIDER))) {
      asked = false;
    }
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).dispatching(this, event);
    }
    boolean byUser =
        event instanceof Event.UserRequest
            || event instanceof Event.Temporary
            || event instanceof Event.Stop;
    carryOut(policy.handle(environment.policyMs(), event), byUser);
  }

  /** Switches to this user's settings and lessons. */
  void seat(int uid) {
    keys.reset();
    String firstKey = backlight == null ? "internal" : backlight.state().key();
    load(uid, files == null ? firstKey : files.panelKey());
  }

  /**
   * Drives this backlight from now on, with the lessons that are stored for it.
   *
   * @param hotplugged whether it appeared after the daemon had started
   */
  void attach(@Nullable BacklightDevice device, boolean hotplugged) {
    boolean replaces = backlight != null || hotplugged;
    if (device != null && device.scale().isPresent() && !device.scale().equals(scale)) {
      // The stored brightnesses are converted before any reaches the new backlight.
      backlight = null;
      scale = device.scale();
      if (files != null) {
        load(files.uid(), device.state().key());
      }
    }
    backlight = device;
    power.watch(device);
    if (device == null) {
      carryOut(Transition.NONE, false);
      return;
    }
    if (!device.hasPower()) {
      // First, so that nothing is written to a screen that is off.
      power.refresh();
    }
    device.liftFloor(status.belowFloor());
    device.blank(status.covered());
    dispatch(new Event.PanelAdded(device.state().brightness(), hotplugged));
    if (files != null && !files.panelKey().equals(device.state().key())) {
      load(files.uid(), device.state().key());
    }
    if (replaces && power.isOn()) {
      device.rewrite();
    }
  }

  /** Whether the screen is on. Tell it of the lid and of sleep. */
  ScreenPower power() {
    return power;
  }

  void lux(double lux) {
    power.refreshIfStale();
    if (power.isOn()) {
      dispatch(new Event.Lux(lux));
    }
  }

  void key(KeyPress press) {
    power.refresh();
    boolean steps = press.key() == BrightnessKey.UP || press.key() == BrightnessKey.DOWN;
    if (!(steps && backlight != null && backlight.answersKeys())) {
      keys.press(press);
    }
  }

  /** {@code nitsd up} or {@code down}, from a process that started {@code ageMs} ago. */
  void stepCommand(int direction, long ageMs) {
    keys.command(direction, ageMs);
  }

  /** One step for a key that the desktop could not answer, as its range had ended. */
  void stepDown() {
    keys.step(-1);
  }

  /** Somebody else has set the backlight. A write in the dark comes before the screen's waking. */
  void written(double brightness, double replaced, boolean byFirmwareKey) {
    power.noticeOff();
    if (!keys.written(brightness, replaced, byFirmwareKey)) {
      dispatch(new Event.ExternalWrite(brightness, OptionalDouble.of(replaced)));
    }
  }

  /** The brightness that the device has at this moment. */
  double shown() {
    return backlight == null || environment.dryRun() ? target() : backlight.state().brightness();
  }

  /** Where a key steps from: the end of the user's own last step, or else what they see. */
  double stepOrigin() {
    return asked ? target() : shown();
  }

  PolicyStatus policyStatus() {
    return status;
  }

  DisplayStatus status() {
    Optional<BacklightDevice> device = Optional.ofNullable(backlight);
    return new DisplayStatus(
        status,
        device.map(BacklightDevice::state),
        target(),
        offCause,
        device.map(BacklightDevice::problem));
  }

  Levels levels() {
    return backlight == null ? Levels.IDEAL : backlight.levels();
  }

  Optional<AutoBrightnessExplanation> explain() {
    return policy.explain();
  }

  LearnedSummary learned() {
    return policy.learned();
  }

  CurvePoint curveAt(double lux) {
    return policy.curveAt(lux);
  }

  /** The events that bring a new policy to the present state. */
  List<Event> snapshot() {
    return policy.snapshot(environment.policyMs());
  }

  /** The files of the user at the seat. */
  DisplayFiles files() {
    return Objects.requireNonNull(files);
  }

  /** Ends the temporary states, since nobody would be left to end them. */
  void close() {
    dispatch(new Event.Stop());
    releaseFiles();
    policyTimer.cancel();
    keys.reset();
    power.close();
  }

  private void load(int uid, String panelKey) {
    runOverdueTimers();
    releaseFiles();
    String preferencesName =
        id.equals(Displays.PANEL) ? "preferences.json" : "preferences-" + panelKey + ".json";
    DisplayFiles next =
        new DisplayFiles(
            uid,
            panelKey,
            scale,
            userFiles.preferences(uid, preferencesName),
            userFiles.profile(uid, panelKey));
    dispatch(next.load(status.settings().automatic().curve()));
    files = next;
  }

  private void releaseFiles() {
    if (files != null) {
      userFiles.release(files.preferences());
      userFiles.release(files.profile());
      files = null;
    }
  }

  private void screenChanged(boolean on, ScreenCause cause) {
    offCause = cause;
    dispatch(new Event.Screen(on));
    if (on && backlight != null) {
      backlight.rewrite();
    }
  }

  private void runOverdueTimers() {
    if (policy.dueMs() < environment.policyMs()) {
      tickPolicy();
    }
  }

  private void tickPolicy() {
    // Only the end of something that the user asked for, such as a boost, comes fast from a timer.
    Transition transition = policy.tick(environment.policyMs());
    carryOut(transition, transition == Transition.FAST);
  }

  private void carryOut(Transition transition, boolean byUser) {
    PolicyStatus before = status;
    status = policy.status();
    if (backlight != null) {
      if (status.belowFloor() != before.belowFloor()) {
        backlight.liftFloor(status.belowFloor());
      }
      if (transition != Transition.NONE) {
        move(backlight, transition, byUser);
      }
      if (status.covered() != before.covered()) {
        backlight.blank(status.covered());
      }
    }
    power.sensing(status.sampling().isPresent());
    long dueMs = policy.dueMs();
    policyTimer.at(dueMs == Long.MAX_VALUE ? dueMs : loop.nowMs() + dueMs - environment.policyMs());
    if (files != null) {
      files.follow(status);
    }
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).decided(this);
    }
  }

  private void move(BacklightDevice device, Transition transition, boolean byUser) {
    PolicySettings.Rates rates = status.settings().rates();
    boolean fast = transition != Transition.SLOW;
    // A monitor may put off any other change, or leave it out.
    asked = fast && (byUser || !device.isExternal());
    double rate =
        transition == Transition.AT_ONCE
            ? BacklightDevice.AT_ONCE
            : fast ? rates.fast() : rates.slow();
    Decision decision = status.decision();
    device.show(decision.brightness(), rate > 0 ? rate : BacklightDevice.AT_ONCE, byUser);
    if (environment.dryRun()) {
      String percent = Numbers.upTo(Slider.percent(target()), 1);
      environment
          .log()
          .info("would show " + percent + " % (" + EnumNames.of(decision.reason()) + ")");
    }
  }

  private double target() {
    Decision decision = status.decision();
    boolean asItIs =
        status.belowFloor()
            || decision.reason() == Reason.OFF
            || decision.reason() == Reason.EXTERNAL;
    return asItIs ? decision.brightness() : levels().reachable(decision.brightness());
  }
}
