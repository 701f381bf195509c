package nitsd.cli.tuning;

import java.io.IOException;
import nitsd.cli.DisplaySubcommand;
import nitsd.control.Message;
import nitsd.text.BadInput;
import nitsd.text.Numbers;
import nitsd.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "set",
    description = "Teach the brightness for a light, as if you had chosen it there.",
    footer = {
      "  nitsd curve set 0 20        In the dark, 20 %%",
      "  nitsd curve set 500 75      In an office, 75 %%"
    })
final class CurveSetCommand extends DisplaySubcommand {
  private static final int MAX_LUX = 1_000_000;

  @Parameters(index = "0", paramLabel = "LUX", description = "The ambient light.")
  private String lux;

  @Parameters(index = "1", paramLabel = "PERCENT", description = "The brightness, from 0 to 100.")
  private String percent;

  @Option(names = "--json", description = "Print what the curve now gives there, as JSON.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message point =
        ask(
            Message.request("teach")
                .put("lux", number("LUX", lux, "lux|lx", MAX_LUX))
                .put("percent", number("PERCENT", percent, "%", 100)));
    String text =
        "At "
            + Numbers.brief(point.number("lux"))
            + " lux the curve now gives "
            + Numbers.fixed(point.number("percent"), 0)
            + " %.";
    out().println(json ? point.toString() : text);
    if (point.has("storage_problem")) {
      terminal().err().println("nitsd: " + Printable.of(point.text("storage_problem")));
    }
    return 0;
  }

  private static double number(String name, String text, String units, int max) {
    return TypedNumber.number(text, units, 0, max)
        .orElseThrow(
            () ->
                new BadInput(
                    name
                        + " must be a number from 0 to "
                        + max
                        + ", not "
                        + Printable.quoted(text)));
  }
}
