package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd focus}. */
@Command(
    name = "focus",
    description = {
      "Say which application has the focus.",
      "Its correction from the [apps] table then applies."
    },
    footer = {"  nitsd focus mpv", "  nitsd focus       No application"})
public final class FocusCommand extends Steering {
  @Parameters(
      paramLabel = "APP",
      arity = "0..1",
      description = "The application's id or window class.")
  private String app = "";

  @Override
  Message request() {
    return Message.request("focus").put("app", app);
  }
}
