package nitsd.device.backlight;

/** When a slow device may next be written. Monitors may store each level in memory that wears. */
final class WriteRateLimiter {
  private static final long GAP_MS = 1000;
  private static final long SMALL_CHANGE_GAP_MS = 60_000;
  private static final double SMALL_CHANGE = 0.03;

  /** A follower gets 30 writes in a row, then one in five minutes. Keys must always work. */
  private static final int BURST = 30;

  private static final long REFILL_MS = 300_000;

  private final boolean follower;
  private long fullAtMs;

  WriteRateLimiter(boolean follower) {
    this.follower = follower;
  }

  /** The earliest time for a change of this many slider positions. */
  long earliestMs(long lastWriteMs, double size) {
    if (!follower) {
      return lastWriteMs + GAP_MS;
    }
    long gapMs = size < SMALL_CHANGE ? SMALL_CHANGE_GAP_MS : GAP_MS;
    return Math.max(lastWriteMs + gapMs, fullAtMs - (BURST - 1) * REFILL_MS);
  }

  void spend(long nowMs) {
    fullAtMs = Math.max(fullAtMs, nowMs) + REFILL_MS;
  }
}
