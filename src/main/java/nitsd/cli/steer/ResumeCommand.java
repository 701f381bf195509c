package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;

/** {@code nitsd resume}. */
@Command(
    name = "resume",
    description = {"End a pause."},
    footer = {"  nitsd resume"})
public final class ResumeCommand extends Steering {

  @Override
  Message request() {
    return Message.request("resume");
  }
}
