package nitsd.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nitsd.trace.Hints.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * A time written as on a clock, with or without a date.
 *
 * @param date as written; empty if there is none
 * @param clockMs since midnight
 * @param offset from UTC, where the text gives it
 */
record Timestamp(String date, long clockMs, @Nullable ZoneOffset offset) {
  private static final int MAX_LENGTH = 80;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d|60))?(?:[.,](\\d{1,9}))? ?(?:([AaPp])\\.?[Mm]\\.?)?"
              + " ?(Z|UTC|GMT|[A-Z]{2,3}T)? ?([+-]\\d\\d(?::?\\d\\d)?)?( \\d{4})?]?");
  private static final Pattern DATE_PARTS = Pattern.compile("[-/., _\\[]+");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final List<String> WEEKDAYS =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

  /** Whether the text is a stamp, or a number that could count time. */
  static boolean isTime(String text) {
    String number = DecimalParser.withoutUnit(text);
    if (DecimalParser.isNumber(number)) {
      return number.equals(text) || Header.unitOf(text) != null;
    }
    Timestamp stamp = of(text);
    return stamp != null
        && (stamp.date.isEmpty()
            || stamp.day(DateOrder.DMY) != null
            || stamp.day(DateOrder.MDY) != null);
  }

  /** Null if the text has no time of day. The date is not yet checked. */
  static @Nullable Timestamp of(String text) {
    int start = text.indexOf(':');
    if (start < 0 || text.length() > MAX_LENGTH) {
      return null;
    }
    while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
      start--;
    }
    Matcher clock = CLOCK.matcher(text).region(start, text.length());
    if (!clock.matches()) {
      return null;
    }
    int end = start > 0 && "T[".indexOf(text.charAt(start - 1)) >= 0 ? start - 1 : start;
    String date = text.substring(0, end).trim() + (clock.group(8) == null ? "" : clock.group(8));
    try {
      return new Timestamp(date, clockMs(clock), offset(clock.group(6), clock.group(7)));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static long clockMs(Matcher clock) {
    long first = Long.parseLong(clock.group(1));
    long second = Long.parseLong(clock.group(2));
    String decimals = clock.group(4);
    long ms = decimals == null ? 0 : Long.parseLong((decimals + "00").substring(0, 3));
    if (clock.group(3) == null && decimals != null) {
      // Spreadsheets show a short time as minutes, seconds and tenths.
      return (first * 60 + second) * 1000 + ms;
    }
    if (clock.group(5) != null) {
      first = first % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    long seconds = clock.group(3) == null ? 0 : Long.parseLong(clock.group(3));
    return ((first * 60 + second) * 60 + seconds) * 1000 + ms;
  }

  private static @Nullable ZoneOffset offset(@Nullable String zone, @Nullable String shift) {
    if (shift != null) {
      return ZoneOffset.of(shift);
    }
    return "Z".equals(zone) || "UTC".equals(zone) || "GMT".equals(zone) ? ZoneOffset.UTC : null;
  }

  /** The date, if it is one in this order. The order matters only to the likes of 01/02/2024. */
  @Nullable LocalDate day(DateOrder order) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (String part : DATE_PARTS.split(date.toLowerCase(Locale.ROOT), -1)) {
      String stem = part.substring(0, Math.min(3, part.length()));
      if (MONTHS.contains(stem)) {
        month = MONTHS.indexOf(stem) + 1;
      } else if (!part.isEmpty() && !WEEKDAYS.contains(stem)) {
        numbers.add(part);
      }
    }
    if (numbers.size() != (month == 0 ? 3 : 2)) {
      return null;
    }
    if (month != 0) {
      numbers.add(1, Integer.toString(month));
    }
    if (numbers.get(0).length() == 4) {
      return day(numbers.get(0), numbers.get(1), numbers.get(2));
    }
    boolean dayFirst = month != 0 || order == DateOrder.DMY || date.indexOf('.') >= 0;
    return day(numbers.get(2), numbers.get(dayFirst ? 1 : 0), numbers.get(dayFirst ? 0 : 1));
  }

  private static @Nullable LocalDate day(String year, String month, String day) {
    try {
      int fullYear = Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0);
      return fullYear < 1900 || fullYear > 9999
          ? null
          : LocalDate.of(fullYear, Integer.parseInt(month), Integer.parseInt(day));
    } catch (NumberFormatException | DateTimeException e) {
      return null;
    }
  }
}
