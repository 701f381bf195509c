package nitsd.desktop.settings;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Enables our GNOME Shell extension, unless the user has disabled it. The shell's own method for
 * that would override the user, and fails while the shell is still looking for extensions.
 */
public record GnomeExtensionSwitch(DesktopSettings shell) {
  public static final String UUID = "nitsd@nitsd";

  private static final String ENABLED = "enabled-extensions";
  private static final String DISABLED = "disabled-extensions";
  private static final String ALL_DISABLED = "disable-user-extensions";

  public GnomeExtensionSwitch() {
    this(new Gsettings("org.gnome.shell", List.of(ENABLED, DISABLED, ALL_DISABLED)));
  }

  /** Returns why the extension is not running, for as long as it is not, with the remedy. */
  public String enable() {
    String quoted = "'" + UUID + "'";
    try {
      Map<String, String> present = shell.read();
      if (present.getOrDefault(DISABLED, "").contains(quoted)) {
        return "nitsd's GNOME extension is disabled. Enable it: gnome-extensions enable " + UUID;
      }
      // An empty list is printed as "@as []".
      String enabled = present.getOrDefault(ENABLED, "");
      if (!enabled.contains(quoted)) {
        String others = enabled.contains("'") ? ", " + enabled.substring(1) : "]";
        shell.write(ENABLED, "[" + quoted + others);
      }
      return BorrowedSettings.ON.equals(present.get(ALL_DISABLED))
          ? "GNOME's extensions are switched off. Switch them on: gsettings set org.gnome.shell "
              + ALL_DISABLED
              + " false"
          : "GNOME has not loaded nitsd's extension. Log out and in again; if that does not help,"
              + " see: gnome-extensions info "
              + UUID;
    } catch (IOException e) {
      return "nitsd cannot enable its GNOME extension ("
          + e.getMessage()
          + "). Enable it: gnome-extensions enable "
          + UUID;
    }
  }
}
