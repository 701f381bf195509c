package nitsd.device.monitor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import nitsd.device.backlight.BacklightDiscovery;
import nitsd.device.backlight.Connector;
import nitsd.linux.Sysfs;

/**
 * A monitor that is plugged in, as sysfs describes it.
 *
 * @param buses the numbers of the I2C buses that may lead to it, the likeliest first
 * @param ownsBuses false where they serve a whole card, so that only the EDID tells which is its
 * @param twinsBefore how many monitors with the same EDID come before it on those buses
 */
public record MonitorInfo(
    Connector connector, Edid edid, List<Integer> buses, boolean ownsBuses, int twinsBefore) {
  private static final List<String> DPMS_OFF = List.of("Off", "Standby", "Suspend");

  /** The connector's name without its card's, such as HDMI-A-1. */
  public String port() {
    return connector.name().replaceFirst("^card\\d+-", "");
  }

  /** Whether this is the same monitor, on the same connector and buses. */
  public boolean isSameAs(MonitorInfo other) {
    return connector.folder().equals(other.connector.folder())
        && edid.equals(other.edid)
        && buses.equals(other.buses);
  }

  /** Whether its output is on now. What cannot be read counts as on. */
  public boolean hasPower(Sysfs sysfs) {
    return !connector.reportsPower()
        || !(DPMS_OFF.contains(sysfs.text(connector.folder().resolve("dpms")))
            || sysfs.text(connector.folder().resolve("enabled")).equals("disabled"));
  }

  /** The names of the backlights that the kernel's ddcci driver offers on its buses. */
  public List<String> ddcciBacklights(Sysfs sysfs) {
    return buses.stream()
        .map(bus -> ddcci(sysfs, bus))
        .filter(Files::exists)
        .map(Sysfs::name)
        .toList();
  }

  static Path ddcci(Sysfs sysfs, int bus) {
    return sysfs.root().path(BacklightDiscovery.FOLDER + "/ddcci" + bus);
  }

  static Path node(Sysfs sysfs, int bus) {
    return sysfs.root().path("/dev/i2c-" + bus);
  }

  /** What is known to stand in the way, without a word to the monitor. */
  public Optional<MonitorProblem> obstacle(Sysfs sysfs) {
    // ddcutil warns of this one, Xiaomi's Mi Monitor.
    if (edid.maker().equals("XMI") && edid.product() == 13380) {
      return Optional.of(MonitorProblem.UNSAFE);
    }
    if (buses.isEmpty()) {
      return Optional.of(noBus());
    }
    boolean reachable =
        (ownsBuses && !ddcciBacklights(sysfs).isEmpty())
            || buses.stream().anyMatch(bus -> Files.exists(node(sysfs, bus)));
    return reachable ? Optional.empty() : Optional.of(MonitorProblem.NO_I2C_DEV);
  }

  MonitorProblem noBus() {
    return connector.reportsPower() ? MonitorProblem.NO_BUS : MonitorProblem.NO_NVIDIA_BUS;
  }
}
