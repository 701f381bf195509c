package nitsd.cli.hardware;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import nitsd.cli.Terminal;
import nitsd.cli.steer.DesktopText;
import nitsd.control.Message;
import nitsd.desktop.DesktopKind;

/**
 * Names the desktop and who writes the backlight, and looks at the desktop's own automatic
 * brightness.
 *
 * @param status the daemon's; empty if it is not running
 */
record DesktopCheck(Terminal terminal, Message status) {
  /** The programs are the names of those that are running, as the kernel cuts them. */
  void run(Section section, Set<String> programs) {
    Optional<DesktopKind> kind = running(programs);
    if (status.has("desktop")) {
      DesktopText text = new DesktopText(status.part("desktop"));
      if (text.problem().isPresent()) {
        section.fault("desktop-not-driven", text.driver(), text.problem().get());
      } else {
        section.ok("driver", text.driver());
      }
      text.switchedOff().ifPresent(sentence -> section.info("desktop-switched-off", sentence));
    } else if (kind.isPresent() && DesktopText.needsCompanion(status)) {
      section.warning(
          "no-companion", DesktopText.noCompanion(kind.get()), DesktopText.START_COMPANION);
    }
    kind.ifPresent(desktop -> autoBrightness(section, desktop));
  }

  /** Phosh runs GNOME's settings daemon too. */
  private static Optional<DesktopKind> running(Set<String> programs) {
    if (programs.contains("phosh")) {
      return Optional.of(DesktopKind.PHOSH);
    } else if (programs.contains("org_kde_powerde") || programs.contains("kwin_wayland")) {
      return Optional.of(DesktopKind.PLASMA);
    } else if (programs.contains("csd-power")) {
      return Optional.of(DesktopKind.CINNAMON);
    }
    return programs.contains("gsd-power") ? Optional.of(DesktopKind.GNOME) : Optional.empty();
  }

  private void autoBrightness(Section section, DesktopKind kind) {
    String name = kind.title();
    String remedy =
        "nitsd's companion switches it off when it starts. To switch it off for good"
            + kind.howToSwitchOff();
    Optional<Boolean> on = isOn(kind);
    if (on.isPresent() && on.get()) {
      section.fault("desktop", name + "'s own automatic brightness is on.", remedy);
    } else if (on.isPresent()) {
      section.ok("desktop-off", name + "'s own automatic brightness is off, or it has none");
    } else if (!status.has("desktop")) {
      section.warning(
          "desktop-unknown",
          name + " is running, and its own automatic brightness may be on. Only its user can see.",
          remedy);
    }
  }

  /** Settings are per user, so they mean something only when asked from inside the session. */
  private Optional<Boolean> isOn(DesktopKind kind) {
    if (terminal.env("XDG_CURRENT_DESKTOP").isEmpty() || !terminal.env("SUDO_UID").isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(kind.autoBrightness(terminal::env).read().containsValue("true"));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
