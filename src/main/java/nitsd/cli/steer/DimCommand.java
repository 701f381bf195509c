package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd dim}. */
@Command(
    name = "dim",
    description = {"Dim the screen, as a warning that it is idle."},
    footer = {"  swayidle timeout 120 'nitsd dim on' resume 'nitsd dim off'", "  nitsd dim off"})
public final class DimCommand extends Steering {
  @Parameters(
      paramLabel = "on|off",
      description = "A brightness key also ends it, and so does waking.",
      completionCandidates = Arguments.Switches.class)
  private String state;

  @Override
  Message request() {
    return Message.request("dim").put("on", Arguments.on(state));
  }
}
