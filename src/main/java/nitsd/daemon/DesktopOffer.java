package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.control.DesktopDisplay;
import nitsd.control.Message;
import nitsd.text.BadInput;
import nitsd.text.Printable;

/**
 * What one companion says of its desktop.
 *
 * @param name the desktop's name for people; it may be empty
 * @param switchedOff whether the companion has switched the desktop's automatic brightness off
 * @param answersPings false for a companion of 0.2.0, which runs on after an upgrade
 * @param problem why a desktop that owns the level cannot be driven, with the remedy
 * @param rival another running program that sets the brightness
 * @param displays those whose level the desktop owns, and which the companion can set
 */
record DesktopOffer(
    String name,
    boolean switchedOff,
    boolean answersPings,
    Optional<String> problem,
    Optional<String> rival,
    List<DesktopDisplay> displays) {
  private static final int MAX_NAME_LENGTH = 40;
  private static final int MAX_PROBLEM_LENGTH = 500;
  private static final int MAX_DISPLAYS = 16;

  static DesktopOffer of(Message fields) {
    List<Message> parts = fields.parts("displays");
    if (parts.size() > MAX_DISPLAYS) {
      throw new BadInput("\"displays\" may hold at most " + MAX_DISPLAYS);
    }
    List<DesktopDisplay> displays = new ArrayList<>();
    for (Message part : parts) {
      displays.add(DesktopDisplay.of(part));
    }
    return new DesktopOffer(
        Printable.brief(fields.text("desktop"), MAX_NAME_LENGTH),
        fields.flag("switched_off_auto_brightness", false),
        fields.flag("answers_pings", false),
        fields.has("problem")
            ? Optional.of(Printable.brief(fields.text("problem"), MAX_PROBLEM_LENGTH))
            : Optional.empty(),
        fields.has("rival")
            ? Optional.of(Printable.brief(fields.text("rival"), MAX_NAME_LENGTH))
            : Optional.empty(),
        displays);
  }

  Optional<DesktopDisplay> builtIn() {
    for (DesktopDisplay display : displays) {
      if (display.internal()) {
        return Optional.of(display);
      }
    }
    return Optional.empty();
  }

  /** This offer, with one display's slider where it stands now. */
  DesktopOffer movedTo(String id, double fraction) {
    List<DesktopDisplay> moved = new ArrayList<>(displays);
    moved.replaceAll(it -> it.moved(id, fraction));
    return new DesktopOffer(name, switchedOff, answersPings, problem, rival, moved);
  }

  boolean has(String id) {
    for (DesktopDisplay display : displays) {
      if (display.id().equals(id)) {
        return true;
      }
    }
    return false;
  }
}
