package nitsd.metering;

import java.util.OptionalLong;

/** When the camera looks next. Each look lights its LED, so there are as few as will do. */
public final class LookSchedule {
  /** A camera that is used while the machine is still waking can hang. */
  private static final long AFTER_START_MS = 2000;

  /** Several key presses get one look, when the hand has gone. */
  private static final long AFTER_REQUEST_MS = 1000;

  private static final long FRESH_MS = 10_000;
  private static final long SECOND_LOOK_MS = 1000;

  /** For a camera that is busy or absent, which an attempt does not light. */
  private static final long[] RETRY_MS = {5000, 30_000, 120_000};

  private final long intervalMs;
  private boolean running;
  private boolean onBattery;
  private int retries;
  private OptionalLong soonMs = OptionalLong.empty();
  private OptionalLong lastMs = OptionalLong.empty();
  private long freshUntilMs;

  /** With an interval of 0, only events cause a look. */
  public LookSchedule(long intervalMs) {
    this.intervalMs = intervalMs;
  }

  /** Empty if no look is planned. */
  public OptionalLong dueMs() {
    if (!running) {
      return OptionalLong.empty();
    }
    if (soonMs.isPresent() || intervalMs == 0 || lastMs.isEmpty()) {
      return soonMs;
    }
    return OptionalLong.of(lastMs.getAsLong() + (onBattery ? 2 : 1) * intervalMs);
  }

  public boolean isRunning() {
    return running;
  }

  /** The light is wanted again, and may be any. */
  public void start(long nowMs) {
    running = true;
    retries = 0;
    freshUntilMs = nowMs;
    soonMs = OptionalLong.of(nowMs + AFTER_START_MS);
  }

  public void stop() {
    running = false;
  }

  public void onBattery(boolean battery) {
    onBattery = battery;
  }

  /** Something suggests that the light has changed, such as a correction. */
  public void request(long nowMs) {
    boolean starting = soonMs.isPresent() && retries == 0;
    if (nowMs >= freshUntilMs) {
      soonMs =
          OptionalLong.of(
              Math.max(nowMs + AFTER_REQUEST_MS, starting ? soonMs.getAsLong() : nowMs));
    }
  }

  /** The camera may be back. That matters only if the last attempt missed it. */
  public void retryNow(long nowMs) {
    if (retries > 0) {
      retries = 1;
      soonMs = OptionalLong.of(nowMs + AFTER_START_MS);
    }
  }

  /** A look has ended, with a reading or with a fault that another would only repeat. */
  public void looked(long nowMs) {
    lastMs = OptionalLong.of(nowMs);
    freshUntilMs = nowMs + FRESH_MS;
    soonMs = OptionalLong.empty();
    retries = 0;
  }

  /** A look has ended with a reading that another must bear out. */
  public void doubted(long nowMs) {
    looked(nowMs);
    soonMs = OptionalLong.of(nowMs + SECOND_LOOK_MS);
  }

  /** The camera could not be had. */
  public void missed(long nowMs) {
    lastMs = OptionalLong.of(nowMs);
    soonMs =
        retries < RETRY_MS.length
            ? OptionalLong.of(nowMs + RETRY_MS[retries++])
            : OptionalLong.empty();
  }
}
