package nitsd.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns of a log by what they hold, where their names and their order say nothing. */
final class ColumnGuesser {
  /** Unix time from 2001 to 2033, in seconds or any thousandth of them. */
  private static final Pattern UNIX_TIME = Pattern.compile("1\\d{9}(\\d{3}){0,3}([.,]\\d+)?");

  /** How Home Assistant names a sensor. */
  private static final Pattern ENTITY_ID = Pattern.compile("sensor\\.\\w+");

  private ColumnGuesser() {}

  /** The layout of the first line with one time and one number, if most of the rest fit it. */
  static Optional<ColumnLayout> guess(List<Line> lines, char[] separators) {
    List<Line> rows = lines.stream().filter(line -> !line.isRemark()).toList();
    for (int first = 0; first < rows.size(); first++) {
      for (char separator : separators) {
        List<Line> rest = rows.subList(first, rows.size());
        Optional<ColumnLayout> layout = of(rows.get(first), separator).filter(l -> fits(l, rest));
        if (layout.isPresent()) {
          return layout;
        }
      }
    }
    return Optional.empty();
  }

  static boolean isUnixTime(String cell) {
    return UNIX_TIME.matcher(cell).matches();
  }

  private static boolean fits(ColumnLayout layout, List<Line> rows) {
    long timed =
        rows.stream().filter(r -> Timestamp.isTime(layout.timeIn(layout.cells(r)))).count();
    return 2 * timed > rows.size();
  }

  private static Optional<ColumnLayout> of(Line line, char separator) {
    Cells cells = Cells.of(line.text(), separator);
    List<Integer> times = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    int entity = -1;
    for (int i = 0; i < cells.count(); i++) {
      String cell = Cells.plain(cells.get(i));
      if (isUnixTime(cell) || (cell.indexOf(':') > 0 && Timestamp.isTime(cell))) {
        times.add(i);
      } else if (DecimalParser.isNumber(ColumnLayout.withoutLux(cell))) {
        numbers.add(i);
      } else if (ENTITY_ID.matcher(cell).matches()) {
        entity = i;
      }
    }
    if (times.isEmpty() || numbers.size() != 1) {
      return Optional.empty();
    }
    int time = times.get(0);
    String dated = cells.get(time - 1) + " " + cells.get(time);
    int date = time > 0 && time - 1 != numbers.get(0) && Timestamp.isTime(dated) ? time - 1 : -1;
    return Optional.of(
        new ColumnLayout(
            separator, cells.all().size(), date, time, -1, numbers.get(0), entity, null, 1));
  }
}
