package nitsd.cli.tuning;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import nitsd.curve.Slider;
import nitsd.plot.Axis;
import nitsd.plot.Chart;
import nitsd.plot.Chart.Ink;
import nitsd.plot.Chart.Pane;
import nitsd.plot.Chart.Point;
import nitsd.plot.Chart.Series;
import nitsd.plot.Chart.Style;
import nitsd.plot.Steps;
import nitsd.trace.Row;

/** Light above and brightness below, over the time of a trace. */
final class ReplayPicture {
  /** More marks than this would hide the lines. */
  private static final int MAX_MARKS = 400;

  private final Steps readings = new Steps();
  private final List<Point> corrections = new ArrayList<>();
  private long correctionCount;
  private long startMs = -1;
  private long endMs;

  void accept(Row row) {
    startMs = startMs < 0 ? row.timeMs() : startMs;
    endMs = row.timeMs();
    if (row.event().equals("lux")) {
      readings.set(row.timeMs(), row.number());
    } else if (row.event().equals("user") && ++correctionCount <= MAX_MARKS) {
      corrections.add(new Point((double) row.timeMs(), Slider.percent(row.number())));
    }
  }

  Chart chart(String trace, List<ReplayRun> trials) {
    List<Series> light = new ArrayList<>();
    List<Series> screen = new ArrayList<>();
    List<String> captions = new ArrayList<>();
    light.add(new Series("sensor", Style.THIN, Ink.GREY, readings.points(endMs)));
    for (ReplayRun trial : trials) {
      boolean first = screen.isEmpty();
      Style style = first ? Style.LINE : Style.DASHED;
      Ink ink = first ? Ink.BLUE : Ink.ORANGE;
      boolean alone = trials.size() == 1;
      light.add(
          new Series(alone ? "accepted" : trial.name, style, ink, trial.ambientLux.points(endMs)));
      screen.add(
          new Series(alone ? "target" : trial.name, style, ink, trial.percent.points(endMs)));
      captions.add(Summary.caption(trial));
    }
    if (screen.get(0).points().stream().skip(1).anyMatch(point -> Double.isNaN(point.y()))) {
      captions.add("In the gaps the screen is off.");
    }
    if (correctionCount > MAX_MARKS) {
      captions.add("The user's " + correctionCount + " key presses are too many to mark.");
    } else if (correctionCount > 0) {
      screen.add(new Series("set by the user", Style.RINGS, Ink.PURPLE, corrections));
    }
    DoubleSummaryStatistics lux =
        light.get(0).points().stream()
            .mapToDouble(Point::y)
            .filter(y -> !Double.isNaN(y))
            .summaryStatistics();
    return new Chart(
        "Replay of " + trace,
        new Axis.Time((double) Math.max(0, startMs), (double) endMs),
        List.of(
            new Pane(
                Axis.Lux.covering("Light (lux)", Math.min(lux.getMin(), 1e6) * 0.9, lux.getMax()),
                light),
            new Pane(new Axis.Percent("Brightness"), screen)),
        captions);
  }
}
