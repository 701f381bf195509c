package nitsd.device;

import nitsd.device.backlight.BacklightSettings;
import nitsd.device.led.LedSettings;
import nitsd.device.sensor.ProximitySettings;
import nitsd.device.sensor.SensorSettings;

/** All that the configuration says about hardware. */
public record DeviceSettings(
    BacklightSettings backlight,
    SensorSettings sensor,
    ProximitySettings proximity,
    LedSettings leds,
    boolean lidEnabled) {}
