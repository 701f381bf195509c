package nitsd.cli.steer;

import nitsd.control.Message;
import nitsd.policy.SaverMode;
import nitsd.text.EnumNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd saver}. */
@Command(
    name = "saver",
    description = {
      "Halve the brightness to save power.",
      "Changes that you make meanwhile last as long as it does, and teach nothing."
    },
    footer = {
      "  nitsd saver on     Until it is switched off, or nitsd restarts",
      "  nitsd saver auto   From now on, when power is short"
    })
public final class SaverCommand extends Steering {
  @Parameters(
      paramLabel = "on|off|auto",
      description = "With auto, it follows a low battery and the low-power platform profile.",
      completionCandidates = Arguments.SaverModes.class)
  private String mode;

  @Override
  Message request() {
    return Message.request("saver")
        .put("mode", EnumNames.of(Arguments.word(mode, SaverMode.values())));
  }
}
