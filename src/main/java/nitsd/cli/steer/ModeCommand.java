package nitsd.cli.steer;

import nitsd.control.Message;
import nitsd.policy.Mode;
import nitsd.text.EnumNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd mode}. */
@Command(
    name = "mode",
    description = {
      "Follow the light, or keep a manual level.",
      "Manual mode remembers its own level, and the sensor rests."
    },
    footer = {"  nitsd mode manual", "  nitsd mode auto"})
public final class ModeCommand extends Steering {
  @Parameters(
      paramLabel = "auto|manual",
      description = "The mode. The auto-brightness key toggles it.",
      completionCandidates = Arguments.Modes.class)
  private String mode;

  @Override
  Message request() {
    return Message.request("mode").put("mode", EnumNames.of(Arguments.word(mode, Mode.values())));
  }
}
