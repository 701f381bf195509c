package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import nitsd.config.TimeZoneLocation;
import nitsd.curve.Slider;
import nitsd.device.Hardware;
import nitsd.device.backlight.PanelState;
import nitsd.light.SamplingRequest;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.night.Place;
import nitsd.policy.Decision;
import nitsd.policy.Event;
import nitsd.policy.Policy;
import nitsd.policy.PolicySettings;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Reason;
import nitsd.policy.Transition;
import nitsd.text.EnumNames;
import nitsd.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Gives events to the policy, and its decisions to the machine. Nothing else moves the screen. */
final class DisplayController {
  private static final long CLOCK_DRIFT_MS = 2_000;

  private final Loop loop;
  private final Hardware machine;
  private final Policy policy;
  private final TimeZoneLocation whereabouts;
  private final Log log;
  private final boolean dryRun;
  private final Loop.Timer timer;
  private final List<Runnable> observers = new ArrayList<>();
  private Consumer<Event> recorder = event -> {};
  private long wallOffsetMs;
  private @Nullable SamplingRequest pace;
  private OptionalDouble ambientLux = OptionalDouble.empty();
  private boolean covered;
  private boolean belowFloor;

  /** Whether the user asked for the level that the screen is on its way to. */
  private boolean asked;

  DisplayController(DaemonEnvironment around, Hardware machine, PolicySettings settings) {
    loop = around.loop();
    log = around.log();
    dryRun = around.dryRun();
    whereabouts = new TimeZoneLocation(around.root().folder());
    this.machine = machine;
    policy = new Policy(nowMs(), settings);
    timer = loop.timer(this::tick);
  }

  /** The policy's time. It counts sleep, so that a pause or a short-term lesson can end in it. */
  long nowMs() {
    return loop.kernel().bootMs();
  }

  Policy policy() {
    return policy;
  }

  Hardware machine() {
    return machine;
  }

  /** The observer runs after every event, so it must be cheap when nothing concerns it. */
  void observe(Runnable observer) {
    observers.add(observer);
  }

  void recordTo(Consumer<Event> events) {
    recorder = events;
  }

  void dispatch(Event event) {
    long nowMs = nowMs();
    if (Math.abs(wallMs() - nowMs - wallOffsetMs) > CLOCK_DRIFT_MS) {
      tellTime();
    }
    // A sleep that nobody announced is heard of afterwards, and no wait may have ended in it.
    if (policy.dueMs() < nowMs && !(event instanceof Event.Screen)) {
      show(policy.tick(nowMs));
    }
    if (event instanceof Event.ExternalWrite
        || (event instanceof Event.UserSet choice && choice.via() == Event.Via.ANSWERED_KEY)) {
      asked = false;
    }
    handle(event);
  }

  /** Tells the policy the wall-clock time and, where twilight needs it, the time zone's place. */
  void tellTime() {
    long wallMs = wallMs();
    wallOffsetMs = wallMs - nowMs();
    handle(new Event.Clock(wallMs));
    Optional<Place> place = place();
    if (place.isPresent()) {
      handle(new Event.Location(place.get()));
    } else if (policy.settings().shading().twilight()) {
      log.warn("twilight is off, as the time zone names no place; set [location] to use it");
    }
  }

  long wallMs() {
    return loop.kernel().wallMs();
  }

  /** Twilight's place; empty where it is off. */
  Optional<Place> place() {
    PolicySettings.Shading shading = policy.settings().shading();
    return shading.twilight() ? whereabouts.place(shading.place()) : Optional.empty();
  }

  /** Carries out the policy's latest decision. Call it after any direct call of the policy. */
  void show(Transition motion) {
    PolicyStatus now = policy.circumstances();
    if (now.belowFloor() != belowFloor) {
      belowFloor = now.belowFloor();
      machine.liftFloor(belowFloor);
    }
    if (motion != Transition.NONE && machine.panel() != null) {
      move(motion);
    }
    if (now.covered() != covered) {
      covered = now.covered();
      machine.blank(covered);
    }
    steerSensor();
    long dueMs = policy.dueMs();
    timer.at(dueMs == Long.MAX_VALUE ? dueMs : loop.nowMs() + dueMs - nowMs());
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).run();
    }
  }

  /** The brightness that the screen has or is moving to, within the device's limits. */
  double target() {
    Decision decision = policy.decision();
    boolean asItIs =
        belowFloor || decision.reason() == Reason.OFF || decision.reason() == Reason.EXTERNAL;
    return asItIs ? decision.brightness() : machine.reachable(decision.brightness());
  }

  /** Where a key steps from: the end of the user's own last step, or else what they see. */
  double stepOrigin() {
    PanelState panel = machine.panel();
    return asked || dryRun || panel == null ? target() : panel.brightness();
  }

  /** Ends the temporary states, since nobody would be left to end them. */
  void close() {
    show(policy.stop(nowMs()));
    timer.cancel();
  }

  private void handle(Event event) {
    recorder.accept(event);
    show(policy.handle(nowMs(), event));
  }

  private void tick() {
    show(policy.tick(nowMs()));
  }

  private void move(Transition motion) {
    Decision decision = policy.decision();
    PolicySettings.Rates rates = policy.settings().rates();
    asked = motion != Transition.SLOW;
    machine.show(
        decision.brightness(),
        motion == Transition.AT_ONCE ? Hardware.AT_ONCE : asked ? rates.fast() : rates.slow());
    if (dryRun) {
      String percent = Numbers.upTo(Slider.percent(target()), 1);
      log.info("would show " + percent + " % (" + EnumNames.of(decision.reason()) + ")");
    }
  }

  private void steerSensor() {
    SamplingRequest wanted = policy.pace();
    if (wanted == null && pace != null) {
      machine.rest();
    } else if (wanted != null && !wanted.equals(pace)) {
      machine.sense(wanted);
    }
    pace = wanted;
    OptionalDouble lux = policy.ambientLux();
    if (lux.isPresent() && !lux.equals(ambientLux)) {
      machine.ambient(lux.getAsDouble());
    }
    ambientLux = lux;
  }
}
