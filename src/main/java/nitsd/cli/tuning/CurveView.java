package nitsd.cli.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeSet;
import nitsd.cli.learning.HabitsText;
import nitsd.control.Message;
import nitsd.curve.Curve;
import nitsd.curve.Slider;
import nitsd.plot.Axis;
import nitsd.plot.Chart;
import nitsd.plot.Chart.Ink;
import nitsd.plot.Chart.Pane;
import nitsd.plot.Chart.Point;
import nitsd.plot.Chart.Series;
import nitsd.plot.Chart.Style;
import nitsd.text.Numbers;

/**
 * The curves from lux to linear brightness, in each form that {@code nitsd curve} prints.
 *
 * @param learned at the same lux as the configured points; empty without a daemon
 * @param now the present point, if there is one
 * @param own whether the user's own curve has taken the configured one's place
 * @param reply the daemon's, for the habits that it tells of; an empty message without a daemon
 */
record CurveView(
    List<Point> configured,
    List<Point> learned,
    List<Point> lessons,
    List<Point> now,
    double adjustment,
    boolean own,
    Message reply) {
  private static final int POINTS_PER_DECADE = 12;

  /** Bright daylight indoors, which the plot always reaches. */
  private static final double LEAST_TOP_LUX = 10_000;

  static CurveView ofDaemon(Message reply) {
    boolean lit = reply.has("ambient_lux") && reply.has("brightness");
    return new CurveView(
        points(reply.parts("points"), "configured"),
        points(reply.parts("points"), "learned"),
        points(reply.parts("lessons"), "brightness"),
        lit
            ? List.of(new Point(reply.number("ambient_lux"), reply.number("brightness")))
            : List.of(),
        reply.number("adjustment"),
        reply.flag("own_curve", false),
        reply);
  }

  static CurveView ofConfigured(Curve curve) {
    TreeSet<Double> luxes = new TreeSet<>(List.of(0.0));
    for (int i = -POINTS_PER_DECADE; i <= 5 * POINTS_PER_DECADE; i++) {
      luxes.add(Math.rint(1000 * Math.pow(10, i / (double) POINTS_PER_DECADE)) / 1000);
    }
    for (double lux : curve.points().xs()) {
      luxes.add(lux);
    }
    List<Point> points =
        luxes.stream()
            .map(lux -> new Point(lux, curve.panel().clamp(curve.brightnessAt(lux))))
            .toList();
    return new CurveView(points, List.of(), List.of(), List.of(), 0, false, new Message());
  }

  private static List<Point> points(List<Message> parts, String field) {
    return parts.stream().map(part -> new Point(part.number("lux"), part.number(field))).toList();
  }

  Chart chart() {
    Axis.Lux axis = Axis.Lux.covering("Ambient light (lux)", 0, topLux());
    List<Series> series = new ArrayList<>();
    Style style = learned.isEmpty() ? Style.LINE : Style.DASHED;
    series.add(
        series(
            own ? "your own" : "configured",
            style,
            learned.isEmpty() ? Ink.BLUE : Ink.GREY,
            configured,
            axis));
    series.add(series("learned", Style.LINE, Ink.BLUE, learned, axis));
    series.add(series("lessons", Style.RINGS, Ink.PURPLE, lessons, axis));
    series.add(series("now", Style.DOT, Ink.ORANGE, now, axis));
    series.removeIf(each -> each.points().isEmpty());
    Pane pane = new Pane(new Axis.Percent("Brightness"), series);
    return new Chart(
        "Brightness by ambient light",
        axis,
        List.of(pane),
        learned.isEmpty() ? List.of() : captions());
  }

  /** Far enough to show every mark, and the last place where a curve visibly rises. */
  private double topLux() {
    double top = LEAST_TOP_LUX;
    for (List<Point> curve : List.of(configured, learned)) {
      for (Point point : curve) {
        boolean rising =
            Slider.percent(curve.get(curve.size() - 1).y()) - Slider.percent(point.y()) > 0.5;
        top = rising ? Math.max(top, point.x() + 1) : top;
      }
    }
    for (List<Point> marks : List.of(lessons, now)) {
      for (Point mark : marks) {
        top = Math.max(top, mark.x());
      }
    }
    return top;
  }

  private static Series series(
      String name, Style style, Ink ink, List<Point> points, Axis.Lux axis) {
    return new Series(
        name,
        style,
        ink,
        points.stream()
            .filter(point -> point.x() <= axis.highest() * 1.0001)
            .map(point -> new Point(point.x(), Slider.percent(point.y())))
            .toList());
  }

  private List<String> captions() {
    List<String> captions = new ArrayList<>(List.of(caption()));
    captions.addAll(HabitsText.of(reply));
    return captions;
  }

  private String caption() {
    StringBuilder text = new StringBuilder();
    for (Point point : now) {
      text.append(
          "Now "
              + Numbers.brief(point.x())
              + " lux and "
              + Numbers.fixed(Slider.percent(point.y()), 0)
              + " %. ");
    }
    int count = lessons.size();
    text.append(count == 0 ? "No lessons yet." : count == 1 ? "1 lesson." : count + " lessons.");
    return text + (adjustment == 0 ? "" : " Adjusted by " + Numbers.upTo(adjustment, 2) + ".");
  }

  String csv() {
    StringBuilder csv =
        new StringBuilder(
            "lux,configured_percent,learned_percent,configured_brightness,learned_brightness\n");
    for (int i = 0; i < configured.size(); i++) {
      double before = configured.get(i).y();
      csv.append(Numbers.upTo(configured.get(i).x(), 3)).append(',');
      csv.append(Numbers.fixed(Slider.percent(before), 2)).append(',');
      csv.append(learned.isEmpty() ? "" : Numbers.fixed(Slider.percent(learned.get(i).y()), 2))
          .append(',');
      csv.append(Numbers.fixed(before, 6)).append(',');
      csv.append(learned.isEmpty() ? "" : Numbers.fixed(learned.get(i).y(), 6)).append('\n');
    }
    return csv.toString();
  }

  Message json() {
    return new Message()
        .putParts("configured", configured.stream().map(CurveView::json).toList())
        .putParts("learned", learned.stream().map(CurveView::json).toList())
        .putParts("lessons", lessons.stream().map(CurveView::json).toList())
        .put("now", now.isEmpty() ? null : json(now.get(0)))
        .put("adjustment", adjustment)
        .put("own_curve", own)
        .put("habits", reply.has("habits") ? reply.part("habits") : null);
  }

  private static Message json(Point point) {
    return new Message()
        .put("lux", OptionalDouble.of(point.x()), 3)
        .put("brightness", OptionalDouble.of(point.y()), 6)
        .put("percent", OptionalDouble.of(Slider.percent(point.y())), 2);
  }
}
