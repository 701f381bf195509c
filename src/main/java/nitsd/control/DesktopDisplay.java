package nitsd.control;

import java.util.Optional;
import nitsd.text.Printable;

/**
 * A display whose brightness the desktop owns, as the companion offers it to the daemon.
 *
 * @param id the desktop's name for it: GNOME's is the connector, and Plasma's only a number
 * @param label its name for people; for a monitor, the vendor and the product
 * @param fraction where the desktop's slider stands, from 0 to 1
 * @param range the raw levels at the two ends of that slider, if the desktop tells them
 */
public record DesktopDisplay(
    String id, String label, boolean internal, double fraction, Optional<Range> range) {
  private static final int MAX_TEXT_LENGTH = 100;

  /** The lowest and the highest raw level that the desktop will write. */
  public record Range(int minLevel, int maxLevel) {}

  /** Who changed a display, by the desktop's word. */
  public enum Source {
    KEY,
    /** The desktop's slider, or another client of the interface that the slider uses. */
    SLIDER,
    /** A power profile. */
    POWER,
    /** The desktop only noticed the change. */
    OTHER
  }

  public static DesktopDisplay of(Message fields) {
    Optional<Range> range = Optional.empty();
    if (fields.has("max_level")) {
      int max = (int) fields.number("max_level", 1, Integer.MAX_VALUE);
      range = Optional.of(new Range((int) fields.number("min_level", 0, max - 1.0), max));
    }
    return new DesktopDisplay(
        fields.text("id"),
        Printable.brief(fields.text("label"), MAX_TEXT_LENGTH),
        fields.flag("internal"),
        fields.number("fraction", 0, 1),
        range);
  }

  /** This display, with its slider moved there if it has that id. */
  public DesktopDisplay moved(String movedId, double to) {
    return id.equals(movedId) ? new DesktopDisplay(id, label, internal, to, range) : this;
  }

  public Message toMessage() {
    Message fields =
        new Message()
            .put("id", id)
            .put("label", label)
            .put("internal", internal)
            .put("fraction", fraction);
    range.ifPresent(
        ends -> fields.put("min_level", ends.minLevel()).put("max_level", ends.maxLevel()));
    return fields;
  }
}
