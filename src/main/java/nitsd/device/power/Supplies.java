package nitsd.device.power;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.Flag;
import nitsd.linux.Sysfs;

/** Reads the power supplies. A battery's files ask the firmware, so this can block. */
public final class Supplies {
  public static final String PROFILE = "/sys/firmware/acpi/platform_profile";

  private Supplies() {}

  public static PowerState read(Sysfs sysfs) {
    List<Path> batteries = new ArrayList<>();
    boolean online = false;
    boolean mainsOffline = false;
    for (Path supply : sysfs.list("/sys/class/power_supply")) {
      if (isPeripheral(sysfs, supply) || sysfs.number(supply.resolve("present")) == 0) {
        continue;
      }
      String type = sysfs.text(supply.resolve("type"));
      if (type.equals("Battery") || type.equals("UPS")) {
        batteries.add(supply);
      } else {
        int state = sysfs.number(supply.resolve("online"));
        online |= state > 0;
        mainsOffline |= state == 0 && type.equals("Mains");
      }
    }
    boolean onBattery = !online && draining(sysfs, batteries, mainsOffline);
    String profile = sysfs.text(sysfs.root().path(PROFILE));
    return new PowerState(
        onBattery,
        charge(sysfs, batteries),
        profile.equals("low-power") || profile.equals("quiet"));
  }

  /** Whether the supply belongs to a mouse, a pen or the like, and not to the machine. */
  public static boolean isPeripheral(Sysfs sysfs, Path supply) {
    String scope = sysfs.text(supply.resolve("scope"));
    boolean byName =
        DriverQuirks.has(DeviceClass.POWER_SUPPLY, Sysfs.name(supply), Flag.PERIPHERAL);
    return scope.equals("Device") || (byName && !scope.equals("System"));
  }

  /** A battery's status lags behind the plug, so an adapter that is offline settles it. */
  private static boolean draining(Sysfs sysfs, List<Path> batteries, boolean mainsOffline) {
    for (Path battery : batteries) {
      if (mainsOffline || sysfs.text(battery.resolve("status")).equals("Discharging")) {
        return true;
      }
    }
    return false;
  }

  /** Weighted by size, as an empty small battery beside a full large one is no emergency. */
  private static OptionalInt charge(Sysfs sysfs, List<Path> batteries) {
    double sum = 0;
    double weights = 0;
    for (Path battery : batteries) {
      String unit = sysfs.number(battery.resolve("energy_full")) > 0 ? "energy" : "charge";
      int full = sysfs.number(battery.resolve(unit + "_full"));
      double percent = sysfs.number(battery.resolve("capacity"));
      if (percent < 0 && full > 0) {
        percent = 100.0 * sysfs.number(battery.resolve(unit + "_now")) / full;
      }
      if (percent >= 0) {
        sum += Math.min(percent, 100) * Math.max(full, 1);
        weights += Math.max(full, 1);
      }
    }
    return weights == 0 ? OptionalInt.empty() : OptionalInt.of((int) Math.round(sum / weights));
  }
}
