package nitsd.cli.night;

import java.io.IOException;
import java.util.List;
import nitsd.cli.Subcommand;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.linux.Root;
import picocli.CommandLine.Option;

/** A command that reads or changes the user's desktop settings, and says what came of it. */
abstract class Setting extends Subcommand {
  private static final int MAX_LOOKS = 40;
  private static final long LOOK_INTERVAL_MS = 50;

  @Option(names = "--json", description = "Print the whole state as JSON.")
  private boolean json;

  /** What a switch can be told. */
  enum Position {
    ON,
    OFF,
    TOGGLE
  }

  /** The change to ask for. A command that only reads has none. */
  Message request() throws IOException {
    return statusRequest();
  }

  /** The lines for people. */
  abstract List<String> lines(NightStatusText report);

  @Override
  protected final int run() throws IOException, InterruptedException {
    Message request = request();
    NightStatusText report;
    try (Client daemon = Client.connect(root())) {
      report = new NightStatusText(daemon.ask(request));
      boolean starting =
          !request.text("command").equals("night-status")
              && report.lacksCompanion()
              && startCompanion();
      // Only the companion can tell whether the screen took the change.
      for (int looks = 0;
          looks < MAX_LOOKS && (!report.isApplied() || (starting && report.lacksCompanion()));
          looks++) {
        Thread.sleep(LOOK_INTERVAL_MS);
        report = new NightStatusText(daemon.ask(statusRequest()));
      }
    }
    if (json || (spec().parent().userObject() instanceof Setting parent && parent.json)) {
      out().println(report.state());
    } else {
      lines(report).forEach(out()::println);
    }
    out().flush();
    report.warnings().forEach(warning -> terminal().err().println("nitsd: " + warning));
    return 0;
  }

  /** The session's companion leaves when it has nothing to do, and now it has. */
  private boolean startCompanion() throws InterruptedException {
    if (!new Root(root()).isReal() || terminal().env("XDG_CURRENT_DESKTOP").isEmpty()) {
      return false;
    }
    try {
      ProcessBuilder start = new ProcessBuilder("systemctl", "--user", "start", "nitsd-desktop");
      return start.redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException noSystemd) {
      return false;
    }
  }

  static Message statusRequest() {
    return Message.request("night-status");
  }

  /** The request that moves a switch. */
  final Message switching(String command, String field, Position position) throws IOException {
    boolean on =
        position == Position.TOGGLE ? !ask(statusRequest()).flag(field) : position == Position.ON;
    return Message.request(command).put(field, on);
  }
}
