package nitsd.daemon;

import nitsd.control.Message;
import nitsd.linux.Loop;

/**
 * Notices a companion that is connected but has stopped reading. It is pinged only after it was
 * sent a level, so that nobody wakes in steady light.
 */
final class CompanionWatchdog {
  /** The steps of a ramp share one ping. */
  private static final long PING_AFTER_MS = 2000;

  /** A companion may itself be waiting 10 s for one of the desktop's tools. */
  private static final long PATIENCE_MS = 20_000;

  private final Loop.Timer ping;
  private final Loop.Timer patience;
  private boolean silent;

  CompanionWatchdog(Loop loop, Caller companion, Runnable fellSilent) {
    patience =
        loop.timer(
            () -> {
              silent = true;
              fellSilent.run();
            });
    ping =
        loop.timer(
            () -> {
              patience.after(PATIENCE_MS);
              companion.push(new Message().put("ping", true));
            });
  }

  void levelSent() {
    if (!ping.isSet() && !patience.isSet()) {
      ping.after(PING_AFTER_MS);
    }
  }

  void answered() {
    silent = false;
    patience.cancel();
  }

  boolean isSilent() {
    return silent;
  }

  void close() {
    ping.cancel();
    patience.cancel();
  }
}
