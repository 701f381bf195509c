package nitsd.device.quirks;

/** The kinds of device that have quirks. Each says which name identifies the driver. */
public enum DeviceClass {
  /** By the IIO device's {@code name} file. */
  LIGHT_SENSOR,
  /** By the IIO device's {@code name} file. */
  PROXIMITY_SENSOR,
  /** By its folder in {@code /sys/class/backlight}. */
  BACKLIGHT,
  /** By the target of its {@code driver} link. */
  GRAPHICS_CARD,
  /** By its folder in {@code /sys/class/leds}. */
  LED,
  /** By its folder in {@code /sys/class/power_supply}. */
  POWER_SUPPLY
}
