package nitsd.plot;

import java.util.Locale;
import nitsd.plot.Chart.Ink;
import nitsd.plot.Chart.Pane;
import nitsd.plot.Chart.Point;
import nitsd.plot.Chart.Series;
import nitsd.text.Numbers;
import nitsd.text.Printable;

/** A chart as SVG. It brings its own background, light or dark as the viewer prefers. */
public final class SvgChart {
  private static final int WIDTH = 880;
  private static final int LEFT = 64;
  private static final int RIGHT = WIDTH - 28;
  private static final int LINE_HEIGHT = 20;

  /** Wide enough for most text at our size: SVG cannot measure it. */
  private static final double LETTER_WIDTH = 7.4;

  /** A line with more corners than this is drawn thin, or it would be a blot. */
  private static final int DENSE_POINTS = 1000;

  private static final int LONGEST_NAME = 34;
  private static final int LONGEST_CAPTION = 118;
  private static final int LONGEST_TITLE = 80;

  private final Chart chart;
  private final StringBuilder body = new StringBuilder();
  private final int paneHeight;
  private int top;

  private SvgChart(Chart chart) {
    this.chart = chart;
    paneHeight = chart.panes().size() == 1 ? 340 : 180;
  }

  public static String draw(Chart chart) {
    return new SvgChart(chart).document();
  }

  private String document() {
    text("title", LEFT, 30, shortened(chart.title(), LONGEST_TITLE));
    top = 34;
    for (Pane pane : chart.panes()) {
      top += 38;
      pane(pane);
      top += paneHeight;
    }
    for (Axis.Tick tick : chart.x().ticks(12)) {
      text("soft middle", x(tick.value()), top + 18, tick.label());
    }
    top += 38;
    text("middle", (LEFT + RIGHT) / 2.0, top, chart.x().label());
    top += 6;
    for (String caption : chart.captions()) {
      top += LINE_HEIGHT;
      text("soft", LEFT, top, shortened(caption, LONGEST_CAPTION));
    }
    String size = "width=\"" + WIDTH + "\" height=\"" + (top + 14) + "\"";
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" "
        + (size + " viewBox=\"0 0 " + WIDTH + " " + (top + 14) + "\">\n")
        + ("<title>" + escaped(chart.title()) + "</title>\n")
        + ("<style>\n" + style() + "</style>\n")
        + ("<rect class=\"page\" " + size + " rx=\"8\"/>\n")
        + (body + "</svg>\n");
  }

  private static String style() {
    return """
        text{font:13px sans-serif}.title{font-size:16px;font-weight:bold}.label{font-weight:bold}
        .middle{text-anchor:middle}.end{text-anchor:end}
        path{fill:none;stroke-width:2;stroke-linejoin:round}
        .grid,.thin,.dense{stroke-width:1}.dashed{stroke-dasharray:6 4}
        circle{stroke-width:2}.rings{fill-opacity:0}
        """
        + colours(false, "#ffffff", "#1f2328", "#59636e", "#dfe3e8")
        + "@media (prefers-color-scheme:dark){\n"
        + colours(true, "#0d1117", "#e6edf3", "#9da7b3", "#2a313c")
        + "}\n";
  }

  private static String colours(boolean dark, String page, String text, String soft, String grid) {
    StringBuilder css = new StringBuilder(".page{fill:" + page + "}text{fill:" + text + "}");
    css.append(".soft{fill:" + soft + "}.grid{stroke:" + grid + "}\n");
    for (Ink ink : Ink.values()) {
      String colour = dark ? ink.onDark : ink.onLight;
      css.append("." + name(ink) + "{stroke:" + colour + "}");
      css.append("circle." + name(ink) + "{fill:" + colour + "}\n");
    }
    return css.toString();
  }

  private void pane(Pane pane) {
    StringBuilder grid = new StringBuilder();
    for (Axis.Tick tick : pane.y().ticks(paneHeight / 22)) {
      double y = y(pane, tick.value());
      grid.append("M" + LEFT + " " + number(y) + "H" + RIGHT);
      text("soft end", LEFT - 8, y + 4, tick.label());
    }
    for (Axis.Tick tick : chart.x().ticks(12)) {
      grid.append("M" + number(x(tick.value())) + " " + top + "v" + paneHeight);
    }
    path("grid", grid.toString());
    text("label", LEFT, top - 12, pane.y().label());
    legend(pane);
    for (Series series : pane.series()) {
      if (series.style().isLine()) {
        path(
            classes(series) + (series.points().size() > DENSE_POINTS ? " dense" : ""),
            line(pane, series));
      } else {
        series.points().forEach(point -> mark(series, x(point.x()), y(pane, point.y())));
      }
    }
  }

  /** Set from the right, on the line that has the axis's label. */
  private void legend(Pane pane) {
    double right = RIGHT;
    double room = (RIGHT - LEFT - 120.0) / Math.max(1, pane.series().size()) - 44;
    for (int i = pane.series().size() - 1; i >= 0; i--) {
      Series series = pane.series().get(i);
      String name = shortened(series.name(), (int) Math.min(LONGEST_NAME, room / LETTER_WIDTH));
      double left = right - name.length() * LETTER_WIDTH;
      text("soft", left, top - 12, name);
      if (series.style().isLine()) {
        path(classes(series), "M" + number(left - 32) + " " + (top - 16) + "h26");
      } else {
        mark(series, left - 12, top - 16);
      }
      right = left - (series.style().isLine() ? 44 : 30);
    }
  }

  private String line(Pane pane, Series series) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (Point point : series.points()) {
      String place =
          Double.isNaN(point.y()) ? "" : number(x(point.x())) + " " + number(y(pane, point.y()));
      if (!place.isEmpty() && !place.equals(last)) {
        path.append(last.isEmpty() ? 'M' : 'L').append(place);
      }
      last = place;
    }
    return path.toString();
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, chart.x().fraction(value)));
  }

  private double y(Pane pane, double value) {
    return top + paneHeight * (1 - Math.max(0, Math.min(1, pane.y().fraction(value))));
  }

  private void path(String classes, String data) {
    body.append("<path class=\"" + classes + "\" d=\"" + data + "\"/>\n");
  }

  private void mark(Series series, double x, double y) {
    body.append("<circle class=\"" + classes(series) + "\" cx=\"" + number(x) + "\"");
    body.append(" cy=\"" + number(y) + "\" r=\"4.5\"/>\n");
  }

  private void text(String classes, double x, double y, String text) {
    body.append("<text class=\"" + classes + "\" x=\"" + number(x) + "\" y=\"" + number(y) + "\">");
    body.append(escaped(text)).append("</text>\n");
  }

  private static String classes(Series series) {
    return name(series.style()) + " " + name(series.ink());
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String number(double value) {
    return Numbers.upTo(value, 1);
  }

  private static String shortened(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, Math.max(0, longest - 1)) + "…";
  }

  /** Leaves only characters that XML allows, and none that it would read as markup. */
  private static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : Printable.of(text).codePoints().toArray()) {
      if ((c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff) {
        safe.append('?');
      } else if (c == '<' || c == '>' || c == '&' || c > 0x7e) {
        safe.append("&#").append(c).append(';');
      } else {
        safe.append((char) c);
      }
    }
    return safe.toString();
  }
}
