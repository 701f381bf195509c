package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.device.Hardware;
import nitsd.device.LightSource;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.BacklightSettings;
import nitsd.light.SamplingRequest;
import nitsd.policy.Event;
import nitsd.policy.KeyPress;
import nitsd.policy.PolicySettings;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Presence;
import org.jspecify.annotations.Nullable;

/**
 * Every display, and what they share: it gives each what the hardware reports, and gives the
 * hardware what they need of it together.
 */
final class Displays implements Hardware.Listener, DisplayController.Observer {
  /** The id of the display that the machine's own backlight lights. */
  static final String PANEL = "panel";

  /** Hears what concerns the whole machine, beside each display's events. */
  interface Observer extends DisplayController.Observer {
    /** A light source, a backlight or a display has come, gone or failed, or has new settings. */
    default void devicesChanged() {}

    /** Another user has the seat. The displays are about to load their files. */
    default void seatChanged() {}

    /** The main display has come on, perhaps after a sleep. */
    default void woke() {}

    /** The machine has resumed from sleep, whether or not a screen came on. */
    default void resumed() {}

    /** A monitor may have been plugged in or unplugged. */
    default void outputsChanged() {}
  }

  private final DaemonEnvironment environment;
  private final UserFiles files;
  private final AccessPolicy access;
  private final WallClock clock;
  private final Hardware hardware;
  private final SessionPresence sessions;
  private final List<DisplayController> all = new ArrayList<>();
  private final List<DisplayController.Observer> displayObservers = new ArrayList<>();
  private final List<Observer> observers = new ArrayList<>();
  private final DisplayController panel;
  private final DesktopHandover desktop;
  private final CameraTriggers camera;
  private Config config;
  private Event.Power power = Event.Power.MAINS;
  private Optional<SamplingRequest> sampling = Optional.empty();
  private OptionalDouble ambientLux = OptionalDouble.empty();

  private boolean lidShut;
  private boolean sensorCovered;
  private boolean panelOn = true;
  private boolean started;

  Displays(DaemonEnvironment environment, UserFiles files, AccessPolicy access, Config config) {
    this.environment = environment;
    this.files = files;
    this.access = access;
    clock = new WallClock(environment);
    sessions = new SessionPresence(access, this::updatePresence);
    this.config = config;
    displayObservers.add(this);
    panel =
        new DisplayController(
            environment, files, PANEL, PolicyKeys.settings(config), displayObservers);
    all.add(panel);
    desktop = new DesktopHandover(environment, access, panel);
    hardware =
        new Hardware(
            environment.loop(),
            environment.root(),
            environment.bus(),
            BacklightKeys.devices(config),
            environment.log(),
            environment.dryRun(),
            this);
    camera = new CameraTriggers(environment, hardware, all);
    displayObservers.add(camera);
  }

  void observe(Observer observer) {
    observers.add(observer);
    displayObservers.add(observer);
  }

  void start() {
    syncWallClock();
    camera.configure(config);
    panel.seat(access.user());
    hardware.start();
    started = true;
    devicesChanged();
  }

  /** The panel first, whether or not it has a backlight, and then each monitor that is driven. */
  List<DisplayController> all() {
    return List.copyOf(all);
  }

  DisplayController panel() {
    return panel;
  }

  /** The displays whose level the desktop owns. */
  DesktopHandover desktop() {
    return desktop;
  }

  /** The display that a request concerns when it names none: the panel, or else a monitor. */
  DisplayController main() {
    return all.size() == 1 || panel.status().panel().isPresent() ? panel : all.get(1);
  }

  /** A monitor's controller, which does nothing until it is given to {@link #add}. */
  DisplayController newMonitor(String id, DisplayController.Observer owner) {
    List<DisplayController.Observer> own = new ArrayList<>(displayObservers);
    own.add(owner);
    PolicySettings settings = PolicyKeys.monitorEvent(config).settings();
    return new DisplayController(environment, files, id, settings, own);
  }

  /** Starts a monitor's display, up to date with all that the displays share. */
  void add(DisplayController display, BacklightDevice backlight) {
    display.attach(backlight, false);
    display.seat(access.user());
    all.add(display);
    syncWallClock();
    display.dispatch(power);
    display.dispatch(new Event.PresenceChanged(panel.policyStatus().presence()));
    camera.snapshot().forEach(display::dispatch);
    display.power().lid(lidShut);
    display.dispatch(new Event.SensorCovered(sensorCovered));
    panel
        .policyStatus()
        .pauseEndMs()
        .ifPresent(endMs -> display.dispatch(new Event.Pause(endMs - environment.policyMs())));
  }

  void remove(DisplayController display) {
    all.remove(display);
    display.close();
    display.attach(null, false);
    devicesChanged();
  }

  SessionPresence sessions() {
    return sessions;
  }

  void devicesChanged() {
    observers.forEach(Observer::devicesChanged);
  }

  Event.Configure configuration(DisplayController display) {
    return display.equals(panel) ? PolicyKeys.event(config) : PolicyKeys.monitorEvent(config);
  }

  BacklightSettings backlightSettings() {
    return BacklightKeys.settings(config);
  }

  BacklightSettings.Tuning monitorTuning(String name) {
    return BacklightKeys.monitorTuning(config, name);
  }

  void configure(Config next) {
    config = next;
    hardware.configure(BacklightKeys.devices(config));
    devicesChanged();
    all().forEach(display -> display.dispatch(configuration(display)));
    syncWallClock();
    camera.configure(config);
  }

  CameraTriggers camera() {
    return camera;
  }

  LightSource.Status light() {
    return hardware.lightSources().inUse().status();
  }

  /** Whether the lid is shut over the light source in use. */
  boolean isSensorCovered() {
    return sensorCovered;
  }

  /** Why the panel has no backlight; null if it has one. */
  @Nullable String backlightProblem() {
    return hardware.backlightProblem();
  }

  /** Leaves each screen as it would be with no temporary state. */
  void close() {
    all.forEach(DisplayController::close);
    hardware.close();
  }

  @Override
  public void event(Event event) {
    if (event instanceof Event.Power state) {
      power = state;
    }
    int concerned = event instanceof Event.Proximity ? 1 : all.size();
    for (int i = 0; i < concerned; i++) {
      all.get(i).dispatch(event);
    }
  }

  @Override
  public void lux(double lux) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).lux(lux);
    }
  }

  @Override
  public void key(KeyPress press) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).key(press);
    }
  }

  @Override
  public void sensorChanged() {
    hardware.lightSources().steer();
    followLid();
    devicesChanged();
  }

  @Override
  public void panel(@Nullable BacklightDevice device) {
    desktop.panel(device, started);
    devicesChanged();
  }

  @Override
  public void written(double brightness, double replaced, boolean byFirmwareKey) {
    updatePresence();
    desktop.written(brightness, replaced, byFirmwareKey);
  }

  @Override
  public void pointerUsed() {
    tellPresence(Presence.ACTIVE);
  }

  /** The session's word counts first, and else the pointers'. */
  private void updatePresence() {
    Presence said = sessions.presence();
    desktop.presence(said != Presence.IDLE);
    tellPresence(said == Presence.UNKNOWN ? hardware.pointers().presence() : said);
  }

  private void tellPresence(Presence presence) {
    if (presence != panel.policyStatus().presence()) {
      event(new Event.PresenceChanged(presence));
    }
  }

  @Override
  public void screenPowerMayHaveChanged() {
    all.forEach(display -> display.power().refresh());
  }

  @Override
  public void outputsChanged() {
    observers.forEach(Observer::outputsChanged);
  }

  @Override
  public void lid(boolean shut) {
    lidShut = shut;
    all.forEach(display -> display.power().lid(shut));
    followLid();
  }

  /** The last reading before the lid shut is of the dark under it, and must not stand. */
  private void followLid() {
    boolean covered = hardware.lightSources().areCovered();
    if (covered != sensorCovered) {
      sensorCovered = covered;
      all().stream()
          .filter(display -> !covered || display.isExternal())
          .forEach(display -> display.dispatch(new Event.SensorCovered(covered)));
    }
  }

  @Override
  public void asleep(boolean sleeping) {
    all.forEach(display -> display.power().asleep(sleeping));
    if (!sleeping) {
      observers.forEach(Observer::resumed);
    }
  }

  @Override
  public void seat(OptionalInt uid) {
    int before = access.user();
    access.take(uid);
    if (access.user() != before) {
      observers.forEach(Observer::seatChanged);
      all.forEach(display -> display.seat(access.user()));
      updatePresence();
      if (started) {
        event(new Event.Session(Event.SessionChange.LOGIN));
      }
    }
  }

  @Override
  public void console(boolean inFront) {
    access.console(inFront);
    updatePresence();
    desktop.update();
  }

  @Override
  public void dispatching(DisplayController display, Event event) {
    if (clock.isOutOfDate() && !(event instanceof Event.Screen)) {
      syncWallClock();
    }
  }

  @Override
  public void decided(DisplayController display) {
    Optional<SamplingRequest> wanted = fastestSampling();
    if (!wanted.equals(sampling)) {
      sampling = wanted;
      hardware.lightSources().sample(wanted);
    }
    if (display.equals(panel)) {
      followPanel(panel.policyStatus());
    }
  }

  private void followPanel(PolicyStatus status) {
    if (status.ambientLux().isPresent() && !status.ambientLux().equals(ambientLux)) {
      hardware.ambientLux(status.ambientLux().getAsDouble());
    }
    ambientLux = status.ambientLux();
    hardware.pointers().watch(status.awaitsUser() && sessions.presence() == Presence.UNKNOWN);
    hardware.userAway(sessions.presence() == Presence.IDLE);
    boolean woke = panel.power().isOn() && !panelOn;
    panelOn = panel.power().isOn();
    hardware.followPanel(panelOn, status.covered());
    if (woke) {
      syncWallClock();
      observers.forEach(Observer::woke);
    }
  }

  /** As often as any display asks, and with no reading left out that any wants. */
  private Optional<SamplingRequest> fastestSampling() {
    Optional<SamplingRequest> fastest = Optional.empty();
    for (int i = 0; i < all.size(); i++) {
      Optional<SamplingRequest> own = all.get(i).policyStatus().sampling();
      if (own.isPresent()) {
        fastest = fastest.isEmpty() ? own : Optional.of(fastest.get().and(own.get()));
      }
    }
    return fastest;
  }

  private void syncWallClock() {
    clock.tell(panel.policyStatus().settings().shading(), this::event);
  }
}
