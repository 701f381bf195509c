package nitsd.cli.tuning;

import java.util.OptionalDouble;
import nitsd.curve.Slider;
import nitsd.plot.Steps;
import nitsd.policy.Decision;
import nitsd.policy.PolicySettings;
import nitsd.policy.Reason;
import nitsd.trace.Replay;
import nitsd.trace.ReplayStats;
import nitsd.trace.Row;

/** One configuration's way through a trace, kept for a summary or a picture. */
final class ReplayRun {
  final String name;
  final ReplayStats tally = new ReplayStats();
  final Steps ambientLux = new Steps();
  final Steps percent = new Steps();
  final Replay replay;

  /** Whether the configuration that a recording opens with replaces this run's own. */
  boolean takesRecordedConfig;

  private final Replay.Listener rows;
  private final boolean measured;

  /**
   * @param measured false where only the rows are wanted, which is quicker
   */
  ReplayRun(String name, PolicySettings settings, Replay.Listener rows, boolean measured) {
    this.measured = measured;
    this.name = name;
    this.rows = rows;
    replay = new Replay(settings, measured ? this::hear : rows);
  }

  void accept(Row row) {
    if (!measured) {
      replay.accept(row);
      return;
    }
    tally.expect(row);
    replay.accept(row);
    if (replay.policy().decision().reason() == Reason.OFF) {
      keep(row.timeMs(), OptionalDouble.empty(), OptionalDouble.empty());
    }
  }

  void finish(long endMs) {
    replay.finish();
    tally.holdUntil(endMs);
  }

  private void hear(
      long timeMs,
      boolean query,
      OptionalDouble lux,
      OptionalDouble brightness,
      Decision decision) {
    rows.on(timeMs, query, lux, brightness, decision);
    if (!query) {
      keep(timeMs, lux, brightness);
    }
  }

  private void keep(long timeMs, OptionalDouble lux, OptionalDouble brightness) {
    tally.change(timeMs, lux, brightness);
    // A chart draws NaN as a gap.
    ambientLux.set(timeMs, lux.orElse(Double.NaN));
    percent.set(
        timeMs, brightness.isEmpty() ? Double.NaN : Slider.percent(brightness.getAsDouble()));
  }
}
