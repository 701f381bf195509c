package nitsd.cli.tuning;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nitsd.cli.Subcommand;
import nitsd.cli.tuning.RowPrinter.Format;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.PolicyKeys;
import nitsd.control.Message;
import nitsd.plot.SvgChart;
import nitsd.text.EnumNames;
import nitsd.text.InputFiles;
import nitsd.text.Printable;
import nitsd.trace.EventFormat;
import nitsd.trace.Hints;
import nitsd.trace.Row;
import nitsd.trace.TraceReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nitsd replay}. */
@Command(
    name = "replay",
    description = {
      "Run recorded light through the policy, touching no device.",
      "It prints a row for each change of the accepted lux or the brightness, and for each query."
    },
    footer = {
      "  nitsd replay day.csv",
      "  nitsd replay --svg day.svg day.csv",
      "  nitsd replay --compare calm.toml day.csv",
      "  echo 0,lux,300 | nitsd replay -"
    })
public final class ReplayCommand extends Subcommand {
  @Parameters(
      paramLabel = "TRACE",
      description =
          "Rows of time_ms,event,value, or a log of time stamps and lux; - is standard input.")
  private Path trace;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Use this file alone, in place of the recording's or the system's settings.")
  private @Nullable Path config;

  @Option(
      names = "--compare",
      paramLabel = "OTHER",
      description = "Replay with this file too, and sum both up side by side.")
  private @Nullable Path other;

  @Option(
      names = "--summary",
      description = "Print moves, delays and mean brightness, and no rows.")
  private boolean summary;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Plot light and brightness over time; - is standard output.")
  private @Nullable Path svg;

  @Option(names = "--reasons", description = "Add the columns percent, reason and modifiers.")
  private boolean reasons;

  @Option(names = "--json", description = "Print each row, or the summary, as a line of JSON.")
  private boolean json;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "What the times count: ns, us, ms, s, min, h or d.")
  private Hints.@Nullable TimeUnit timeUnit;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  private Hints.@Nullable DecimalMark decimal;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "The order in 01/02/2024: dmy or mdy.")
  private Hints.@Nullable DateOrder dates;

  @Override
  protected int run() throws IOException {
    Destination picture = svg == null ? null : new Destination(svg);
    if (picture != null) {
      picture.check(trace, config, other);
    }
    boolean pictureOnly = picture != null && picture.isStandardOutput();
    // Someone who asks for a picture does not want thousands of rows to scroll past.
    boolean summedUp = summary || other != null || (picture != null && terminal().outIsTerminal());
    ReplayPicture plot = new ReplayPicture();
    List<ReplayRun> trials =
        replay(
            summedUp || pictureOnly ? Format.NONE : format(),
            picture == null ? row -> {} : plot::accept);
    if (picture != null) {
      picture.write(
          SvgChart.draw(plot.chart(isPiped() ? "standard input" : shortName(trace), trials)),
          out());
    }
    if (summedUp && !pictureOnly) {
      printSummary(trials);
    }
    return 0;
  }

  private List<ReplayRun> replay(Format format, Consumer<Row> plot) throws IOException {
    try (TraceInput feed = open()) {
      Runnable makeRoom = terminal().outIsTerminal() ? feed::wipe : () -> {};
      RowPrinter rows = new RowPrinter(out(), format, makeRoom);
      List<ReplayRun> trials = trials(rows);
      // Whoever writes to a pipe may wait for the header; a file that is no trace gets none.
      TraceReader opened = isPiped() ? null : reader(feed);
      rows.header();
      play(opened == null ? reader(feed) : opened, trials, plot);
      return trials;
    }
  }

  private Format format() {
    return json ? Format.JSON : reasons ? Format.CSV_WITH_REASONS : Format.CSV;
  }

  private boolean isPiped() {
    return trace.toString().equals("-");
  }

  private TraceInput open() throws IOException {
    InputStream in = isPiped() ? terminal().in() : InputFiles.open(trace);
    long size = !isPiped() && Files.isRegularFile(trace) ? Files.size(trace) : 0;
    return new TraceInput(
        in,
        size,
        out(),
        terminal().errIsTerminal() ? terminal().err() : null,
        () -> System.nanoTime() / 1_000_000);
  }

  private TraceReader reader(TraceInput feed) {
    return new TraceReader(
        isPiped() ? "standard input" : trace.toString(),
        feed,
        new Hints(timeUnit, decimal, dates),
        note -> {
          feed.wipe();
          terminal().err().println("nitsd: " + note);
        });
  }

  private List<ReplayRun> trials(RowPrinter rows) {
    Config first = config == null ? ConfigFiles.load(root(), null) : ConfigFiles.read(config);
    String system = first.files().isEmpty() ? EnumNames.of(first.preset()) + " preset" : "current";
    String name = config == null ? system : shortName(config);
    List<ReplayRun> trials = new ArrayList<>();
    boolean namesakes = other != null && config != null && shortName(other).equals(name);
    trials.add(
        new ReplayRun(
            namesakes ? Printable.of(first.files().get(0)) : name,
            PolicyKeys.settings(first),
            rows,
            summary || other != null || svg != null));
    trials.get(0).takesRecordedConfig = config == null;
    if (other != null) {
      String otherName = namesakes ? Printable.of(other.toString()) : shortName(other);
      trials.add(
          new ReplayRun(otherName, PolicyKeys.settings(ConfigFiles.read(other)), rows, true));
    }
    return trials;
  }

  static void play(TraceReader reader, List<ReplayRun> trials, Consumer<Row> plot) {
    long endMs = 0;
    Row row = reader.next();
    reader
        .wallAtZeroMs()
        .ifPresent(wallMs -> trials.forEach(trial -> trial.replay.startsAt(wallMs)));
    for (; row != null; row = reader.next()) {
      boolean opening = row.event().equals(EventFormat.CONFIG);
      for (ReplayRun trial : trials) {
        if (!opening || trial.takesRecordedConfig) {
          trial.accept(row);
        }
      }
      plot.accept(row);
      endMs = row.timeMs();
    }
    for (ReplayRun trial : trials) {
      trial.finish(endMs);
    }
  }

  private void printSummary(List<ReplayRun> trials) {
    if (json) {
      out().println(new Message().putParts("replays", trials.stream().map(Summary::json).toList()));
    } else {
      Summary.lines(trials, terminal().columns()).forEach(out()::println);
    }
  }

  private static String shortName(Path file) {
    return Printable.of(String.valueOf(file.getFileName()));
  }
}
