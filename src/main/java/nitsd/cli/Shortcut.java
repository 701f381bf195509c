package nitsd.cli;

import java.io.IOException;
import java.nio.file.Path;
import nitsd.cli.camera.CameraRestore;
import nitsd.cli.steer.StatusText;
import nitsd.cli.steer.Step;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.desktop.Companion;
import nitsd.desktop.DesktopSession;
import org.jspecify.annotations.Nullable;

/**
 * Runs the plain forms of {@code status}, {@code up}, {@code down}, {@code run} and {@code desktop}
 * without loading picocli, which would triple the time of a key binding and cost a process that
 * stays 4 MiB. Anything that is not exactly understood here, every mistake included, is left to
 * picocli.
 */
final class Shortcut {
  private String command = "";
  private @Nullable String root;
  private @Nullable String config;
  private boolean json;
  private boolean dryRun;
  private boolean ifNeeded;

  private Shortcut() {}

  /** Whether the command line was one of ours, and has been carried out. */
  static boolean ran(String[] args, Terminal terminal) throws IOException {
    Shortcut line = new Shortcut();
    int at = 0;
    while (at >= 0 && at < args.length) {
      at = line.take(args, at);
    }
    return at >= 0 && line.run(terminal);
  }

  /** Returns where the next word is, or -1. */
  private int take(String[] args, int at) {
    String word = args[at];
    String value = at + 1 < args.length && !args[at + 1].startsWith("-") ? args[at + 1] : null;
    if (word.equals("--root") && root == null && value != null) {
      root = value;
      return at + 2;
    }
    if (command.isEmpty()) {
      command = word;
      return at + 1;
    }
    if (word.equals("--config") && config == null && value != null) {
      config = value;
      return at + 2;
    }
    if (word.equals("--if-needed") && command.equals("desktop")) {
      ifNeeded = true;
      return at + 1;
    }
    json |= word.equals("--json");
    dryRun |= word.equals("--dry-run");
    return word.equals("--json") || word.equals("--dry-run") ? at + 1 : -1;
  }

  private boolean run(Terminal terminal) throws IOException {
    Path folder = Path.of(root == null ? "/" : root);
    if (command.equals("run") && !json) {
      Foreground.run(folder, config == null ? null : Path.of(config), dryRun);
      return true;
    }
    if (command.equals("--restore-camera")) {
      CameraRestore.run(folder);
      return true;
    }
    if (command.equals("desktop") && !json && !dryRun && config == null) {
      Companion.run(
          new DesktopSession(terminal::env, DesktopSession.Choice.AUTO), folder, ifNeeded);
      return true;
    }
    return config == null && !dryRun && ask(folder, terminal);
  }

  private boolean ask(Path folder, Terminal terminal) throws IOException {
    boolean step = command.equals("up") || command.equals("down");
    if (!step && !command.equals("status")) {
      return false;
    }
    Message status = Client.ask(folder, step ? Step.request(command) : Message.request(command));
    terminal
        .out()
        .println(
            json ? status.toString() : step ? StatusSummary.of(status) : StatusText.full(status));
    return true;
  }
}
