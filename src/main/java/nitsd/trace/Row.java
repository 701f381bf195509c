package nitsd.trace;

import java.util.Collection;
import java.util.Locale;
import java.util.OptionalDouble;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;
import nitsd.text.Nearest;
import nitsd.text.Numbers;
import nitsd.text.Printable;

/**
 * One event of a trace.
 *
 * @param event in lower case
 * @param value as written, without quotes or outer spaces; empty if there is none
 * @param parsed the value as a finite number, if it is one
 */
public record Row(
    String file, long line, long timeMs, String event, String value, OptionalDouble parsed) {
  public double number() {
    return parsed.orElseThrow(() -> needs("a number"));
  }

  public double number(double min, double max) {
    if (parsed.isPresent() && parsed.getAsDouble() >= min && parsed.getAsDouble() <= max) {
      return parsed.getAsDouble();
    }
    throw needs("a number from " + Numbers.brief(min) + " to " + Numbers.brief(max));
  }

  /** The value of a switch. Spreadsheets turn such words into TRUE and FALSE, or 1 and 0. */
  public boolean on() {
    return switch (word()) {
      case "on", "true", "yes", "1" -> true;
      case "off", "false", "no", "0" -> false;
      default -> throw needs("on or off");
    };
  }

  /** The constant that the value names. */
  public <E extends Enum<E>> E choice(E[] choices) {
    return EnumNames.find(word(), choices).orElseThrow(() -> needs(EnumNames.oneOf(choices)));
  }

  /** The value in lower case. */
  public String word() {
    return value.toLowerCase(Locale.ROOT);
  }

  /** A refusal of the value, given what the event takes. */
  public BadInput needs(String allowed) {
    String found = value.isEmpty() ? "but has no value" : "not " + Printable.quoted(value);
    return fault(Printable.of(event) + " needs " + allowed + ", " + found);
  }

  public BadInput unknownEvent(Collection<String> known) {
    String nearest = Nearest.to(event, known);
    return fault(
        "unknown event "
            + Printable.quoted(event)
            + (Nearest.distance(event, nearest) <= 2 ? "; did you mean " + nearest + "?" : ".")
            + " The events are "
            + String.join(", ", known));
  }

  public BadInput fault(String message) {
    return BadInput.at(file, line, message);
  }
}
