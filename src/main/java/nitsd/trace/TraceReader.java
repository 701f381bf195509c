package nitsd.trace;

import java.io.InputStream;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import nitsd.text.BadInput;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Reads a trace as a stream, in constant memory. It never reads past a {@code query} row before
 * returning it, and reads ahead of other rows only where one is ambiguous.
 */
public final class TraceReader {
  /** What loggers and spreadsheets write for a reading that failed. */
  private static final Set<String> NO_READING =
      Set.of("", "-", "--", "na", "n/a", "#n/a", "nan", "null", "none", "unavailable", "unknown");

  private final String file;
  private final ColumnLayout layout;
  private final RowReader table;
  private final NumberFormatGuesser numerals;
  private final Timeline timeline;
  private final Consumer<String> notes;
  private @Nullable String entity;
  private long gaps;
  private long firstGapLine;

  /** A reader for a trace that needs no hints, which keeps its notes to itself. */
  public TraceReader(String name, InputStream in) {
    this(name, in, Hints.NONE, note -> {});
  }

  /**
   * Reads up to the first row.
   *
   * @param notes told of whatever was assumed or passed over
   * @throws BadInput if this is not a trace
   */
  public TraceReader(String name, InputStream in, Hints hints, Consumer<String> notes) {
    String file = Printable.of(name);
    this.file = file;
    this.notes = note -> notes.accept(file + ": " + note);
    Lines lines = new Lines(file, in);
    layout = Preamble.read(file, lines);
    table = new RowReader(lines, layout);
    numerals = new NumberFormatGuesser(table, layout, hints.decimal(), this.notes);
    timeline = new Timeline(table, layout, numerals, hints, this.notes);
  }

  /**
   * The next row, or null at the end. Its time is never before the last one's.
   *
   * @throws BadInput at a row that is malformed or ambiguous
   */
  public @Nullable Row next() {
    for (RowReader.Entry entry = table.next(); entry != null; entry = table.next()) {
      Row row = row(entry);
      if (row != null) {
        return row;
      }
    }
    if (gaps > 0) {
      notes.accept(
          "passed over "
              + (gaps == 1 ? "1 row with no reading, on" : gaps + " rows with no reading, from")
              + " line "
              + firstGapLine);
      gaps = 0;
    }
    return null;
  }

  /** The wall time at time 0, once a row has been read from a log that has dates. */
  public OptionalLong wallAtZeroMs() {
    return timeline.startEpochMs();
  }

  private @Nullable Row row(RowReader.Entry entry) {
    Cells cells = entry.cells();
    if (isHeaderAgain(entry)) {
      return null;
    }
    checkEntity(entry);
    long line = entry.line().number();
    long timeMs = timeline.timeMs(entry);
    String event = layout.eventIn(cells);
    if (event.isEmpty()) {
      throw entry.line().fault("the row has no event; write one such as lux, or remove the row");
    }
    String value = cells.get(layout.value());
    if (layout.isPlainLog() && NO_READING.contains(value.toLowerCase(Locale.ROOT))) {
      if (cells.all().size() == 1) {
        throw entry.line().fault("the row has a time and nothing else; add the lux, or remove it");
      }
      firstGapLine = gaps++ == 0 ? line : firstGapLine;
      return null;
    }
    OptionalDouble parsed = numerals.read(entry, layout.numberIn(cells));
    if (parsed.isPresent() && event.equals("lux")) {
      parsed = DecimalParser.finite(parsed.getAsDouble() * layout.luxPerUnit());
    }
    return new Row(file, line, timeMs, event, value, parsed);
  }

  private void checkEntity(RowReader.Entry entry) {
    String name = entry.cells().get(layout.entity());
    if (entity == null) {
      entity = name;
    } else if (!entity.equals(name)) {
      throw entry
          .line()
          .fault(
              "the rows above are of "
                  + Printable.quoted(entity)
                  + " and this one is of "
                  + Printable.quoted(name)
                  + "; keep the rows of one sensor only");
    }
  }

  /** A logger writes its header each time that it starts. */
  private boolean isHeaderAgain(RowReader.Entry entry) {
    String time = entry.cells().get(layout.time());
    if (time.isEmpty() || !Character.isLetter(time.charAt(0))) {
      return false;
    }
    return layout.equals(Header.read(entry.line(), layout.separator()));
  }
}
