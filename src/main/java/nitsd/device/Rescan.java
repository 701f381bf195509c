package nitsd.device;

import java.util.function.BooleanSupplier;
import nitsd.linux.Loop;

/** When to look again at one kind of device: after a change, and then until a look succeeds. */
final class Rescan {
  private static final long FIRST_MS = 30;
  private static final long LAST_MS = 30_000;

  /** A new device's files and permissions arrive one by one, some after its announcement. */
  private static final int LOOKS_AFTER_HOTPLUG = 4;

  private final Loop loop;
  private final BooleanSupplier look;
  private final Loop.Timer timer;
  private long delayMs = FIRST_MS;
  private long dueMs;
  private int looksLeft;

  /** The look says whether it found out all that it needed. */
  Rescan(Loop loop, BooleanSupplier look) {
    this.loop = loop;
    this.look = look;
    timer = loop.timer(this::now);
  }

  void now() {
    looksLeft = Math.max(0, looksLeft - 1);
    // Set before the look, so that one that throws is tried again.
    delayMs = Math.min(4 * delayMs, LAST_MS);
    set(delayMs);
    if (look.getAsBoolean() && looksLeft == 0) {
      timer.cancel();
    }
  }

  /** Looks in a moment, once for a whole burst of changes. */
  void soon() {
    delayMs = FIRST_MS;
    looksLeft = Math.max(looksLeft, 1);
    if (!timer.isSet() || dueMs > loop.nowMs() + FIRST_MS) {
      set(FIRST_MS);
    }
  }

  /** Looks soon, and a few more times within three seconds. */
  void hotplugged() {
    soon();
    looksLeft = LOOKS_AFTER_HOTPLUG;
  }

  /** Looks after a failure, no sooner than the failures so far deserve. */
  void afterFailure() {
    if (loop.nowMs() - dueMs > LAST_MS) {
      delayMs = FIRST_MS;
    }
    if (!timer.isSet()) {
      set(delayMs);
    }
  }

  void cancel() {
    timer.cancel();
  }

  private void set(long afterMs) {
    dueMs = loop.nowMs() + afterMs;
    timer.at(dueMs);
  }
}
