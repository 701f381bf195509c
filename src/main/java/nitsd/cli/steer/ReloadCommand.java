package nitsd.cli.steer;

import java.io.IOException;
import java.util.List;
import nitsd.cli.Subcommand;
import nitsd.control.Message;
import nitsd.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd reload}. */
@Command(
    name = "reload",
    description = {
      "Make the daemon read its configuration again.",
      "If a file has a mistake, the old settings stay."
    },
    footer = {"  nitsd reload"})
public final class ReloadCommand extends Subcommand {
  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message reply = ask(Message.request("reload"));
    List<String> files = reply.texts("files");
    String read =
        files.isEmpty()
            ? "the defaults, as there is no file"
            : Printable.of(String.join(", ", files));
    out().println(json ? reply.toString() : "Reloaded " + read);
    return 0;
  }
}
