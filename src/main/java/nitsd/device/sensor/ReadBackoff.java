package nitsd.device.sensor;

/** A run of failed reads: when to try again, and when it is worth a message. */
final class ReadBackoff {
  static final long QUICK_RETRY_MS = 100;
  private static final int QUICK_RETRIES = 3;
  private static final long SLOW_RETRY_MS = 1100;
  private static final long REPORT_AFTER_MS = 5000;

  private final long sinceMs;
  private int quickRetries;
  private boolean reported;

  ReadBackoff(long sinceMs) {
    this.sinceMs = sinceMs;
  }

  /** True once, when it has lasted long enough. */
  boolean takeReport(long nowMs) {
    boolean due = !reported && nowMs - sinceMs >= REPORT_AFTER_MS;
    reported |= due;
    return due;
  }

  boolean reported() {
    return reported;
  }

  long nextTryMs(SensorFilePoller.Fault fault, int periodMs) {
    // A pipe is empty between its writer's lines, and hurrying would not help.
    if (fault == SensorFilePoller.Fault.SILENT && !reported) {
      return periodMs;
    }
    if (quickRetries < QUICK_RETRIES) {
      quickRetries++;
      return QUICK_RETRY_MS;
    }
    return Math.max(SLOW_RETRY_MS, periodMs);
  }
}
