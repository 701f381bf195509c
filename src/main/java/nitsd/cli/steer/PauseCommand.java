package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd pause}. */
@Command(
    name = "pause",
    description = {"Stop following the light for a while.", "Keys still work, and teach nothing."},
    footer = {"  nitsd pause         For an hour", "  nitsd pause 2h30m"})
public final class PauseCommand extends Steering {
  @Parameters(
      paramLabel = "DURATION",
      arity = "0..1",
      description = "Such as 90s, 20m or 2h, up to 7d. An hour if left out.")
  private String duration = "1h";

  @Override
  Message request() {
    return Message.request("pause").put("seconds", Arguments.seconds(duration));
  }
}
