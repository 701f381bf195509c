package nitsd.device.backlight;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.Flag;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/** A graphics card's output, such as {@code card0-eDP-1}. The folder has its links followed. */
public record Connector(Path folder, boolean internal, boolean connected, boolean enabled) {
  private static final List<String> PANEL_KINDS = List.of("-eDP-", "-LVDS-", "-DSI-", "-DPI-");

  /** The outputs that have a built-in panel on them, other than a touch bar. */
  public static List<Connector> panels(Sysfs sysfs) {
    List<Connector> panels = new ArrayList<>();
    for (Connector output : builtIn(sysfs)) {
      if (!DriverQuirks.has(DeviceClass.GRAPHICS_CARD, output.driver(), Flag.SIDE_DISPLAY)) {
        panels.add(output);
      }
    }
    return panels;
  }

  /** The outputs that have any built-in screen on them. */
  public static List<Connector> builtIn(Sysfs sysfs) {
    List<Connector> panels = new ArrayList<>();
    for (Path entry : sysfs.list("/sys/class/drm")) {
      Connector connector = isPanel(Sysfs.name(entry)) ? at(sysfs, Sysfs.resolved(entry)) : null;
      if (connector != null && connector.connected()) {
        panels.add(connector);
      }
    }
    return panels;
  }

  /** The output that a backlight hangs off, if it has one. */
  static @Nullable Connector above(Sysfs sysfs, Path backlight) {
    for (Path above : List.of(backlight.resolve("device"), backlight.resolve(".."))) {
      Path folder = Sysfs.resolved(above);
      if (isPanel(Sysfs.name(folder)) || Files.exists(folder.resolve("enabled"))) {
        return at(sysfs, folder);
      }
    }
    return null;
  }

  /** The output whose folder this is, as it is now. */
  public static Connector at(Sysfs sysfs, Path folder) {
    String name = Sysfs.name(folder);
    return new Connector(
        folder,
        isPanel(name) || !name.startsWith("card"),
        !sysfs.text(folder.resolve("status")).equals("disconnected"),
        !sysfs.text(folder.resolve("enabled")).equals("disabled"));
  }

  private static boolean isPanel(String name) {
    for (String kind : PANEL_KINDS) {
      if (name.contains(kind)) {
        return true;
      }
    }
    return false;
  }

  public String name() {
    return Sysfs.name(folder);
  }

  /** The graphics device, which has its outputs at {@code drm/cardN/}; failing that, the output. */
  public Path gpu() {
    boolean usual = Sysfs.name(folder.resolve("../..").normalize()).equals("drm");
    return usual ? folder.resolve("../../..").normalize() : folder;
  }

  /** Under X11, NVIDIA's own driver reports a lit panel as off. */
  public boolean reportsPower() {
    return !DriverQuirks.has(DeviceClass.GRAPHICS_CARD, driver(), Flag.FALSE_DPMS);
  }

  /** The name of the graphics device's driver. */
  public String driver() {
    return Sysfs.name(Sysfs.resolved(gpu().resolve("driver")));
  }

  /** The {@code card0} of {@code card0-eDP-1}. */
  String card() {
    return name().substring(0, Math.max(0, name().indexOf('-')));
  }

  /** The 1 of {@code card0-eDP-1}; 0 if its name has no such number. */
  int number() {
    try {
      return Integer.parseInt(name().substring(name().lastIndexOf('-') + 1));
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
