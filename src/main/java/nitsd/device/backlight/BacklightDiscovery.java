package nitsd.device.backlight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.device.backlight.BacklightInfo.Rank;
import nitsd.linux.Sysfs;
import nitsd.text.Glob;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * One look at the machine's backlights, and the choice among them.
 *
 * @param candidates all of them, the likeliest first
 * @param panels the outputs that have a built-in panel
 */
public record BacklightDiscovery(
    List<BacklightInfo> candidates, List<Connector> panels, BacklightSettings settings) {
  public static final String FOLDER = "/sys/class/backlight";

  /** Reads only what the kernel has cached, so it never waits for a device. */
  public static BacklightDiscovery of(Sysfs sysfs, BacklightSettings settings) {
    List<Connector> panels = Connector.panels(sysfs);
    List<BacklightInfo> candidates = new ArrayList<>();
    for (Path folder : sysfs.list(FOLDER)) {
      candidates.add(BacklightInfo.at(sysfs, folder, panels));
    }
    candidates.sort(BacklightDiscovery::likelierFirst);
    return new BacklightDiscovery(List.copyOf(candidates), panels, settings);
  }

  private static int likelierFirst(BacklightInfo a, BacklightInfo b) {
    int order = a.rank().compareTo(b.rank());
    order = order != 0 ? order : Boolean.compare(b.onPanelsGpu(), a.onPanelsGpu());
    order = order != 0 ? order : Integer.compare(a.panelNumber(), b.panelNumber());
    return order != 0 ? order : Integer.compare(b.max(), a.max());
  }

  /** The panel's backlight: the likeliest that the settings allow. */
  public @Nullable BacklightInfo chosen() {
    for (BacklightInfo candidate : candidates) {
      if (allows(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  /** Whether the device is a second built-in panel that is kept equal to the chosen one. */
  public boolean isTwin(BacklightInfo device, BacklightInfo chosen) {
    return settings.twin()
        && device.usable()
        && device.isTwinOf(chosen)
        && !settings.follows(device.name());
  }

  /** Why it was chosen, as a clause. */
  public String reasonFor(BacklightInfo chosen) {
    if (!automatic()) {
      return "backlight.device is " + Printable.quoted(settings.device());
    }
    return candidates.size() == 1 ? "it is the only one" : chosen.reason();
  }

  /** Why none was chosen, with the remedy; null if one was. */
  public @Nullable String problem() {
    if (chosen() != null) {
      return null;
    }
    if (candidates.isEmpty()) {
      return "no backlight in " + FOLDER + "; waiting for one";
    }
    List<String> found = new ArrayList<>();
    for (BacklightInfo other : candidates) {
      found.add(other.usable() ? other.name() : other.name() + " (" + other.reason() + ")");
    }
    return automatic()
        ? "no backlight for the panel among "
            + String.join(", ", found)
            + "; waiting for one, or name one in backlight.device"
        : "backlight.device is "
            + Printable.quoted(settings.device())
            + ", which matches no usable backlight; set it to \"auto\" or to one of: "
            + String.join(", ", found);
  }

  boolean allows(BacklightInfo candidate) {
    if (!automatic()) {
      return candidate.usable() && Glob.matches(settings.device(), candidate.name());
    }
    // A panel's backlight may come late, and no other screen should stand in for it unasked.
    boolean standIn =
        candidate.external() ? !panels.isEmpty() : candidate.rank() == Rank.SIDE_DISPLAY;
    return candidate.usable() && !standIn;
  }

  /** This look, with what an earlier one knew of the devices that cannot be read just now. */
  BacklightDiscovery filledInFrom(BacklightDiscovery earlier) {
    List<BacklightInfo> filled = new ArrayList<>(candidates);
    for (BacklightInfo known : earlier.candidates) {
      filled.replaceAll(
          now -> known.complete() && now.unreadable() && now.isSameDevice(known) ? known : now);
    }
    filled.sort(BacklightDiscovery::likelierFirst);
    return new BacklightDiscovery(List.copyOf(filled), panels, settings);
  }

  boolean complete() {
    boolean complete = true;
    for (BacklightInfo candidate : candidates) {
      complete &= candidate.complete();
    }
    return complete;
  }

  boolean automatic() {
    return settings.device().equals(BacklightSettings.AUTOMATIC);
  }

  /** Whether the built-in panel's outputs are all shut down, which hides the best evidence. */
  boolean panelsIdle() {
    boolean idle = !panels.isEmpty();
    for (Connector panel : panels) {
      idle &= !panel.enabled();
    }
    return idle;
  }
}
