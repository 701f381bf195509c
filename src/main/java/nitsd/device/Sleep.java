package nitsd.device;

import java.util.function.Consumer;
import nitsd.linux.ClockJumps;
import nitsd.linux.Loop;
import nitsd.linux.Root;
import nitsd.linux.SleepSignal;
import org.jspecify.annotations.Nullable;

/**
 * Whether the machine is asleep. logind says so beforehand. Without it, the gap between the boot
 * and monotonic clocks shows a sleep afterwards, which is then reported as beginning and ending.
 */
final class Sleep implements AutoCloseable {
  /** More than the two clocks can drift apart between our readings of them. */
  private static final long SHORTEST_SLEEP_MS = 250;

  /** A logind that dies after announcing sleep must not leave us resting for good. */
  private static final long LONGEST_PREPARATION_MS = 90_000;

  private final Loop loop;
  private final Consumer<Boolean> listener;
  private final ClockJumps jumps;
  private final @Nullable SleepSignal logind;
  private final Loop.Timer giveUp;
  private long sleptMs;
  private boolean asleep;

  /** The listener gets true and false by turns. */
  Sleep(Loop loop, Root root, Consumer<Boolean> listener) {
    this.loop = loop;
    this.listener = listener;
    sleptMs = loop.kernel().bootMs() - loop.nowMs();
    giveUp = loop.timer(() -> announced(false));
    jumps = new ClockJumps(loop, this::compareClocks);
    logind = root.isReal() ? new SleepSignal(loop, this::announced) : null;
  }

  void announced(boolean sleeping) {
    giveUp.at(sleeping ? loop.nowMs() + LONGEST_PREPARATION_MS : Long.MAX_VALUE);
    if (sleeping != asleep) {
      asleep = sleeping;
      listener.accept(sleeping);
    }
  }

  private void compareClocks() {
    long beforeMs = sleptMs;
    sleptMs = loop.kernel().bootMs() - loop.nowMs();
    if (sleptMs - beforeMs >= SHORTEST_SLEEP_MS) {
      announced(true);
      announced(false);
    }
  }

  @Override
  public void close() {
    giveUp.cancel();
    jumps.close();
    if (logind != null) {
      logind.close();
    }
  }
}
