package nitsd.trace;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import nitsd.text.BadInput;
import nitsd.text.Printable;
import nitsd.trace.Hints.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Reads one trace's numbers. What 1,234 or 1.234 means follows from the numbers around it. */
final class NumberFormatGuesser {
  private final RowReader table;
  private final ColumnLayout layout;
  private final boolean told;
  private final Consumer<String> notes;
  private @Nullable DecimalMark mark;

  /** The first number whose reading rests on {@link #mark}, and its line. */
  private String relied = "";

  private long reliedLine;
  private boolean fractionalMs;

  NumberFormatGuesser(
      RowReader table, ColumnLayout layout, @Nullable DecimalMark told, Consumer<String> notes) {
    this.notes = notes;
    this.table = table;
    this.layout = layout;
    this.told = told != null;
    this.mark = told;
  }

  /** The number in a cell of this row, if it holds one. */
  OptionalDouble read(RowReader.Entry entry, String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return DecimalParser.parse(text, DecimalMark.POINT);
    }
    if (DecimalParser.isAmbiguous(text)) {
      DecimalMark settled = mark == null ? settle(entry, text) : mark;
      mark = settled;
      if (relied.isEmpty()) {
        relied = text;
        reliedLine = entry.line().number();
      }
      return DecimalParser.parse(text, settled);
    }
    OptionalDouble value = mark == null ? OptionalDouble.empty() : DecimalParser.parse(text, mark);
    DecimalMark shown = value.isEmpty() && !told ? DecimalParser.markOf(text) : null;
    if (shown == null) {
      return value;
    }
    if (!relied.isEmpty()) {
      throw ambiguous(
          entry, relied, " on line " + reliedLine + ", with " + Printable.quoted(text) + " here,");
    }
    mark = shown;
    return DecimalParser.parse(text, shown);
  }

  /**
   * As {@link #read}, in a column of milliseconds. Those are whole until one shows otherwise, so
   * the mark in 20.000 groups thousands however the values beside it are written.
   */
  OptionalDouble readMs(RowReader.Entry entry, String text) {
    boolean point = text.indexOf('.') >= 0;
    if (!point && text.indexOf(',') < 0) {
      return DecimalParser.parse(text, DecimalMark.POINT);
    }
    if (!DecimalParser.isAmbiguous(text)) {
      DecimalMark shown = DecimalParser.markOf(text);
      fractionalMs |= shown != null && text.indexOf(shown == DecimalMark.POINT ? '.' : ',') >= 0;
    } else if (!told && !fractionalMs && !(point && layout.separator() == ',')) {
      return DecimalParser.parse(text, point ? DecimalMark.COMMA : DecimalMark.POINT);
    }
    return read(entry, text);
  }

  /** The number in a row ahead, which is checked when its turn comes. */
  OptionalDouble peek(String text) {
    DecimalMark shown = DecimalParser.markOf(text);
    return DecimalParser.parse(
        text, shown != null ? shown : mark != null ? mark : DecimalMark.POINT);
  }

  private DecimalMark settle(RowReader.Entry entry, String text) {
    boolean point = text.indexOf('.') >= 0;
    if (point && layout.separator() == ',') {
      return DecimalMark.POINT;
    }
    List<Cells> rows = table.following(entry);
    rows.add(0, entry.cells());
    DecimalMark byTimes = null;
    for (Cells row : rows) {
      String time = DecimalParser.withoutUnit(layout.timeIn(row));
      DecimalMark shown = DecimalParser.markOf(time);
      shown = shown == null ? DecimalParser.markOf(layout.numberIn(row)) : shown;
      if (shown != null) {
        return shown;
      }
      if (layout.countsMs() && DecimalParser.isAmbiguous(time)) {
        byTimes = time.indexOf('.') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
      }
    }
    return byTimes != null ? byTimes : bySeparator(entry, text, point);
  }

  /** Spreadsheets write semicolons where the comma is taken for decimals. */
  private DecimalMark bySeparator(RowReader.Entry entry, String text, boolean point) {
    boolean semicolons = layout.separator() == ';';
    if (!point && !semicolons) {
      throw ambiguous(entry, text, "");
    }
    if (point && semicolons) {
      notes.accept(
          "the point in " + text + " is read as a decimal point; if not, give --decimal comma");
    }
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  private static BadInput ambiguous(RowReader.Entry entry, String text, String place) {
    return entry
        .line()
        .fault(
            Printable.quoted(text)
                + place
                + " could have decimals or thousands; give --decimal point or --decimal comma");
  }
}
