package nitsd.device.monitor;

import java.util.function.IntSupplier;
import nitsd.linux.Kernel;

/**
 * Lets one I2C transfer run at a time, over all monitors, since transfers side by side can hang
 * amdgpu. One that outlasts any healthy transfer loses its turn, and holds up no other monitor.
 */
public final class TransferGate {
  private static final long TURN_MS = 100;
  private static final long RETRY_MS = 5;

  private final Kernel kernel;
  private long turn;
  private long freeAtMs;

  public TransferGate(Kernel kernel) {
    this.kernel = kernel;
    freeAtMs = kernel.monotonicMs();
  }

  int run(IntSupplier transfer) {
    long ours = enter();
    while (ours == 0) {
      kernel.pause(RETRY_MS);
      ours = enter();
    }
    try {
      return transfer.getAsInt();
    } finally {
      leave(ours);
    }
  }

  /** The number of the new turn, or 0 while another lasts. */
  private synchronized long enter() {
    long nowMs = kernel.monotonicMs();
    if (nowMs < freeAtMs) {
      return 0;
    }
    freeAtMs = nowMs + TURN_MS;
    return ++turn;
  }

  private synchronized void leave(long ours) {
    if (ours == turn) {
      freeAtMs = kernel.monotonicMs();
    }
  }
}
