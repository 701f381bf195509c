package nitsd.plot;

import java.util.Arrays;
import nitsd.plot.Chart.Ink;
import nitsd.plot.Chart.Series;
import nitsd.plot.Chart.Style;

/** Character cells to draw on. In Unicode a line uses Braille patterns, of 2 by 4 dots a cell. */
final class Canvas {
  private static final char BRAILLE = 0x2800;
  private static final int[][] DOT_BITS = {{0x1, 0x8}, {0x2, 0x10}, {0x4, 0x20}, {0x40, 0x80}};

  private final TextChart.Screen screen;
  private final int columns;
  private final int rows;
  private final char[] cells;
  private final Ink[] inks;

  Canvas(TextChart.Screen screen, int columns, int rows) {
    this.screen = screen;
    this.columns = columns;
    this.rows = rows;
    cells = new char[columns * rows];
    inks = new Ink[columns * rows];
    Arrays.fill(cells, ' ');
    Arrays.fill(inks, Ink.GREY);
  }

  /** The column of a fraction of the width. */
  int column(double x) {
    return dotX(x) / 2;
  }

  /** The row, from the top, of a fraction of the height. */
  int row(double y) {
    return dotY(y) / 4;
  }

  void line(Series series, double fromX, double fromY, double toX, double toY) {
    int count = Math.max(Math.abs(dotX(toX) - dotX(fromX)), Math.abs(dotY(toY) - dotY(fromY))) + 1;
    for (int i = 0; i <= count; i++) {
      int x = dotX(fromX + (toX - fromX) * i / count);
      int y = dotY(fromY + (toY - fromY) * i / count);
      boolean faint = series.style() != Style.LINE;
      if (!screen.unicode()) {
        put(y / 4 * columns + x / 2, faint ? '.' : '*', series);
      } else if (!faint || x % 4 == 0) {
        int at = y / 4 * columns + x / 2;
        int dots = cells[at] >= BRAILLE ? cells[at] : BRAILLE;
        put(at, (char) (dots | DOT_BITS[y % 4][x % 2]), series);
      }
    }
  }

  void mark(Series series, double x, double y) {
    String marks = screen.unicode() ? "○●" : "o@";
    put(row(y) * columns + column(x), marks.charAt(series.style() == Style.DOT ? 1 : 0), series);
  }

  /** One row, without spaces at its end. */
  String text(int row) {
    StringBuilder text = new StringBuilder();
    Ink current = Ink.GREY;
    for (int at = row * columns; at < (row + 1) * columns; at++) {
      if (screen.colour() && cells[at] != ' ' && inks[at] != current) {
        current = inks[at];
        text.append("\033[").append(current.ansi).append('m');
      }
      text.append(cells[at]);
    }
    return text.toString().stripTrailing() + (current == Ink.GREY ? "" : "\033[0m");
  }

  private void put(int at, char character, Series series) {
    cells[at] = character;
    inks[at] = series.ink();
  }

  private int dotX(double x) {
    return (int) Math.round(Math.max(0, Math.min(1, x)) * (2 * columns - 1));
  }

  /** The ends fall in the middle of the first and last rows, level with their labels. */
  private int dotY(double y) {
    return 2 + (int) Math.round((1 - Math.max(0, Math.min(1, y))) * 4 * (rows - 1) - 0.4);
  }
}
