package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nitsd adjust}. */
@Command(
    name = "adjust",
    description = {"Make the whole curve brighter or darker."},
    footer = {
      "  nitsd adjust 0.3    A little brighter in every light",
      "  nitsd adjust -0.5   Darker",
      "  nitsd adjust 0      As configured and learned"
    })
public final class AdjustCommand extends Steering {
  @Parameters(paramLabel = "VALUE", description = "The gamma adjustment, from -1 to 1.")
  private String value;

  @Option(
      names = "--preview",
      description =
          "For a slider in mid-drag: show the result at once, for up to 10 s, and neither store nor learn it.")
  private boolean preview;

  @Override
  Message request() {
    return Message.request("adjust")
        .put("value", Arguments.number(value, "VALUE", -1, 1))
        .put("preview", preview);
  }
}
