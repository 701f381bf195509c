package nitsd.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import nitsd.text.Printable;
import nitsd.trace.Hints.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a trace by their names. */
final class Header {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Set<String> TIME =
      Set.of(
          "time",
          "timestamp",
          "datetime",
          "stamp",
          "elapsed",
          "epoch",
          "uptime",
          "t",
          "ts",
          "ms",
          "millis",
          "milliseconds",
          "seconds",
          "secs");
  private static final Set<String> LUX = Set.of("lux", "lx", "illuminance", "klx", "klux", "fc");
  private static final Set<String> LIGHT = Set.of("light", "als", "value", "reading");
  private static final double LUX_PER_FOOT_CANDLE = 10.7639;

  private final Line line;
  private final Cells cells;
  private final List<List<String>> names = new ArrayList<>();

  private Header(Line line, Cells cells) {
    this.line = line;
    this.cells = cells;
    for (String cell : cells.all()) {
      names.add(words(cell));
    }
  }

  /** The layout that the line names, if it is a header when cut at this separator. */
  static @Nullable ColumnLayout read(Line line, char separator) {
    String text = line.text();
    boolean commented = text.startsWith("# ") && separator == Cells.SPACES;
    Cells cells = Cells.of(commented ? text.substring(2) : text, separator);
    for (String cell : cells.all()) {
      if (Timestamp.isTime(Cells.plain(cell))) {
        return null;
      }
    }
    return cells.count() < 2 ? null : new Header(line, cells).layout(separator);
  }

  private @Nullable ColumnLayout layout(char separator) {
    int date = names.indexOf(List.of("date"));
    List<Integer> times = columns(TIME);
    int time = timeColumn(times, date);
    int value = names.indexOf(List.of("value"));
    int event = eventColumn(value >= 0);
    boolean titleOrRemark = separator == Cells.SPACES || line.isRemark();
    if (titleOrRemark && (times.isEmpty() || names.size() > 4)) {
      return null;
    }
    if (value < 0 || event < 0) {
      value = luxColumn(time, !times.isEmpty() || date >= 0);
    }
    if (value == time || event == time || (value < 0 && (event < 0 || times.isEmpty()))) {
      return null;
    }
    TimeUnit unit = unitIn(names.get(time));
    return new ColumnLayout(
        separator,
        names.size(),
        date == time ? -1 : date,
        time,
        event,
        value,
        -1,
        unit,
        scale(value));
  }

  private int timeColumn(List<Integer> times, int date) {
    int ours = names.indexOf(List.of("time", "ms"));
    if (ours >= 0 || !times.isEmpty()) {
      return ours >= 0 ? ours : times.get(0);
    }
    return date >= 0 ? date : unnamedTimeColumn();
  }

  /** The first. If that is the light, the only other, or one with a unit of time: "Zeit (s)". */
  private int unnamedTimeColumn() {
    if (names.size() == 2 && !names.get(0).isEmpty() && LUX.containsAll(names.get(0))) {
      return 1;
    }
    boolean lightIsFirst = columns(LUX).contains(0);
    for (int i = 1; lightIsFirst && i < names.size(); i++) {
      if (unitIn(names.get(i)) != null) {
        return i;
      }
    }
    return 0;
  }

  private int eventColumn(boolean besideValue) {
    for (String name : besideValue ? List.of("event", "kind", "type") : List.of("event")) {
      if (names.contains(List.of(name))) {
        return names.indexOf(List.of(name));
      }
    }
    return -1;
  }

  private int luxColumn(int time, boolean timeIsNamed) {
    if (Collections.frequency(names, List.of("lux")) == 1) {
      return names.indexOf(List.of("lux"));
    }
    List<Integer> found = columns(LUX).isEmpty() && timeIsNamed ? columns(LIGHT) : columns(LUX);
    found.remove(Integer.valueOf(time));
    if (found.size() > 1 && timeIsNamed) {
      throw line.fault(
          "both "
              + Printable.quoted(cells.get(found.get(0)))
              + " and "
              + Printable.quoted(cells.get(found.get(1)))
              + " could be the light; rename the right column to lux");
    }
    if (found.isEmpty()) {
      return timeIsNamed && cells.count() == 2 && !names.contains(List.of("event")) ? 1 - time : -1;
    }
    return found.size() == 1 ? found.get(0) : -1;
  }

  private double scale(int column) {
    List<String> name = column < 0 ? List.of() : names.get(column);
    if (name.contains("klx") || name.contains("klux")) {
      return 1000;
    }
    return name.contains("fc") || name.contains("ft") ? LUX_PER_FOOT_CANDLE : 1;
  }

  private List<Integer> columns(Set<String> anyOf) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (!Collections.disjoint(anyOf, names.get(i))) {
        found.add(i);
      }
    }
    return found;
  }

  /** The unit that a column's name, or a cell in a row of units, gives. */
  static @Nullable TimeUnit unitOf(String cell) {
    return unitIn(words(cell));
  }

  private static @Nullable TimeUnit unitIn(List<String> name) {
    return switch (name.isEmpty() ? "" : name.get(name.size() - 1)) {
      case "ns", "nanos", "nanoseconds" -> TimeUnit.NS;
      case "us", "μs", "usec", "micros", "microseconds" -> TimeUnit.US;
      case "ms", "msec", "millis", "milliseconds" -> TimeUnit.MS;
      case "s", "sec", "secs", "second", "seconds" -> TimeUnit.S;
      case "min", "mins", "minute", "minutes" -> TimeUnit.MIN;
      case "h", "hr", "hour", "hours" -> TimeUnit.H;
      case "d", "days" -> TimeUnit.D;
      default -> null;
    };
  }

  private static List<String> words(String cell) {
    List<String> words = new ArrayList<>();
    for (String word : BETWEEN_WORDS.split(Cells.plain(cell), -1)) {
      if (!word.isEmpty()) {
        words.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }
}
