package nitsd.device.sensor;

/**
 * Which light sensor to read, and how.
 *
 * @param device a name or pattern to choose by, the absolute path of a file that holds a number, or
 *     empty for the best sensor found
 * @param multiplier what each reading is multiplied by to give lux
 * @param events whether to let a sensor with threshold events announce changes itself
 */
public record SensorSettings(String device, double multiplier, Method method, boolean events) {
  public static final SensorSettings DEFAULT = new SensorSettings("", 1, Method.AUTO, true);

  /** Where readings come from. */
  public enum Method {
    /** The sysfs file, and the buffer if the file proves frozen. */
    AUTO,
    /** The sysfs file alone. Nothing is written to the device. */
    POLL,
    /** The buffer, and the sysfs file while the buffer is silent. */
    BUFFER
  }

  /** These settings without whatever would write to the device. */
  public SensorSettings readOnly() {
    return new SensorSettings(device, multiplier, Method.POLL, false);
  }

  public boolean namesProxy() {
    return device.equals(SensorProxySource.NAME);
  }

  boolean namesFile() {
    return device.startsWith("/");
  }
}
