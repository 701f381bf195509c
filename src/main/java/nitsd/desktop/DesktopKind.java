package nitsd.desktop;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nitsd.desktop.settings.DesktopSettings;
import nitsd.desktop.settings.Gsettings;
import nitsd.desktop.settings.KwinAutoBrightness;

/** The desktops that have an automatic brightness of their own. */
public enum DesktopKind {
  // Phosh also calls itself GNOME, so it comes first.
  PHOSH("Phosh", "PHOSH"),
  CINNAMON("Cinnamon", "X-CINNAMON"),
  PLASMA("Plasma", "KDE"),
  GNOME("GNOME", "GNOME");

  private static final String KEY = "ambient-enabled";

  private final String title;
  private final String xdgName;

  DesktopKind(String title, String xdgName) {
    this.title = title;
    this.xdgName = xdgName;
  }

  /** The kind that {@code XDG_CURRENT_DESKTOP} names, if any. */
  public static Optional<DesktopKind> of(UnaryOperator<String> env) {
    List<String> names = xdgNames(env);
    for (DesktopKind kind : values()) {
      if (names.contains(kind.xdgName)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  static List<String> xdgNames(UnaryOperator<String> env) {
    return List.of(env.apply("XDG_CURRENT_DESKTOP").toUpperCase(Locale.ROOT).split(":", -1));
  }

  public String title() {
    return title;
  }

  /** Its switches, each "true" or "false". A version with no automatic brightness has none. */
  public DesktopSettings autoBrightness(UnaryOperator<String> env) {
    return this == PLASMA ? KwinAutoBrightness.of(env) : new Gsettings(schema(), List.of(KEY));
  }

  /** The end of a sentence that tells the user how to switch its automatic brightness off. */
  public String howToSwitchOff() {
    return this == PLASMA
        ? ", see Display & Monitor in System Settings."
        : ":\ngsettings set " + schema() + " " + KEY + " false";
  }

  private String schema() {
    return "org." + (this == CINNAMON ? "cinnamon" : "gnome") + ".settings-daemon.plugins.power";
  }
}
