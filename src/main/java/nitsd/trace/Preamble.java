package nitsd.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nitsd.text.BadInput;
import nitsd.text.Printable;
import nitsd.trace.Hints.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads past titles, export details, the header and a row of units, up to the first row of data.
 */
final class Preamble {
  private static final int MAX_LINES = 200;
  private static final int MAX_CHARACTERS = 1 << 18;

  private static final char[] SEPARATORS = {'\t', ';', ',', '|', Cells.SPACES};

  /** The events by which a trace with no header is told from a title. */
  private static final Set<String> EVENTS = Set.of("lux", "user", "adjust", "screen", "query");

  private static final String FORMS =
      "a trace has the header time_ms,event,value, or a time stamp and a lux value on each line";

  private final Lines lines;
  private final List<Line> passed = new ArrayList<>();
  private @Nullable ColumnLayout named;

  private Preamble(Lines lines) {
    this.lines = lines;
  }

  /** Finds the layout, and leaves the lines at the first row. */
  static ColumnLayout read(String file, Lines lines) {
    return new Preamble(lines).read(file);
  }

  private ColumnLayout read(String file) {
    int characters = 0;
    String searched = "";
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.text().isBlank()) {
        continue;
      }
      ColumnLayout header = header(line);
      if (header != null) {
        named = header;
        passed.clear();
        continue;
      }
      passed.add(line);
      ColumnLayout layout = line.isRemark() ? null : layoutOfData(line);
      if (layout != null) {
        return rewind(layout);
      }
      characters += line.text().length();
      if (passed.size() > MAX_LINES || characters > MAX_CHARACTERS) {
        searched =
            " within the limit of " + MAX_LINES + " lines and " + (MAX_CHARACTERS >> 10) + " KiB";
        break;
      }
    }
    Optional<ColumnLayout> guessed = ColumnGuesser.guess(passed, SEPARATORS);
    if (guessed.isPresent() && (named == null || named.isPlainLog())) {
      return rewind(named == null ? guessed.get() : guessed.get().withLuxPerUnitOf(named));
    }
    if (named != null) {
      return rewind(named);
    }
    if (passed.isEmpty()) {
      throw new BadInput(file + ": the file is empty; " + FORMS);
    }
    Line first = passed.get(0);
    throw first.fault(
        "found no header and no data"
            + searched
            + ", only "
            + Printable.quoted(first.text())
            + "; "
            + FORMS);
  }

  private @Nullable ColumnLayout header(Line line) {
    for (char separator : SEPARATORS) {
      ColumnLayout layout = Header.read(line, separator);
      // A row of units, such as "ms,,lux", reads as the header of a plain log.
      if (layout != null && !(named != null && layout.isPlainLog() && isUnits(named, line))) {
        return layout;
      }
    }
    return null;
  }

  private static boolean isUnits(ColumnLayout layout, Line line) {
    String time = layout.timeIn(layout.cells(line));
    return line.isRemark()
        || (Header.unitOf(time) != null
            && time.length() <= "seconds".length()
            && !time.startsWith("t"));
  }

  private @Nullable ColumnLayout layoutOfData(Line line) {
    if (named != null) {
      Cells cells = named.cells(line);
      // A row with an event is data even if it is malformed, and may be awaiting its answer.
      if (Timestamp.isTime(named.timeIn(cells)) || (!named.isPlainLog() && hasDigit(line.text()))) {
        return named;
      }
    }
    for (char separator : SEPARATORS) {
      ColumnLayout layout = unnamed(line, separator);
      if (layout != null) {
        return layout;
      }
    }
    return null;
  }

  private static @Nullable ColumnLayout unnamed(Line line, char separator) {
    Cells cells = Cells.of(line.text(), separator);
    boolean dateApart =
        cells.get(1).indexOf(':') > 0 && Timestamp.of(cells.get(0) + " " + cells.get(1)) != null;
    int date = dateApart ? 0 : -1;
    int time = date + 1;
    ColumnLayout events =
        new ColumnLayout(separator, time + 3, date, time, time + 1, time + 2, -1, null, 1);
    ColumnLayout log = new ColumnLayout(separator, time + 2, date, time, -1, time + 1, -1, null, 1);
    if (!Timestamp.isTime(log.timeIn(cells))) {
      return null;
    }
    if (EVENTS.contains(events.eventIn(cells))) {
      return events;
    }
    // Unix time in the second column is left to the guesser.
    if (!DecimalParser.isNumber(log.numberIn(cells))
        || ColumnGuesser.isUnixTime(log.numberIn(cells))) {
      return null;
    }
    if (DecimalParser.isNumber(cells.get(time + 2))) {
      throw line.fault(
          "there are several numbers after the time; name the columns in a header, such as"
              + " time,lux,other, and put quotes around a number with a decimal comma");
    }
    return log;
  }

  /** Puts back every line from the first that was meant as data, so that a bad one is refused. */
  private ColumnLayout rewind(ColumnLayout found) {
    ColumnLayout layout = found;
    int first = 0;
    for (; first < passed.size(); first++) {
      Line line = passed.get(first);
      Cells cells = found.cells(line);
      String time = found.timeIn(cells);
      boolean data =
          found.equals(named)
              ? hasDigit(time + cells.get(found.value()))
              : Timestamp.isTime(time) && cells.count() > 1;
      if (data && !line.isRemark()) {
        break;
      }
      TimeUnit unit = found.equals(named) && !line.isRemark() ? Header.unitOf(time) : null;
      layout = unit == null || found.unit() != null ? layout : found.withUnit(unit);
    }
    lines.putBack(passed.subList(Math.min(first, lastIfData(found)), passed.size()));
    return layout;
  }

  private int lastIfData(ColumnLayout found) {
    int last = passed.size() - 1;
    return last >= 0 && !found.isPlainLog() && hasDigit(passed.get(last).text()) ? last : last + 1;
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }
}
