package nitsd.cli.night;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nitsd.control.DesktopPreferences;
import nitsd.text.BadInput;
import nitsd.text.Printable;

/** Arguments as people type them. */
final class Values {
  private static final Pattern TIME = Pattern.compile("(\\d{1,2})(?:[:.](\\d\\d))? ?([ap]m)?");

  private Values() {}

  /** A whole number in a range, with or without its unit. */
  static int whole(String what, String text, int min, int max, String unit) {
    Matcher number = wholeNumber(text, unit);
    int value = number.matches() ? Integer.parseInt(number.group(1)) : -1;
    if (value < min || value > max) {
      throw new BadInput(
          what
              + " must be from "
              + min
              + " to "
              + max
              + " "
              + unit
              + ", not "
              + Printable.quoted(text));
    }
    return value;
  }

  static boolean isWhole(String text, String unit) {
    return wholeNumber(text, unit).matches();
  }

  private static Matcher wholeNumber(String text, String unit) {
    return Pattern.compile("(?i)(\\d{1,9}) ?(?:" + unit + ")?").matcher(text.strip());
  }

  /** A time of day such as 22:00, 6:30, 7 or 10pm, as HH:MM. */
  static String time(String text) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (time.matches()) {
      int hour = Integer.parseInt(time.group(1));
      int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
      String half = time.group(3);
      boolean fits = half == null ? 60 * hour + minute <= 24 * 60 : (hour >= 1 && hour <= 12);
      if (fits && minute < 60) {
        int hourOfDay = half == null ? hour % 24 : hour % 12 + (half.equals("pm") ? 12 : 0);
        return DesktopPreferences.time(60 * hourOfDay + minute);
      }
    }
    throw new BadInput(Printable.quoted(text) + " is not a time of day, such as 22:00 or 10pm");
  }
}
