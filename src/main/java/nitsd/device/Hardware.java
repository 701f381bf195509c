package nitsd.device;

import java.util.Optional;
import java.util.OptionalInt;
import nitsd.device.Hotplug.Kind;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.Backlights;
import nitsd.device.backlight.DpmsWatch;
import nitsd.device.input.InputListener;
import nitsd.device.input.Inputs;
import nitsd.device.input.Pointers;
import nitsd.device.led.Leds;
import nitsd.device.power.Power;
import nitsd.device.power.PowerState;
import nitsd.device.sensor.ProximitySensor;
import nitsd.linux.Bus;
import nitsd.linux.Log;
import nitsd.linux.LogindSeat;
import nitsd.linux.Loop;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import nitsd.policy.Event;
import org.jspecify.annotations.Nullable;

/**
 * The machine's devices: it finds them, follows them as they come and go, and rests them with the
 * screen. Readings and key presses go from each device straight to the listener. Everything here
 * belongs to the loop's thread.
 */
public final class Hardware implements AutoCloseable {
  /** What the hardware does. It starts awake, on mains, with the lid open and the seat empty. */
  public interface Listener extends LightSource.Listener, InputListener {
    /** Something that concerns every display, such as a change of power. */
    void event(Event event);

    /** The panel's backlight was found, was replaced or has gone. */
    void panel(@Nullable BacklightDevice panel);

    /** Somebody else has set the panel's backlight. Its ramp has stopped. */
    void written(double brightness, double replaced, boolean byFirmwareKey);

    /** A screen may have been turned on or off. */
    void screenPowerMayHaveChanged();

    /** A monitor may have been plugged in or unplugged. */
    default void outputsChanged() {}

    void lid(boolean shut);

    void asleep(boolean sleeping);

    void seat(OptionalInt uid);

    /** Whether the session in front is a text console. It follows each look at the seat. */
    default void console(boolean inFront) {}
  }

  private final Sysfs sysfs;
  private final Listener listener;
  private final Sleep sleep;
  private final Backlights backlights;
  private final DpmsWatch dpms;
  private final Inputs inputs;
  private final Pointers pointers;
  private final Hotplug hotplug;
  private final LightSources lightSources;
  private final ProximitySensor proximity;
  private final Optional<Leds> leds;
  private final Power power;
  private OptionalInt seat = OptionalInt.empty();
  private boolean started;
  private boolean lidEnabled;
  private boolean lidShut;
  private boolean onBattery;
  private boolean panelOn = true;
  private boolean panelCovered;

  /** With {@code dryRun}, no device is written. */
  public Hardware(
      Loop loop,
      Root root,
      Optional<Bus> bus,
      DeviceSettings settings,
      Log log,
      boolean dryRun,
      Listener listener) {
    this.listener = listener;
    lidEnabled = settings.lidEnabled();
    sysfs = new Sysfs(loop.kernel(), root);
    Changes changes = new Changes();
    // First, so that a resume is known before anything that happened during the sleep.
    sleep = new Sleep(loop, root, this::asleep);
    backlights = new Backlights(loop, sysfs, log, dryRun, settings.backlight(), changes);
    inputs = new Inputs(loop, sysfs, log, listener, changes);
    pointers = new Pointers(loop, sysfs, listener);
    hotplug = new Hotplug(loop, sysfs, changes);
    lightSources = new LightSources(loop, sysfs, bus, settings, log, dryRun, listener);
    dpms = new DpmsWatch(loop, sysfs, listener::screenPowerMayHaveChanged);
    lightSources.afterEachSample(dpms::look);
    proximity =
        new ProximitySensor(
            loop,
            sysfs,
            log,
            settings.proximity(),
            near -> listener.event(new Event.Proximity(near)));
    leds = dryRun ? Optional.empty() : Optional.of(new Leds(loop, sysfs, log, settings.leds()));
    power = new Power(loop, sysfs, this::powerChanged);
  }

  /** Finds the devices, and tells the listener of them before it returns. */
  public void start() {
    hotplug.start();
    started = true;
  }

  public void configure(DeviceSettings settings) {
    backlights.configure(settings.backlight());
    hotplug.of(Kind.BACKLIGHT).soon();
    lidEnabled = settings.lidEnabled();
    hotplug.of(Kind.INPUT).soon();
    lightSources.configure(settings);
    proximity.configure(settings.proximity());
    leds.ifPresent(lights -> lights.configure(settings.leds()));
  }

  public LightSources lightSources() {
    return lightSources;
  }

  public Pointers pointers() {
    return pointers;
  }

  /** The proximity sensor and the keyboard's light rest with the panel. */
  public void followPanel(boolean on, boolean covered) {
    boolean wasOn = panelOn;
    panelOn = on;
    panelCovered = covered;
    steerLeds();
    if (on != wasOn) {
      proximity.watch(on);
    }
    if (on && !wasOn) {
      // Only a panel in use shows which backlight is its own.
      hotplug.of(Kind.BACKLIGHT).soon();
    }
  }

  /** Whether the session says that the user is away, when an idle dimmer may hold the lights. */
  public void userAway(boolean away) {
    leds.ifPresent(lights -> lights.away(away));
  }

  /** Gives the keyboard's and the buttons' lights the accepted lux. */
  public void ambientLux(double lux) {
    leds.ifPresent(lights -> lights.ambientLux(lux));
  }

  /** Why no backlight was found for the panel; null if one was. */
  public @Nullable String backlightProblem() {
    return backlights.problem();
  }

  /** Ends a move in progress at once, on its target. */
  @Override
  public void close() {
    backlights.close();
    dpms.close();
    hotplug.close();
    sleep.close();
    inputs.close();
    pointers.close();
    power.close();
    proximity.close();
    lightSources.close();
    leds.ifPresent(Leds::close);
  }

  private void steerLeds() {
    leds.ifPresent(lights -> lights.screen(panelOn && !lidShut && !panelCovered));
  }

  private void powerChanged(PowerState state) {
    if (state.onBattery() != onBattery) {
      onBattery = state.onBattery();
      leds.ifPresent(Leds::powerChanged);
    }
    int charge = state.chargePercent().orElse(100);
    listener.event(new Event.Power(state.onBattery(), charge, state.lowPowerProfile()));
  }

  private void asleep(boolean sleeping) {
    if (!sleeping) {
      // The lid may have moved, and any device may have been reset.
      hotplug.of(Kind.INPUT).now();
      lightSources.resumed();
      hotplug.of(Kind.POWER).soon();
      hotplug.of(Kind.LED).soon();
    }
    listener.asleep(sleeping);
  }

  /** Acts on devices that come, go or change. */
  private final class Changes implements Backlights.Listener, Inputs.Listener, Hotplug.Listener {
    @Override
    public void keyboardLightKey() {
      leds.ifPresent(Leds::keyPressed);
    }

    @Override
    public void lidMoved() {
      boolean shut = lidEnabled && inputs.lidShut();
      if (shut != lidShut) {
        lidShut = shut;
        lightSources.lid(shut);
        listener.lid(shut);
        lightSources.steer();
        steerLeds();
      }
    }

    @Override
    public void lost() {
      hotplug.of(Kind.INPUT).afterFailure();
    }

    @Override
    public void written(double brightness, double replaced) {
      listener.written(brightness, replaced, hotplug.sawHotkey());
    }

    @Override
    public void panel(@Nullable BacklightDevice panel) {
      hotplug.refollow();
      listener.panel(panel);
    }

    @Override
    public void touched(boolean fileReplaced) {
      if (fileReplaced) {
        backlights.reopen();
      }
      if (!backlights.check()) {
        hotplug.of(Kind.BACKLIGHT).afterFailure();
      }
      listener.screenPowerMayHaveChanged();
    }

    @Override
    public void outputsChanged() {
      listener.event(new Event.Session(Event.SessionChange.MONITOR));
    }

    @Override
    public boolean rescan(Kind kind) {
      boolean complete = true;
      switch (kind) {
        case SEAT -> rescanSeat();
        case POWER -> power.rescan();
        case BACKLIGHT -> {
          complete = backlights.rescan();
          dpms.rescan();
          listener.outputsChanged();
          listener.screenPowerMayHaveChanged();
        }
        case INPUT -> {
          complete = inputs.rescan();
          pointers.rescan();
        }
        case SENSOR -> {
          lightSources.rescan();
          proximity.rescan();
        }
        case LED -> leds.ifPresent(Leds::rescan);
      }
      return complete;
    }

    private void rescanSeat() {
      OptionalInt uid = LogindSeat.activeUid(sysfs);
      if (!uid.equals(seat)) {
        seat = uid;
        leds.filter(lights -> started).ifPresent(Leds::login);
        listener.seat(uid);
      }
      listener.console(LogindSeat.isConsoleInFront(sysfs));
    }
  }
}
