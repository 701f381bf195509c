package nitsd.device;

import nitsd.device.led.Leds;
import nitsd.device.sensor.LightSensor;
import nitsd.device.sensor.ProximitySensor;
import nitsd.device.sensor.SensorSettings;
import nitsd.light.SamplingRequest;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/** The light and proximity sensors and the lights that follow them, which rest with the screen. */
final class Senses implements AutoCloseable {
  private final ScreenPower screen;
  private final Hardware.Listener listener;
  private final boolean dryRun;
  private final LightSensor light;
  private final ProximitySensor proximity;
  private final @Nullable Leds leds;
  private @Nullable SamplingRequest pace;
  private boolean blank;

  Senses(
      Loop loop,
      Sysfs sysfs,
      Log log,
      DeviceSettings settings,
      boolean dryRun,
      ScreenPower screen,
      Hardware.Listener listener) {
    this.screen = screen;
    this.listener = listener;
    this.dryRun = dryRun;
    light = new LightSensor(loop, sysfs, log, lightSettings(settings), new Readings());
    proximity = new ProximitySensor(loop, sysfs, log, settings.proximity(), listener::near);
    leds = dryRun ? null : new Leds(loop, sysfs, log, settings.leds());
  }

  private SensorSettings lightSettings(DeviceSettings settings) {
    return dryRun ? settings.sensor().readOnly() : settings.sensor();
  }

  LightSensor light() {
    return light;
  }

  ProximitySensor proximity() {
    return proximity;
  }

  void configure(DeviceSettings settings) {
    light.configure(lightSettings(settings));
    proximity.configure(settings.proximity());
    if (leds != null) {
      leds.configure(settings.leds());
    }
  }

  /** Null rests the light sensor. */
  void pace(@Nullable SamplingRequest wanted) {
    pace = wanted;
    followScreen();
  }

  void blank(boolean dark) {
    blank = dark;
    followScreen();
  }

  /** A shut lid covers the sensor even where the screen is a monitor that stays on. */
  void followScreen() {
    boolean inUse = screen.isOn() && !screen.lidShut() && !blank;
    if (inUse && pace != null) {
      light.pace(pace);
    } else {
      light.rest();
    }
    screen.sensing(inUse && pace != null);
    if (leds != null) {
      leds.screen(inUse);
    }
  }

  void ambient(double lux) {
    if (leds != null) {
      leds.ambientLux(lux);
    }
  }

  void keyboardLightKey() {
    if (leds != null) {
      leds.keyPressed();
    }
  }

  void rescanSensors() {
    light.rescan();
    proximity.rescan();
  }

  void rescanLeds() {
    if (leds != null) {
      leds.rescan();
    }
  }

  @Override
  public void close() {
    proximity.close();
    light.close();
    if (leds != null) {
      leds.close();
    }
  }

  private final class Readings implements LightSensor.Listener {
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
  }
}
