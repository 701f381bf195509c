package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nitsd set}. */
@Command(
    name = "set",
    description = {
      "Set the brightness for this light. It is a lesson.",
      "In manual mode it sets the manual level."
    },
    footer = {"  nitsd set 60             Choose 60 %%", "  nitsd set --preview 35   Only show it"})
public final class SetCommand extends Steering {
  @Parameters(paramLabel = "PERCENT", description = "From 0 to 100, on a scale that looks even.")
  private String percent;

  @Option(
      names = "--preview",
      description =
          "For a slider in mid-drag: show the level at once, for up to 10 s, and neither store nor learn it.")
  private boolean preview;

  @Override
  Message request() {
    return Message.request("set")
        .put("percent", Arguments.percent(percent))
        .put("preview", preview);
  }
}
