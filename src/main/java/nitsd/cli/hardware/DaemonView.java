package nitsd.cli.hardware;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.control.NotRunning;
import nitsd.text.BadInput;
import nitsd.text.Failure;

/**
 * What the daemon says of itself.
 *
 * @param status empty unless it is running
 * @param trouble why a daemon that seems to be there gave no status; else empty
 */
record DaemonView(boolean running, Message status, String trouble) {
  static final DaemonView ABSENT = new DaemonView(false, new Message(), "");
  private static final long PATIENCE_S = 4;

  static DaemonView of(Path root) {
    return CompletableFuture.supplyAsync(() -> ask(root))
        .completeOnTimeout(
            silent("it gave no status in " + PATIENCE_S + " s"), PATIENCE_S, TimeUnit.SECONDS)
        .join();
  }

  private static DaemonView ask(Path root) {
    try {
      return new DaemonView(true, Client.ask(root, Message.request("status")), "");
    } catch (NotRunning e) {
      return ABSENT;
    } catch (IOException | BadInput | Failure e) {
      return silent(String.valueOf(e.getMessage()));
    }
  }

  private static DaemonView silent(String trouble) {
    return new DaemonView(false, new Message(), trouble);
  }

  Optional<String> text(String field) {
    return status.has(field) ? Optional.of(status.text(field)) : Optional.empty();
  }

  /** Whether it is the daemon that sets this backlight. */
  boolean drives(String backlight) {
    return text("backlight").equals(Optional.of(backlight)) && !status.flag("dry_run", false);
  }
}
