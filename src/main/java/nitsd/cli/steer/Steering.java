package nitsd.cli.steer;

import java.io.IOException;
import nitsd.cli.DisplaySubcommand;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import picocli.CommandLine.Option;

/** A subcommand that makes one request, and prints the level that results. */
abstract class Steering extends DisplaySubcommand {
  @Option(names = "--json", description = "Print the status that results, as JSON.")
  private boolean json;

  abstract Message request();

  @Override
  protected final int run() throws IOException {
    Message status = ask(request());
    out().println(json ? status.toString() : StatusSummary.of(status));
    return 0;
  }
}
