package nitsd.cli.steer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.control.Message;
import nitsd.desktop.DesktopKind;
import nitsd.text.Printable;

/**
 * What {@code why} and {@code doctor} say of the desktop, and of who writes the backlight.
 *
 * @param part the {@code desktop} field of a status that has one
 */
public record DesktopText(Message part) {
  /** The command also undoes the way in which a user switches the companion off. */
  public static final String START_COMPANION =
      "If you have just installed nitsd, log out and in. Otherwise run:\n"
          + "systemctl --user unmask nitsd-desktop && systemctl --user start nitsd-desktop";

  /** The sentences for {@code why}, asked from a session of this kind. */
  static List<String> sentences(Message status, Optional<DesktopKind> session) {
    List<String> sentences = new ArrayList<>();
    if (status.has("desktop")) {
      DesktopText text = new DesktopText(status.part("desktop"));
      sentences.add(text.driver());
      text.problem().ifPresent(sentences::add);
      text.switchedOff().ifPresent(sentences::add);
      if (text.part.flag("dimmed")) {
        sentences.add(text.name() + " has dimmed it, and it gets no brighter until you are back.");
      }
    } else if (session.isPresent() && needsCompanion(status)) {
      sentences.add(noCompanion(session.get()));
      START_COMPANION.lines().forEach(sentences::add);
    }
    return sentences;
  }

  /** Whether the daemon moves the screen by itself, so that a desktop could get in its way. */
  public static boolean needsCompanion(Message status) {
    return status.has("sensor") && status.has("backlight") && !status.flag("dry_run");
  }

  public static String noCompanion(DesktopKind kind) {
    return "nitsd writes the backlight directly, and its companion is not running in "
        + kind.title()
        + ". "
        + switch (kind) {
          case GNOME -> "From GNOME 49, the keys then step from an old level.";
          case PLASMA -> "From Plasma 6.2 on Wayland, the keys and dimming then use an old level.";
          case CINNAMON, PHOSH -> "nitsd then has to guess whether you or a dimmer set a level.";
        };
  }

  public String driver() {
    if (part.flag("drives_panel")) {
      return "nitsd sets the screen through " + name() + ", and learns from its keys and slider.";
    }
    return part.has("problem")
        ? "nitsd has to write the backlight directly, though "
            + name()
            + " keeps a level of its own."
        : "nitsd writes the backlight directly, beside " + name() + ".";
  }

  /** Why the desktop cannot be driven, with the remedy. */
  public Optional<String> problem() {
    return part.has("problem") ? Optional.of(Printable.of(part.text("problem"))) : Optional.empty();
  }

  public Optional<String> switchedOff() {
    return part.flag("switched_off_auto_brightness")
        ? Optional.of(name() + "'s own automatic brightness is off while nitsd's companion runs.")
        : Optional.empty();
  }

  private String name() {
    return part.has("name") ? Printable.of(part.text("name")) : "your desktop";
  }
}
