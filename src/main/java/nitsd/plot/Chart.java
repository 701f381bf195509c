package nitsd.plot;

import java.util.List;

/**
 * Panes one above another, over one horizontal axis.
 *
 * @param captions lines to put underneath
 */
public record Chart(String title, Axis x, List<Pane> panes, List<String> captions) {
  /** Series on one vertical axis. Later ones are drawn over earlier ones. */
  public record Pane(Axis y, List<Series> series) {}

  /** A named line or set of marks. A point whose y is NaN breaks a line. */
  public record Series(String name, Style style, Ink ink, List<Point> points) {}

  public record Point(double x, double y) {}

  /** Series differ in style as well as in ink, so that they can be told apart without colour. */
  public enum Style {
    LINE,
    THIN,
    DASHED,
    RINGS,
    DOT;

    boolean isLine() {
      return this != RINGS && this != DOT;
    }
  }

  /** Colours that stay apart under the common kinds of colour blindness. */
  public enum Ink {
    GREY("#848d97", "#8b949e", 39),
    BLUE("#0969da", "#58a6ff", 36),
    ORANGE("#c85c00", "#ffa657", 33),
    PURPLE("#a0389b", "#e599f7", 35);

    final String onLight;
    final String onDark;
    final int ansi;

    Ink(String onLight, String onDark, int ansi) {
      this.onLight = onLight;
      this.onDark = onDark;
      this.ansi = ansi;
    }
  }
}
