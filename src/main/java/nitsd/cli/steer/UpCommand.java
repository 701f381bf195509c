package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;

/** {@code nitsd up}. */
@Command(
    name = "up",
    description = {
      "Make the screen one step brighter, as the key does.",
      "A step is 5 %% of the slider. Bound to a key that nitsd also hears, it is still one step."
    },
    footer = {"  nitsd up"})
public final class UpCommand extends Steering {

  @Override
  Message request() {
    return Step.request("up");
  }
}
