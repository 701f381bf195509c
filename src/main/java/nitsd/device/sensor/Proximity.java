package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.Flag;
import nitsd.linux.Sysfs;

/**
 * A proximity sensor that was found.
 *
 * @param unfit why it must not switch the screen off; empty if it may
 */
public record Proximity(String name, Path file, double nearLevel, String unfit) {
  private static final List<String> OTHER_LABELS = List.of("wifi", "lte", "lap", "palmrest");

  /** Every device with a proximity channel. */
  public static List<Proximity> survey(Sysfs sysfs, ProximitySettings settings) {
    List<Proximity> found = new ArrayList<>();
    for (Path folder : SensorDiscovery.iioDevices(sysfs)) {
      Set<String> files = SensorDiscovery.fileNames(sysfs, folder);
      for (String file : files) {
        Optional<Channel> channel = Channel.of(file).filter(c -> c.type().equals("proximity"));
        if (channel.isPresent()) {
          Optional<String> own = channel.get().attribute("nearlevel", files);
          double near = own.map(name -> sysfs.decimal(folder.resolve(name), 0)).orElse(0.0);
          found.add(judge(sysfs, settings, folder.resolve(file), near));
          break;
        }
      }
    }
    return found;
  }

  private static Proximity judge(
      Sysfs sysfs, ProximitySettings settings, Path file, double ownNear) {
    Path folder = file.resolveSibling("");
    String name = SensorDiscovery.deviceName(sysfs, folder);
    double near = settings.nearLevel() > 0 ? settings.nearLevel() : ownNear;
    String unfit;
    if (settings.device().isEmpty()) {
      unfit = otherPurpose(name, sysfs.text(folder.resolve("label")));
    } else {
      boolean named = SensorDiscovery.answersTo(sysfs, folder, name, settings.device());
      unfit = named ? "" : "does not match proximity.device";
    }
    if (unfit.isEmpty() && near <= 0) {
      unfit = "does not say what is near; set proximity.near_level";
    }
    return new Proximity(name, file, near, unfit);
  }

  private static String otherPurpose(String name, String label) {
    if (DriverQuirks.has(DeviceClass.PROXIMITY_SENSOR, name, Flag.SENSES_PRESENCE)) {
      return "senses a person at the machine, not a cover";
    }
    boolean other = DriverQuirks.has(DeviceClass.PROXIMITY_SENSOR, name, Flag.FACES_ELSEWHERE);
    for (String word : OTHER_LABELS) {
      other |= label.startsWith("proximity-" + word);
    }
    return other ? "does not face the way that the screen does" : "";
  }
}
