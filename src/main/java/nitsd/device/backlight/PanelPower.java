package nitsd.device.backlight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.linux.Sysfs;

/** Whether a panel has power, by its backlight's {@code bl_power} and its output's DPMS state. */
final class PanelPower {
  private static final List<String> DPMS_OFF = List.of("Off", "Standby", "Suspend");

  private final Sysfs sysfs;
  private final Path blPower;
  private final List<Path> dpms = new ArrayList<>();

  PanelPower(Sysfs sysfs, BacklightInfo device, List<Connector> panels) {
    this.sysfs = sysfs;
    blPower = device.folder().resolve("bl_power");
    Connector own = device.connector();
    boolean hasOwn = own != null && (own.enabled() || panels.isEmpty() || device.external());
    for (Connector output :
        hasOwn ? List.of(own) : device.external() ? List.<Connector>of() : panels) {
      if (output.reportsPower()) {
        dpms.add(output.folder().resolve("dpms"));
      }
    }
  }

  /** What cannot be read counts as on, since a panel wrongly thought off is never adjusted. */
  boolean isOn(boolean blankedByUs) {
    if (!blankedByUs && sysfs.number(blPower) > 0) {
      return false;
    }
    boolean on = dpms.isEmpty();
    for (Path file : dpms) {
      on |= !DPMS_OFF.contains(sysfs.text(file));
    }
    return on;
  }
}
