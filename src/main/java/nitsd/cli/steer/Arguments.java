package nitsd.cli.steer;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;
import nitsd.text.Printable;

/** Reads what people type as arguments, the same in every locale. */
public final class Arguments {
  private static final String DECIMAL = "(?:[0-9]{1,15}(?:[.,][0-9]{0,20})?|[.,][0-9]{1,20})";
  private static final Pattern SPAN = Pattern.compile(" *(" + DECIMAL + ") *([a-z]*)");
  private static final int MAX_SECONDS = 7 * 86_400;

  private enum Switch {
    ON,
    OFF
  }

  private Arguments() {}

  /** A level such as 60 or 60%. A sign is refused: other tools read +5 as a step. */
  public static double percent(String text) {
    if (text.matches("[+-].*|.*[+-]")) {
      throw new BadInput(
          "PERCENT must be from 0 to 100, not "
              + Printable.quoted(text)
              + ". For a step, use: nitsd up, or nitsd down");
    }
    return number(text.replaceFirst(" ?%$", ""), "PERCENT", 0, 100);
  }

  static double number(String text, String name, int min, int max) {
    double value = text.matches("[+-]?" + DECIMAL) ? decimal(text) : Double.NaN;
    if (value >= min && value <= max) {
      return value;
    }
    throw new BadInput(
        name + " must be a number from " + min + " to " + max + ", not " + Printable.quoted(text));
  }

  /** A duration such as 90s or 1h30m. A bare number is seconds, as for {@code sleep}. */
  public static double seconds(String text) {
    String words = text.strip().toLowerCase(Locale.ROOT);
    Matcher span = SPAN.matcher(words);
    double seconds = 0;
    int at = 0;
    while (span.region(at, words.length()).lookingAt()) {
      boolean bareAfterUnits = at > 0 && span.group(2).isEmpty();
      seconds += bareAfterUnits ? Double.NaN : decimal(span.group(1)) * unit(span.group(2));
      at = span.end();
    }
    if (at == words.length() && seconds > 0 && seconds <= MAX_SECONDS) {
      return seconds;
    }
    throw new BadInput(
        "DURATION must be like 90s, 20m or 1h30m, up to 7d, not " + Printable.quoted(text));
  }

  static boolean on(String text) {
    return word(text, Switch.values()) == Switch.ON;
  }

  static <E extends Enum<E>> E word(String text, E[] choices) {
    return EnumNames.find(text, choices)
        .orElseThrow(
            () ->
                new BadInput(
                    "say " + EnumNames.oneOf(choices) + ", not " + Printable.quoted(text)));
  }

  private static double unit(String name) {
    return switch (name) {
      case "ms" -> 0.001;
      case "", "s", "sec", "second", "seconds" -> 1;
      case "m", "min", "minute", "minutes" -> 60;
      case "h", "hr", "hour", "hours" -> 3600;
      case "d", "day", "days" -> 86_400;
      default -> Double.NaN;
    };
  }

  private static double decimal(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** For the shells' completion. */
  static final class Switches implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("on", "off").iterator();
    }
  }

  static final class Modes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("auto", "manual").iterator();
    }
  }

  static final class SaverModes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("on", "off", "auto").iterator();
    }
  }
}
