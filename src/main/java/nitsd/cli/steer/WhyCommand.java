package nitsd.cli.steer;

import java.io.IOException;
import nitsd.cli.Subcommand;
import nitsd.control.Message;
import nitsd.text.Wrap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd why}. */
@Command(
    name = "why",
    description = {"Explain the present brightness, and what would change it."},
    footer = {"  nitsd why"})
public final class WhyCommand extends Subcommand {
  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message why = ask(Message.request("why"));
    if (json) {
      out().println(why);
      return 0;
    }
    int columns = terminal().columns();
    for (String sentence : WhyText.of(why)) {
      Wrap.lines(sentence, columns).forEach(out()::println);
    }
    return 0;
  }
}
