package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.Optional;
import nitsd.linux.Sysfs;

/** Finds a sensor that still sees the room when the lid is shut, for monitors to follow. */
public final class ShutLidSensor {
  private ShutLidSensor() {}

  /**
   * The settings to read it by; empty if there is none.
   *
   * @param named as {@link SensorSettings#device}; if empty, any on a removable port will do
   */
  public static Optional<SensorSettings> find(Sysfs sysfs, SensorSettings usual, String named) {
    if (!named.isEmpty()) {
      return Optional.of(named.equals(usual.device()) ? usual : other(usual, named));
    }
    Optional<Sensor> inUse = SensorDiscovery.take(sysfs, usual).usable().stream().findFirst();
    if (inUse.isPresent() && isRemovable(sysfs, inUse.get())) {
      return Optional.of(usual);
    }
    return SensorDiscovery.take(sysfs, SensorSettings.DEFAULT).usable().stream()
        .filter(sensor -> isRemovable(sysfs, sensor))
        .findFirst()
        .map(sensor -> other(usual, Sysfs.name(sensor.folder())));
  }

  /** The multiplier belongs to the usual sensor. */
  private static SensorSettings other(SensorSettings usual, String device) {
    return new SensorSettings(device, 1, usual.method(), usual.events());
  }

  /** Some laptops have their own sensors on USB too, on a port that the firmware calls fixed. */
  private static boolean isRemovable(Sysfs sysfs, Sensor sensor) {
    Path devices = Sysfs.resolved(sysfs.root().path("/sys/devices"));
    for (Path folder = Sysfs.resolved(sensor.folder());
        folder != null && folder.startsWith(devices);
        folder = folder.getParent()) {
      if (sysfs.text(folder.resolve("removable")).equals("removable")) {
        return true;
      }
    }
    return false;
  }
}
