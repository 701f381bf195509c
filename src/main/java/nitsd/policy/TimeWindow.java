package nitsd.policy;

/** A stretch of time that something opens, and that ends by itself. It starts closed. */
final class TimeWindow {
  private boolean open;
  private long endMs;

  void open(long nowMs, long durationMs) {
    open = true;
    endMs = nowMs + durationMs;
  }

  void close() {
    open = false;
  }

  boolean contains(long nowMs) {
    return open && nowMs < endMs;
  }
}
