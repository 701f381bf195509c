package nitsd.cli.steer;

import nitsd.control.Message;
import picocli.CommandLine.Command;

/** {@code nitsd boost}. */
@Command(
    name = "boost",
    description = {"Give full brightness for 5 seconds."},
    footer = {"  nitsd boost"})
public final class BoostCommand extends Steering {

  @Override
  Message request() {
    return Message.request("boost");
  }
}
