package nitsd.cli.steer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nitsd.cli.DisplaySubcommand;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.text.Failure;
import nitsd.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd hold}. */
@Command(
    name = "hold",
    description = {
      "Keep a level while a command runs, or until interrupted.",
      "The hold ends with this process, however that ends, and teaches nothing."
    },
    footer = {"  nitsd hold 90 -- mpv film.mkv", "  nitsd hold 30                   Until Ctrl-C"})
public final class HoldCommand extends DisplaySubcommand {
  @Parameters(index = "0", paramLabel = "PERCENT", description = "From 0 to 100.")
  private String percent;

  @Parameters(
      index = "1..*",
      paramLabel = "COMMAND",
      description = "What to run, after --. Its exit status becomes ours.")
  private List<String> command = new ArrayList<>();

  @Override
  protected int run() throws IOException, InterruptedException {
    Message request = Message.request("hold").put("percent", Arguments.percent(percent));
    try (Client client = Client.connect(root())) {
      Message status = client.ask(addressed(request));
      if (!command.isEmpty()) {
        return runCommand();
      }
      terminal().err().println("Holding " + StatusSummary.of(status) + ". Ctrl-C ends it.");
      while (true) {
        client.next();
      }
    }
  }

  private int runCommand() throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    String locale = terminal().env("LC_ALL");
    builder.environment().compute("LC_ALL", (name, launchers) -> locale.isEmpty() ? null : locale);
    Process child;
    try {
      child = builder.start();
    } catch (IOException e) {
      throw new Failure(
          "cannot run " + Printable.quoted(command.get(0)) + "; check its name and PATH");
    }
    // Told to end, we pass that on, and hold for as long as the command takes over it.
    Thread relay = new Thread(() -> end(child));
    Runtime.getRuntime().addShutdownHook(relay);
    return child.waitFor();
  }

  private static void end(Process child) {
    child.destroy();
    child.onExit().join();
  }
}
