package nitsd.device.sensor;

/**
 * Whether and how to watch a proximity sensor.
 *
 * @param device a name or pattern, or empty for the first that can tell a covered screen
 * @param nearLevel the reading from which the sensor counts as covered, or 0 for its own
 */
public record ProximitySettings(boolean enabled, String device, int nearLevel) {
  public static final ProximitySettings OFF = new ProximitySettings(false, "", 0);
}
