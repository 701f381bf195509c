package nitsd.cli.tuning;

import java.io.IOException;
import nitsd.cli.DisplaySubcommand;
import nitsd.control.Message;
import nitsd.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "reset",
    description = "Remove your own curve. Your lessons stay.",
    footer = "  nitsd curve reset")
final class CurveResetCommand extends DisplaySubcommand {
  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message reply = ask(Message.request("own-curve").put("reset", true));
    String text =
        reply.flag("changed")
            ? "The configured curve is in use again."
            : "You have no curve of your own. To drop your lessons: nitsd forget --all";
    out().println(json ? reply.toString() : text);
    if (reply.has("storage_problem")) {
      terminal().err().println("nitsd: " + Printable.of(reply.text("storage_problem")));
    }
    return 0;
  }
}
