package nitsd.device;

import nitsd.device.backlight.BacklightSettings;
import nitsd.device.led.LedSettings;
import nitsd.device.sensor.ProximitySettings;
import nitsd.device.sensor.SensorSettings;

/**
 * All that the configuration says about hardware.
 *
 * @param lidShutSensor the sensor to read while the lid is shut; empty for any removable one
 */
public record DeviceSettings(
    BacklightSettings backlight,
    SensorSettings sensor,
    String lidShutSensor,
    ProximitySettings proximity,
    LedSettings leds,
    boolean lidEnabled) {}
