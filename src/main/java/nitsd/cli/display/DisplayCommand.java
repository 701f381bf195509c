package nitsd.cli.display;

import java.io.IOException;
import nitsd.cli.Subcommand;
import nitsd.control.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd display}. */
@Command(
    name = "display",
    description = {
      "List the screens, or let nitsd drive an external monitor.",
      "A monitor is left alone until you enable it, unless it is the only screen."
    },
    subcommands = {DisplayChoice.Enable.class, DisplayChoice.Disable.class},
    footer = {
      "  nitsd display",
      "  nitsd display enable DELL-U2415",
      "  nitsd set 40 --display DELL-U2415"
    })
public final class DisplayCommand extends Subcommand {
  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message reply = ask(Message.request("displays"));
    if (json) {
      out().println(reply);
    } else {
      DisplayText.table(reply.parts("displays"), terminal().columns()).forEach(out()::println);
    }
    return 0;
  }
}
