package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;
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

  @Override
  Message request() {
    return Message.request("adjust").put("value", Arguments.number(value, "VALUE", -1, 1));
  }
}
