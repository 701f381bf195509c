package nitsd.device.led;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.UnusedTrigger;
import nitsd.linux.Sysfs;
import nitsd.text.Glob;

/**
 * A light that a table names.
 *
 * @param trigger the kernel's own rule that drives it, or empty. We leave such a light alone, since
 *     writing 0 would remove the rule.
 */
public record Led(Path folder, int maxLevel, String trigger) {
  public static List<Led> matching(Sysfs sysfs, String pattern) {
    List<Led> found = new ArrayList<>();
    for (Path folder : sysfs.list("/sys/class/leds")) {
      if (Glob.matches(pattern, Sysfs.name(folder))) {
        int maxLevel = sysfs.number(folder.resolve("max_brightness"));
        if (maxLevel > 0) {
          found.add(new Led(folder, maxLevel, trigger(sysfs, folder)));
        }
      }
    }
    return found;
  }

  private static String trigger(Sysfs sysfs, Path folder) {
    String choices = sysfs.text(folder.resolve("trigger"));
    int open = choices.indexOf('[');
    int close = choices.indexOf(']');
    String chosen = open < 0 || close < open ? "" : choices.substring(open + 1, close);
    boolean unused =
        DriverQuirks.find(DeviceClass.LED, Sysfs.name(folder), UnusedTrigger.class)
            .filter(trigger -> trigger.name().equals(chosen))
            .isPresent();
    // The trigger default-on only switches the light on at boot.
    return unused || chosen.equals("none") || chosen.equals("default-on") ? "" : chosen;
  }

  public String name() {
    return Sysfs.name(folder);
  }

  public Path brightnessFile() {
    return folder.resolve("brightness");
  }
}
