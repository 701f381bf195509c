package nitsd.device.backlight;

/**
 * The panel's backlight at one moment.
 *
 * @param name the device's name, which may change with the next boot
 * @param key names the panel for good, in letters, digits and hyphens: {@code internal}, or {@code
 *     external} and the monitor's model
 * @param brightness what the present level gives
 */
public record PanelState(String name, String key, double brightness, int level, int maxLevel) {}
