package nitsd.cli.tuning;

import java.io.IOException;
import java.nio.file.Path;
import nitsd.cli.DisplaySubcommand;
import nitsd.config.ConfigFiles;
import nitsd.config.CurveKeys;
import nitsd.control.Message;
import nitsd.control.NotRunning;
import nitsd.plot.SvgChart;
import nitsd.plot.TextChart;
import nitsd.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd curve}. */
@Command(
    name = "curve",
    description = {
      "Draw the brightness for each light, or change it.",
      "It shows the configured and the learned curve, the lessons and the present point."
    },
    subcommands = {CurveSetCommand.class, CurveUseCommand.class, CurveResetCommand.class},
    footer = {
      "  nitsd curve",
      "  nitsd curve --svg curve.svg",
      "  nitsd curve --config mine.toml --csv",
      "  nitsd curve set 5 30",
      "  nitsd curve use mine.toml"
    })
public final class CurveCommand extends DisplaySubcommand {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Draw this file's curve, and not the daemon's.")
  private @Nullable Path config;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      arity = "0..1",
      fallbackValue = "-",
      description = "Write a picture to FILE, or to standard output.")
  private @Nullable Path svg;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      arity = "0..1",
      fallbackValue = "-",
      description = "Write a table to FILE, or to standard output.")
  private @Nullable Path csv;

  @Option(names = "--json", description = "Print the curves, lessons and present point as JSON.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    int printed = json ? 1 : 0;
    for (Path file : new Path[] {svg, csv}) {
      if (file != null) {
        new Destination(file).check(config);
        printed += new Destination(file).isStandardOutput() ? 1 : 0;
      }
    }
    if (printed > 1) {
      throw new BadInput("only one of --svg, --csv and --json can go to standard output");
    }
    CurveView view = view();
    if (svg != null) {
      new Destination(svg).write(SvgChart.draw(view.chart()), out());
    }
    if (csv != null) {
      new Destination(csv).write(view.csv(), out());
    }
    if (json) {
      out().println(view.json());
    } else if (svg == null && csv == null) {
      var screen =
          new TextChart.Screen(terminal().columns(), terminal().unicode(), terminal().colour());
      TextChart.draw(view.chart(), screen).forEach(out()::println);
    }
    return 0;
  }

  private CurveView view() throws IOException {
    if (config != null && namesDisplay()) {
      throw new BadInput("choose one of --config and --display");
    }
    if (config != null) {
      return CurveView.ofConfigured(CurveKeys.settings(ConfigFiles.read(config)));
    }
    try {
      return CurveView.ofDaemon(ask(Message.request("curve")));
    } catch (NotRunning e) {
      if (namesDisplay()) {
        throw e;
      }
      CurveView view = CurveView.ofConfigured(CurveKeys.settings(ConfigFiles.load(root(), null)));
      terminal()
          .err()
          .println("nitsd: the daemon is not running, so this is the configured curve alone");
      return view;
    }
  }
}
