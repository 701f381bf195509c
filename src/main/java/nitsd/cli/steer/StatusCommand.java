package nitsd.cli.steer;

import java.io.IOException;
import nitsd.cli.DisplaySubcommand;
import nitsd.control.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd status}. */
@Command(
    name = "status",
    description = {"Show the brightness, the light and the devices."},
    footer = {"  nitsd status", "  nitsd status --json | jq .percent"})
public final class StatusCommand extends DisplaySubcommand {
  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message status = ask(Message.request("status"));
    out().println(json ? status.toString() : StatusText.full(status));
    return 0;
  }
}
