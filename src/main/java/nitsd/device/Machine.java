package nitsd.device;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import nitsd.device.Hotplug.Kind;
import nitsd.device.backlight.Backlights;
import nitsd.device.backlight.PanelState;
import nitsd.device.input.BrightnessKey;
import nitsd.device.input.Inputs;
import nitsd.device.led.Leds;
import nitsd.device.power.Power;
import nitsd.device.power.PowerState;
import nitsd.device.sensor.LightSensor;
import nitsd.device.sensor.ProximitySensor;
import nitsd.device.sensor.SensorSettings;
import nitsd.light.Pace;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Root;
import nitsd.linux.Seat;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's whole view of the hardware. Everything here belongs to the loop's thread. Only
 * {@link #start} calls the listener before it returns, so the listener may call anything.
 */
public final class Machine implements AutoCloseable {
  /** The rate of a change with no ramp. */
  public static final double AT_ONCE = Double.POSITIVE_INFINITY;

  /** What the hardware does. It starts with the screen on, on mains, and nobody at the seat. */
  public interface Listener {
    void lux(double lux);

    /** The sensor's name or problem has changed. */
    void sensorChanged();

    /** A press as one device reports it; another may report the same press. */
    void key(BrightnessKey key, String device, boolean repeat);

    /**
     * Somebody else has set the backlight. The ramp has stopped, and nothing is written until the
     * next {@link #show}. A write in the dark is reported before the screen's coming on.
     */
    void written(double brightness, boolean byFirmwareHotkey);

    /** The backlight was found, was replaced or has gone. A new one gets the last brightness. */
    void panel(@Nullable PanelState panel);

    void screen(boolean on, ScreenCause cause);

    void near(boolean near);

    void power(PowerState state);

    void seat(OptionalInt uid);
  }

  private final Sysfs sysfs;
  private final Listener listener;
  private final boolean dryRun;
  private final Sleep sleep;
  private final Backlights backlights;
  private final Screen screen;
  private final Inputs inputs;
  private final Hotplug hotplug;
  private final LightSensor sensor;
  private final ProximitySensor proximity;
  private final @Nullable Leds leds;
  private final Power power;
  private @Nullable Pace pace;
  private OptionalInt seat = OptionalInt.empty();
  private double replaced;
  private boolean blank;

  /** With {@code dryRun}, no device is written. */
  public Machine(
      Loop loop, Root root, DeviceSettings settings, Log log, boolean dryRun, Listener listener) {
    this.listener = listener;
    this.dryRun = dryRun;
    sysfs = new Sysfs(loop.kernel(), root);
    Parts parts = new Parts();
    // First, so that a resume is known before anything that happened during the sleep.
    sleep = new Sleep(loop, root, parts::asleep);
    backlights = new Backlights(loop, sysfs, log, dryRun, settings.backlight(), parts);
    screen = new Screen(loop, backlights, root.isReal(), parts::screen);
    inputs = new Inputs(loop, sysfs, log, parts);
    hotplug = new Hotplug(loop, sysfs, parts);
    sensor = new LightSensor(loop, sysfs, log, sensorSettings(settings), parts);
    proximity = new ProximitySensor(loop, sysfs, log, settings.proximity(), listener::near);
    leds = dryRun ? null : new Leds(loop, sysfs, log, settings.leds());
    power = new Power(loop, sysfs, listener::power);
  }

  private SensorSettings sensorSettings(DeviceSettings settings) {
    return dryRun ? settings.sensor().readOnly() : settings.sensor();
  }

  /** Finds the devices, and tells the listener of the seat, the panel and a screen that is off. */
  public void start() {
    hotplug.start();
  }

  /** Moves the backlight there, evenly on the slider. Saying the same again costs nothing. */
  public void show(double brightness, double sliderPerSecond) {
    if (!Double.isNaN(brightness)) {
      backlights.show(brightness, sliderPerSecond > 0 ? sliderPerSecond : AT_ONCE);
    }
  }

  /** Writes the level even if the device claims to have it, as when the screen comes on. */
  public void rewrite() {
    backlights.rewrite();
  }

  /** Lets the panel go under its floor, down to level 1, so that the floor can be found. */
  public void liftFloor(boolean lifted) {
    backlights.liftFloor(lifted);
  }

  /** Darkens the panel fully. Closing undoes it, and so does the next start after a crash. */
  public void blank(boolean dark) {
    blank = dark;
    backlights.blank(dark);
    applyScreen();
  }

  /** Reads the light at this pace, whenever the screen is on and the lid is open. */
  public void sense(Pace newPace) {
    pace = newPace;
    applyScreen();
  }

  public void rest() {
    pace = null;
    applyScreen();
  }

  /** Gives the keyboard's and the buttons' lights the accepted lux. */
  public void ambient(double lux) {
    if (leds != null) {
      leds.ambientLux(lux);
    }
  }

  public void configure(DeviceSettings settings) {
    backlights.configure(settings.backlight());
    hotplug.of(Kind.BACKLIGHT).soon();
    sensor.configure(sensorSettings(settings));
    proximity.configure(settings.proximity());
    if (leds != null) {
      leds.configure(settings.leds());
    }
  }

  public @Nullable PanelState panel() {
    return backlights.state();
  }

  /** Why there is no backlight, or why it cannot be written; null if all is well. */
  public @Nullable String backlightProblem() {
    return backlights.problem();
  }

  public @Nullable String sensorName() {
    return sensor.name().orElse(null);
  }

  /** Why no readings come; null if they do. */
  public @Nullable String sensorProblem() {
    return sensor.problem().orElse(null);
  }

  /** The latest reading, also one too dull to have been reported. */
  public OptionalDouble lastLux() {
    return sensor.lastLux();
  }

  /** The brightness that stood just before the latest write by somebody else. */
  public double replaced() {
    return replaced;
  }

  /** The brightness after the device's floor and ceiling. */
  public double reachable(double brightness) {
    return backlights.reachable(brightness);
  }

  /** The brightness one key press up (1) or down (-1): 5 % of the slider, and at least a level. */
  public double step(double brightness, int direction) {
    return backlights.step(brightness, Integer.signum(direction));
  }

  /** A shut lid covers the sensor even where the screen is a monitor that stays on. */
  private void applyScreen() {
    boolean lit = screen.isOn() && !blank;
    Pace wanted = lit && !screen.lidShut() ? pace : null;
    if (wanted == null) {
      sensor.rest();
    } else {
      sensor.pace(wanted);
    }
    screen.sensing(wanted != null);
    if (leds != null) {
      leds.screen(lit && !screen.lidShut());
    }
  }

  /** Ends a move in progress at once, on its target. */
  @Override
  public void close() {
    backlights.close();
    hotplug.close();
    sleep.close();
    screen.close();
    inputs.close();
    power.close();
    proximity.close();
    sensor.close();
    if (leds != null) {
      leds.close();
    }
  }

  /** Hears the parts, and passes on what they say in a sound order. */
  private final class Parts
      implements Backlights.Listener, Inputs.Listener, Hotplug.Listener, LightSensor.Listener {
    @Override
    public void lux(double lux) {
      screen.glance();
      if (screen.isOn()) {
        listener.lux(lux);
      }
    }

    @Override
    public void sensorChanged() {
      listener.sensorChanged();
    }

    @Override
    public void key(BrightnessKey key, String device, boolean repeat) {
      screen.refresh();
      listener.key(key, device, repeat);
    }

    @Override
    public void keyboardLightKey() {
      if (leds != null) {
        leds.keyPressed();
      }
    }

    @Override
    public void lidMoved() {
      if (inputs.lidShut() != screen.lidShut()) {
        screen.lid(inputs.lidShut());
        applyScreen();
      }
    }

    @Override
    public void lost() {
      hotplug.of(Kind.INPUT).afterFailure();
    }

    @Override
    public void written(double brightness, double before) {
      replaced = before;
      screen.noticeOff();
      listener.written(brightness, hotplug.sawHotkey());
    }

    @Override
    public void panel(@Nullable PanelState panel) {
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
      screen.refresh();
    }

    @Override
    public boolean rescan(Kind kind) {
      boolean complete = true;
      switch (kind) {
        case SEAT -> rescanSeat();
        case POWER -> power.rescan();
        case BACKLIGHT -> {
          complete = backlights.rescan();
          screen.refresh();
        }
        case INPUT -> complete = inputs.rescan();
        case SENSOR -> {
          sensor.rescan();
          proximity.rescan();
        }
        case LED -> {
          if (leds != null) {
            leds.rescan();
          }
        }
      }
      return complete;
    }

    private void rescanSeat() {
      OptionalInt uid = Seat.activeUid(sysfs);
      if (!uid.equals(seat)) {
        seat = uid;
        listener.seat(uid);
      }
    }

    void asleep(boolean sleeping) {
      if (!sleeping) {
        // The lid may have moved, and any device may have been reset.
        hotplug.of(Kind.INPUT).now();
        sensor.resumed();
        hotplug.of(Kind.POWER).soon();
        hotplug.of(Kind.LED).soon();
      }
      screen.asleep(sleeping);
    }

    void screen(boolean on, ScreenCause cause) {
      applyScreen();
      listener.screen(on, cause);
      proximity.watch(on);
      if (on) {
        backlights.rewrite();
        // Only a panel in use shows which backlight is its own.
        hotplug.of(Kind.BACKLIGHT).soon();
      } else {
        backlights.rest();
      }
    }
  }
}
