package nitsd.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows below the header, without empty ones and comments. */
final class RowReader {
  private static final int LOOK_AHEAD_LINES = 1000;
  private static final int LOOK_AHEAD_CHARACTERS = 1 << 18;

  /** A row, at the line where it starts. */
  record Entry(Line line, Cells cells) {}

  private final Lines lines;
  private final ColumnLayout layout;

  RowReader(Lines lines, ColumnLayout layout) {
    this.lines = lines;
    this.layout = layout;
  }

  @Nullable Entry next() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!line.isRemark()) {
        Cells cells = layout.cells(line);
        cells = cells.open() ? rest(line) : cells;
        if (cells.count() > 0) {
          checkWidth(line, cells);
          return new Entry(line, cells);
        }
      }
    }
    return null;
  }

  /**
   * Some of the rows after this one, to settle what it leaves open. It stops at a query, whose
   * sender may be waiting for the answer before sending more.
   */
  List<Cells> following(Entry entry) {
    List<Line> taken = new ArrayList<>();
    List<Cells> rows = new ArrayList<>();
    Cells last = entry.cells();
    int characters = 0;
    while (!layout.eventIn(last).equals("query")
        && taken.size() < LOOK_AHEAD_LINES
        && characters < LOOK_AHEAD_CHARACTERS) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      taken.add(line);
      characters += line.text().length();
      if (!line.isRemark()) {
        last = layout.cells(line);
        rows.add(last);
      }
    }
    lines.putBack(taken);
    return rows;
  }

  /** The cells of a row that has a line break inside quotes. */
  private Cells rest(Line start) {
    StringBuilder text = new StringBuilder(start.text());
    for (int i = 0; i < LOOK_AHEAD_LINES && text.length() <= Lines.MAX_LENGTH; i++) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      Cells cells = Cells.of(text.append('\n').append(line.text()).toString(), layout.separator());
      if (!cells.open()) {
        return cells;
      }
    }
    throw start.fault("a quote is opened and never closed");
  }

  private void checkWidth(Line line, Cells cells) {
    if (cells.all().size() <= layout.width() || layout.value() < 0) {
      return;
    }
    String after = cells.get(layout.value() + 1);
    if (!after.isEmpty() && Character.isDigit(after.charAt(0)) && cells.count() > layout.width()) {
      throw line.fault(
          "the row has "
              + cells.count()
              + " cells, not "
              + layout.width()
              + "; a number with a comma or a space in it needs quotes, or semicolons between cells");
    }
  }
}
