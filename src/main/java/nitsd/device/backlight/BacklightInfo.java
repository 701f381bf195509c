package nitsd.device.backlight;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.Flag;
import nitsd.device.quirks.Quirk.NonLinearExponent;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * A device in {@code /sys/class/backlight}, and how likely it is to light the panel.
 *
 * @param identity tells it from a device that later takes its name
 * @param max its {@code max_brightness}, or minus the errno of reading that
 * @param nonLinear whether the driver calls its scale non-linear
 * @param onPanelsGpu whether it belongs to the graphics device that drives a built-in panel
 * @param complete false if a file of it could not be understood, so that another look may differ
 */
public record BacklightInfo(
    Path folder,
    String identity,
    String type,
    int max,
    boolean nonLinear,
    @Nullable Connector connector,
    boolean onPanelsGpu,
    Rank rank,
    boolean complete) {
  private static final List<String> TYPES = List.of("firmware", "platform", "raw");
  private static final List<String> SCALES = List.of("linear", "non-linear", "unknown");

  /** From the best evidence to the worst. The kernel's order of types decides only in between. */
  public enum Rank {
    MULTIPLEXER("Apple's display multiplexer lights the panel, whichever card draws"),
    PANEL_OUTPUT("it belongs to the built-in panel's output, which is in use"),
    PANEL_GPU("it belongs to the graphics card that drives the built-in panel"),
    FIRMWARE("it is the firmware's own control"),
    PLATFORM("it is the control of this machine's platform driver"),
    NVIDIA_PANEL_GPU("it belongs to the NVIDIA card that drives the built-in panel"),
    RAW("it is a direct control, though tied to no output"),
    IDLE_OUTPUT("it belongs to a built-in panel's output, which is not in use"),
    NVIDIA("it belongs to an NVIDIA card, and often does nothing"),
    UNUSED_OUTPUT("it belongs to an output that does not drive the panel"),
    EXTERNAL("it belongs to an external monitor"),
    SIDE_DISPLAY("it lights a touch bar or a second small screen"),
    UNUSABLE("it has no levels");

    private final String reason;

    Rank(String reason) {
      this.reason = reason;
    }
  }

  static BacklightInfo at(Sysfs sysfs, Path folder, List<Connector> panels) {
    String identity = Sysfs.identity(folder);
    String type = sysfs.text(folder.resolve("type"));
    String scale = sysfs.text(folder.resolve("scale"));
    int max = sysfs.number(folder.resolve("max_brightness"));
    Connector connector = Connector.above(sysfs, folder);
    Path link = folder.resolve("device");
    Path parent = Sysfs.resolved(Files.isSymbolicLink(link) ? link : folder);
    boolean onPanelsGpu = false;
    boolean panelInUse = false;
    for (Connector panel : panels) {
      panelInUse |= panel.enabled();
      onPanelsGpu |= panel.enabled() && parent.startsWith(panel.gpu());
    }
    String name = Sysfs.name(folder);
    Rank rank = max <= 0 ? Rank.UNUSABLE : byName(name, onPanelsGpu);
    if (rank == null) {
      rank = connector == null ? byType(type, onPanelsGpu) : byOutput(connector, panelInUse);
    }
    boolean complete =
        max >= 0
            && (TYPES.contains(type) || !Files.exists(folder.resolve("type")))
            && (SCALES.contains(scale) || !Files.exists(folder.resolve("scale")));
    return new BacklightInfo(
        folder,
        identity,
        type,
        max,
        scale.equals("non-linear"),
        connector,
        onPanelsGpu,
        rank,
        complete);
  }

  private static @Nullable Rank byName(String name, boolean onPanelsGpu) {
    if (has(name, Flag.OFTEN_INERT)) {
      return onPanelsGpu ? Rank.NVIDIA_PANEL_GPU : Rank.NVIDIA;
    }
    if (has(name, Flag.DDC_MONITOR)) {
      return Rank.EXTERNAL;
    }
    if (has(name, Flag.MULTIPLEXER)) {
      return Rank.MULTIPLEXER;
    }
    return has(name, Flag.SIDE_DISPLAY) ? Rank.SIDE_DISPLAY : null;
  }

  private static boolean has(String name, Flag quirk) {
    return DriverQuirks.has(DeviceClass.BACKLIGHT, name, quirk);
  }

  private static Rank byOutput(Connector connector, boolean panelInUse) {
    if (!connector.internal()) {
      return Rank.EXTERNAL;
    }
    if (!connector.connected()) {
      return Rank.UNUSED_OUTPUT;
    }
    return connector.enabled()
        ? Rank.PANEL_OUTPUT
        : panelInUse ? Rank.UNUSED_OUTPUT : Rank.IDLE_OUTPUT;
  }

  private static Rank byType(String type, boolean onPanelsGpu) {
    return switch (type) {
      case "firmware" -> Rank.FIRMWARE;
      case "platform" -> Rank.PLATFORM;
      default -> onPanelsGpu ? Rank.PANEL_GPU : Rank.RAW;
    };
  }

  public String name() {
    return Sysfs.name(folder);
  }

  /** The name without a number that may change with the next boot, and its kind of scale. */
  String driver() {
    String name = name();
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end) + (nonLinear ? " non-linear" : "");
  }

  /** The label non-linear names no curve. Where the table has none either, we take the slider's. */
  LevelScale scale() {
    if (!nonLinear) {
      return LevelScale.LINEAR;
    }
    return DriverQuirks.find(DeviceClass.BACKLIGHT, name(), NonLinearExponent.class)
        .<LevelScale>map(curve -> new LevelScale.Power(curve.exponent()))
        .orElse(LevelScale.PERCEPTUAL);
  }

  boolean isDdcMonitor() {
    return has(name(), Flag.DDC_MONITOR);
  }

  /** The number of its built-in panel's output, as in eDP-2; 0 if it is tied to none. */
  int panelNumber() {
    return connector != null && connector.internal() ? connector.number() : 0;
  }

  /** Whether the two light different built-in panels on one graphics card. */
  boolean isTwinOf(BacklightInfo other) {
    Connector theirs = other.connector;
    return connector != null
        && theirs != null
        && panelNumber() > 0
        && other.panelNumber() > 0
        && connector.connected()
        && !connector.name().equals(theirs.name())
        && connector.card().equals(theirs.card());
  }

  public boolean usable() {
    return rank != Rank.UNUSABLE;
  }

  /** Whether its name still leads to it. */
  boolean isPresent() {
    return identity.equals(Sysfs.identity(folder));
  }

  boolean isSameDevice(BacklightInfo other) {
    return folder.equals(other.folder) && identity.equals(other.identity);
  }

  /** Whether it is still there, though this look could not make it out. */
  boolean unreadable() {
    return !complete && Files.exists(folder.resolve("max_brightness"));
  }

  public boolean external() {
    return rank == Rank.EXTERNAL;
  }

  /** Why it has its rank, as a clause. */
  public String reason() {
    if (max < 0) {
      return "its max_brightness cannot be read: "
          + (max == -Errno.EBADMSG ? "not a number" : Errno.describe(max));
    }
    return rank.reason + (connector == null ? "" : " (" + connector.name() + ")");
  }
}
