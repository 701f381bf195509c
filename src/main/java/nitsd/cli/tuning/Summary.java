package nitsd.cli.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import nitsd.control.Message;
import nitsd.text.Numbers;
import nitsd.trace.ReplayStats;

/** What replays came to, side by side. */
final class Summary {
  private static final int LABEL_COLUMNS = 20;

  private record Measure(String label, Function<ReplayStats, String> text) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("Moves", tally -> Long.toString(tally.moves())),
          new Measure(
              "Jumps of " + Numbers.brief(ReplayStats.JUMP_PERCENT) + " % or more",
              tally -> Long.toString(tally.jumps())),
          new Measure("Distance moved", tally -> Numbers.fixed(tally.travelPercent(), 0) + " %"),
          new Measure("Delay to brighten", tally -> seconds(tally.brightenDelayMs())),
          new Measure("Delay to darken", tally -> seconds(tally.darkenDelayMs())),
          new Measure("Mean brightness", Summary::mean));

  private Summary() {}

  /** A column for each trial, or one table under another where they do not fit. */
  static List<String> lines(List<ReplayRun> trials, int columns) {
    List<String> lines = new ArrayList<>();
    lines.add(row("", trials, trial -> trial.name));
    for (Measure measure : MEASURES) {
      lines.add(row(measure.label(), trials, trial -> measure.text().apply(trial.tally)));
    }
    if (lines.get(0).length() <= columns) {
      return lines;
    }
    lines.clear();
    for (ReplayRun trial : trials) {
      lines.addAll(lines.isEmpty() ? List.of(trial.name) : List.of("", trial.name));
      for (Measure measure : MEASURES) {
        lines.add(padded(measure.label()) + measure.text().apply(trial.tally));
      }
    }
    return lines;
  }

  /** One trial in a sentence, to go under a picture. */
  static String caption(ReplayRun trial) {
    ReplayStats tally = trial.tally;
    return (trial.name + ": " + tally.moves() + (tally.moves() == 1 ? " move" : " moves"))
        + (", mean brightness " + mean(tally))
        + (tally.brightenDelayMs().isEmpty()
            ? ""
            : ", brightens after " + seconds(tally.brightenDelayMs()))
        + (tally.darkenDelayMs().isEmpty()
            ? ""
            : ", darkens after " + seconds(tally.darkenDelayMs()));
  }

  static Message json(ReplayRun trial) {
    ReplayStats tally = trial.tally;
    return new Message()
        .put("config", trial.name)
        .put("moves", tally.moves())
        .put("jumps", tally.jumps())
        .put("travel_percent", OptionalDouble.of(tally.travelPercent()), 1)
        .put("brighten_delay_ms", tally.brightenDelayMs(), 0)
        .put("darken_delay_ms", tally.darkenDelayMs(), 0)
        .put("mean_percent", tally.meanPercent(), 2)
        .put("mean_brightness", tally.meanBrightness(), 6);
  }

  private static String row(
      String label, List<ReplayRun> trials, Function<ReplayRun, String> cell) {
    StringBuilder row = new StringBuilder(padded(label));
    for (ReplayRun trial : trials) {
      String text = cell.apply(trial);
      int width = Math.max(trial.name.length(), 9) + 2;
      row.append(" ".repeat(Math.max(1, width - text.length()))).append(text);
    }
    return row.toString();
  }

  private static String padded(String label) {
    return label + " ".repeat(LABEL_COLUMNS - label.length());
  }

  private static String seconds(OptionalDouble ms) {
    return ms.isEmpty() ? "-" : Numbers.fixed(ms.getAsDouble() / 1000, 1) + " s";
  }

  private static String mean(ReplayStats tally) {
    OptionalDouble percent = tally.meanPercent();
    return percent.isEmpty() ? "-" : Numbers.fixed(percent.getAsDouble(), 1) + " %";
  }
}
