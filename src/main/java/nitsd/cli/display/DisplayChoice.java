package nitsd.cli.display;

import java.io.IOException;
import java.util.Optional;
import nitsd.cli.Subcommand;
import nitsd.control.Message;
import nitsd.text.Failure;
import nitsd.text.Printable;
import nitsd.text.Wrap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nitsd display enable} and {@code disable}. */
abstract class DisplayChoice extends Subcommand {
  private static final long POLL_MS = 200;
  private static final int POLLS = 50;

  @Parameters(paramLabel = "NAME", description = "A name or port that nitsd display lists.")
  private String name;

  @Option(names = "--json", description = "Print the screens that result, as JSON.")
  private boolean json;

  @Command(
      name = "enable",
      description = {
        "Let nitsd set this monitor's brightness, from now on and on any port.",
        "It starts from the monitor's present level. Exits with 1 if the monitor cannot be driven."
      },
      footer = {"  nitsd display enable DELL-U2415", "  nitsd display enable HDMI-A-1"})
  static final class Enable extends DisplayChoice {
    @Override
    boolean enables() {
      return true;
    }
  }

  @Command(
      name = "disable",
      description = "Leave this monitor alone, at its present level. Its lessons are kept.",
      footer = "  nitsd display disable DELL-U2415")
  static final class Disable extends DisplayChoice {
    @Override
    boolean enables() {
      return false;
    }
  }

  abstract boolean enables();

  @Override
  protected final int run() throws IOException, InterruptedException {
    Message reply = ask(Message.request("display").put("name", name).put("enabled", enables()));
    String chosen = reply.text("name");
    if (reply.has("storage_problem")) {
      terminal().err().println("nitsd: " + Printable.of(reply.text("storage_problem")));
    }
    for (int i = 0; i < POLLS && isIn(reply, chosen, "starting"); i++) {
      Thread.sleep(POLL_MS);
      reply = ask(Message.request("displays"));
    }
    Optional<Message> monitor = row(reply, chosen);
    if (json) {
      out().println(reply);
    }
    if (isIn(reply, chosen, "failed")) {
      throw new Failure(
          chosen
              + " is enabled, but "
              + monitor.orElseThrow().text("problem")
              + ".\n"
              + monitor.orElseThrow().text("remedy"));
    }
    if (!json) {
      Wrap.lines(outcome(chosen, monitor), terminal().columns()).forEach(out()::println);
    }
    return 0;
  }

  private String outcome(String chosen, Optional<Message> monitor) {
    if (!enables()) {
      return chosen + " is left alone from now on.";
    }
    return monitor
        .map(
            row ->
                row.text("state").equals("driven")
                    ? chosen
                        + " is enabled, and starts from "
                        + DisplayText.percent(row)
                        + ". Its own buttons and the brightness keys teach it."
                    : chosen + " is enabled, and is " + DisplayText.state(row) + ".")
        .orElse(chosen + " is enabled, for when it is plugged in.");
  }

  private static boolean isIn(Message reply, String chosen, String state) {
    return row(reply, chosen).filter(row -> row.text("state").equals(state)).isPresent();
  }

  private static Optional<Message> row(Message reply, String chosen) {
    return reply.parts("displays").stream()
        .filter(row -> row.text("name").equals(chosen))
        .findAny();
  }
}
