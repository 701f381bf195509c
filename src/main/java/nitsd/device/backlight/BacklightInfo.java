package nitsd.device.backlight;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * A device in {@code /sys/class/backlight}, and how likely it is to light the panel.
 *
 * @param identity tells it from a device that later takes its name
 * @param max its {@code max_brightness}, or minus the errno of reading that
 * @param perceptual whether the driver calls its scale non-linear
 * @param onPanelsGpu whether it belongs to the graphics device that drives a built-in panel
 * @param complete false if a file of it could not be understood, so that another look may differ
 */
public record BacklightInfo(
    Path folder,
    String identity,
    String type,
    int max,
    boolean perceptual,
    @Nullable Connector connector,
    boolean onPanelsGpu,
    Rank rank,
    boolean complete) {
  private static final List<String> TYPES = List.of("firmware", "platform", "raw");
  private static final List<String> SCALES = List.of("linear", "non-linear", "unknown");
  private static final List<String> SIDE_DISPLAYS = List.of("appletb_backlight", "asus_screenpad");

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
    if (name.startsWith("nvidia_") && !name.startsWith("nvidia_wmi")) {
      return onPanelsGpu ? Rank.NVIDIA_PANEL_GPU : Rank.NVIDIA;
    }
    if (name.startsWith("ddcci")) {
      return Rank.EXTERNAL;
    }
    if (name.equals("gmux_backlight")) {
      return Rank.MULTIPLEXER;
    }
    return SIDE_DISPLAYS.contains(name) ? Rank.SIDE_DISPLAY : null;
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
