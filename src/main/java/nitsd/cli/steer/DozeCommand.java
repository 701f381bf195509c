package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd doze}. */
@Command(
    name = "doze",
    description = {"Show a faint level while nobody is looking."},
    footer = {"  nitsd doze on", "  nitsd doze off"})
public final class DozeCommand extends Steering {
  @Parameters(
      paramLabel = "on|off",
      description = "A brightness key also ends it, and so does waking.",
      completionCandidates = Arguments.Switches.class)
  private String state;

  @Override
  Message request() {
    return Message.request("doze").put("on", Arguments.on(state));
  }
}
