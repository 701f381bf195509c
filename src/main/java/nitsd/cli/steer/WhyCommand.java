package nitsd.cli.steer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nitsd.cli.DisplaySubcommand;
import nitsd.control.Message;
import nitsd.desktop.DesktopKind;
import nitsd.text.Wrap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd why}. */
@Command(
    name = "why",
    description = {"Explain the present brightness, and what would change it."},
    footer = {"  nitsd why"})
public final class WhyCommand extends DisplaySubcommand {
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
    List<String> sentences = new ArrayList<>(WhyText.of(why));
    sentences.addAll(DesktopText.sentences(why, DesktopKind.of(terminal()::env)));
    for (String sentence : sentences) {
      out().println(String.join("\n", Wrap.lines(sentence, columns)));
    }
    return 0;
  }
}
