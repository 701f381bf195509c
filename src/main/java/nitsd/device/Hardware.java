package nitsd.device;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import nitsd.device.Hotplug.Kind;
import nitsd.device.backlight.Backlights;
import nitsd.device.backlight.PanelState;
import nitsd.device.input.BrightnessKey;
import nitsd.device.input.Inputs;
import nitsd.device.power.Power;
import nitsd.device.power.PowerState;
import nitsd.device.sensor.LightSensor;
import nitsd.light.SamplingRequest;
import nitsd.linux.Log;
import nitsd.linux.LogindSeat;
import nitsd.linux.Loop;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's whole view of the hardware. Everything here belongs to the loop's thread. Only
 * {@link #start} calls the listener before it returns, so the listener may call anything.
 */
public final class Hardware implements AutoCloseable {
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
  private final Sleep sleep;
  private final Backlights backlights;
  private final ScreenPower screen;
  private final Inputs inputs;
  private final Hotplug hotplug;
  private final Senses senses;
  private final Power power;
  private OptionalInt seat = OptionalInt.empty();
  private double replaced;
  private boolean lidEnabled;

  /** With {@code dryRun}, no device is written. */
  public Hardware(
      Loop loop, Root root, DeviceSettings settings, Log log, boolean dryRun, Listener listener) {
    this.listener = listener;
    lidEnabled = settings.lidEnabled();
    sysfs = new Sysfs(loop.kernel(), root);
    Parts parts = new Parts();
    // First, so that a resume is known before anything that happened during the sleep.
    sleep = new Sleep(loop, root, parts::asleep);
    backlights = new Backlights(loop, sysfs, log, dryRun, settings.backlight(), parts);
    screen = new ScreenPower(loop, backlights, root.isReal(), parts::screen);
    inputs = new Inputs(loop, sysfs, log, parts);
    hotplug = new Hotplug(loop, sysfs, parts);
    senses = new Senses(loop, sysfs, log, settings, dryRun, screen, listener);
    power = new Power(loop, sysfs, listener::power);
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
    backlights.blank(dark);
    senses.blank(dark);
  }

  /** Reads the light at this pace, whenever the screen is on and the lid is open. */
  public void sense(SamplingRequest pace) {
    senses.pace(pace);
  }

  public void rest() {
    senses.pace(null);
  }

  /** Gives the keyboard's and the buttons' lights the accepted lux. */
  public void ambient(double lux) {
    senses.ambient(lux);
  }

  public void configure(DeviceSettings settings) {
    backlights.configure(settings.backlight());
    hotplug.of(Kind.BACKLIGHT).soon();
    lidEnabled = settings.lidEnabled();
    hotplug.of(Kind.INPUT).soon();
    senses.configure(settings);
  }

  public @Nullable PanelState panel() {
    return backlights.state();
  }

  /** Why there is no backlight, or why it cannot be written; null if all is well. */
  public @Nullable String backlightProblem() {
    return backlights.problem();
  }

  public @Nullable String sensorName() {
    return senses.light().name().orElse(null);
  }

  /** Why no readings come; null if they do. */
  public @Nullable String sensorProblem() {
    return senses.light().problem().orElse(null);
  }

  /** Whether the sensor's value has ever changed. */
  public boolean sensorMoved() {
    return senses.light().moved();
  }

  public LightSensor.Feed sensorFeed() {
    return senses.light().feed();
  }

  /** The latest reading, also one too dull to have been reported. */
  public OptionalDouble lastLux() {
    return senses.light().lastLux();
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

  /** Ends a move in progress at once, on its target. */
  @Override
  public void close() {
    backlights.close();
    hotplug.close();
    sleep.close();
    screen.close();
    inputs.close();
    power.close();
    senses.close();
  }

  /** Hears the parts, and passes on what they say in a sound order. */
  private final class Parts implements Backlights.Listener, Inputs.Listener, Hotplug.Listener {
    @Override
    public void key(BrightnessKey key, String device, boolean repeat) {
      screen.refresh();
      listener.key(key, device, repeat);
    }

    @Override
    public void keyboardLightKey() {
      senses.keyboardLightKey();
    }

    @Override
    public void lidMoved() {
      boolean shut = lidEnabled && inputs.lidShut();
      if (shut != screen.lidShut()) {
        screen.lid(shut);
        senses.followScreen();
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
        case SENSOR -> senses.rescanSensors();
        case LED -> senses.rescanLeds();
      }
      return complete;
    }

    private void rescanSeat() {
      OptionalInt uid = LogindSeat.activeUid(sysfs);
      if (!uid.equals(seat)) {
        seat = uid;
        listener.seat(uid);
      }
    }

    void asleep(boolean sleeping) {
      if (!sleeping) {
        // The lid may have moved, and any device may have been reset.
        hotplug.of(Kind.INPUT).now();
        senses.light().resumed();
        hotplug.of(Kind.POWER).soon();
        hotplug.of(Kind.LED).soon();
      }
      screen.asleep(sleeping);
    }

    void screen(boolean on, ScreenCause cause) {
      senses.followScreen();
      listener.screen(on, cause);
      senses.proximity().watch(on);
      if (on) {
        backlights.rewrite();
        // Only a panel in use shows which backlight is its own.
        hotplug.of(Kind.BACKLIGHT).soon();
      }
    }
  }
}
