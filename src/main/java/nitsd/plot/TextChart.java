package nitsd.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nitsd.plot.Chart.Pane;
import nitsd.plot.Chart.Point;
import nitsd.plot.Chart.Series;
import nitsd.text.Printable;
import nitsd.text.Wrap;

/** A chart as lines of text for a terminal. */
public final class TextChart {
  private static final int MIN_COLUMNS = 20;
  private static final int MAX_COLUMNS = 110;
  private static final int LABEL_COLUMNS = 6;
  private static final int COLUMNS_PER_TICK = 7;
  private static final int KEY_COLUMNS = 3;

  /** What the terminal can show. */
  public record Screen(int columns, boolean unicode, boolean colour) {}

  private final Chart chart;
  private final Screen screen;
  private final int width;
  private final int plotWidth;
  private final List<String> lines = new ArrayList<>();

  private TextChart(Chart chart, Screen screen) {
    this.chart = chart;
    this.screen = screen;
    width = Math.max(MIN_COLUMNS, Math.min(MAX_COLUMNS, screen.columns()));
    plotWidth = width - LABEL_COLUMNS - 2;
  }

  public static List<String> draw(Chart chart, Screen screen) {
    return new TextChart(chart, screen).lines();
  }

  private List<String> lines() {
    lines.addAll(Wrap.lines(Printable.of(chart.title()), width));
    chart.panes().forEach(this::pane);
    horizontalAxis();
    legend();
    for (String caption : chart.captions()) {
      lines.addAll(Wrap.lines(Printable.of(caption), width));
    }
    return lines;
  }

  private void pane(Pane pane) {
    int rows = width < 50 ? 9 : 13;
    Canvas canvas = new Canvas(screen, plotWidth, rows);
    for (Series series : pane.series()) {
      plot(canvas, pane, series);
    }
    String[] labels = new String[rows];
    Arrays.fill(labels, "");
    for (Axis.Tick tick : pane.y().ticks(rows / 2 + 1)) {
      labels[canvas.row(pane.y().fraction(tick.value()))] = tick.label();
    }
    for (int row = 0; row < rows; row++) {
      String label =
          " ".repeat(Math.max(0, LABEL_COLUMNS - 1 - labels[row].length())) + labels[row];
      lines.add(
          label + " " + (labels[row].isEmpty() ? glyph("│|") : glyph("┤+")) + canvas.text(row));
    }
  }

  private void plot(Canvas canvas, Pane pane, Series series) {
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (Point point : series.points()) {
      double x = chart.x().fraction(point.x());
      double y = pane.y().fraction(point.y());
      if (!series.style().isLine()) {
        canvas.mark(series, x, y);
      } else if (!Double.isNaN(y + lastY)) {
        canvas.line(series, lastX, lastY, x, y);
      }
      lastX = x;
      lastY = y;
    }
  }

  private void horizontalAxis() {
    Canvas ruler = new Canvas(screen, plotWidth, 1);
    StringBuilder rule = new StringBuilder(String.valueOf(glyph("─-")).repeat(plotWidth));
    StringBuilder labels = new StringBuilder();
    for (Axis.Tick tick : chart.x().ticks(plotWidth / COLUMNS_PER_TICK + 1)) {
      int column = ruler.column(chart.x().fraction(tick.value()));
      int length = tick.label().length();
      int start = Math.min(width - length, LABEL_COLUMNS + 1 + column - length / 2);
      if (start > labels.length()) {
        rule.setCharAt(column, glyph("┬+"));
        labels.append(" ".repeat(start - labels.length())).append(tick.label());
      }
    }
    lines.add(" ".repeat(LABEL_COLUMNS) + glyph("└+") + rule);
    lines.add(labels.toString());
    for (String line : Wrap.lines(chart.x().label(), plotWidth)) {
      lines.add(" ".repeat(LABEL_COLUMNS + 1 + (plotWidth - line.length()) / 2) + line);
    }
  }

  private void legend() {
    StringBuilder line = new StringBuilder();
    int used = 0;
    for (Pane pane : chart.panes()) {
      for (Series series : pane.series()) {
        Canvas key = new Canvas(screen, series.style().isLine() ? KEY_COLUMNS : 1, 1);
        if (series.style().isLine()) {
          key.line(series, 0, 0, 1, 0);
        } else {
          key.mark(series, 0, 0);
        }
        int needed = KEY_COLUMNS + 1 + series.name().length();
        if (used > 0 && used + needed > width) {
          lines.add(line.toString().stripTrailing());
          line.setLength(0);
          used = 0;
        }
        line.append(key.text(0)).append(' ').append(Printable.of(series.name())).append("   ");
        used += needed + 3;
      }
    }
    lines.add(line.toString().stripTrailing());
  }

  /** The first of two characters where the terminal has Unicode, else the second. */
  private char glyph(String choices) {
    return choices.charAt(screen.unicode() ? 0 : 1);
  }
}
