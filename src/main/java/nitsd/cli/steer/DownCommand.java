package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;

/** {@code nitsd down}. */
@Command(
    name = "down",
    description = {
      "Make the screen one step darker, as the key does.",
      "A step is 5 %% of the slider. The last one leaves the screen visible."
    },
    footer = {"  nitsd down"})
public final class DownCommand extends Steering {

  @Override
  Message request() {
    return Step.request("down");
  }
}
