package nitsd.policy;

import java.util.OptionalLong;

/** Measures how long the user has been away without a break. */
final class ShortTermTimeout {
  private OptionalLong startMs = OptionalLong.empty();

  /** Starts, continues or ends it. Returns whether it has just ended, after longer than that. */
  boolean run(long nowMs, boolean running, long lengthMs) {
    long sinceMs = startMs.orElse(nowMs);
    startMs = running ? OptionalLong.of(sinceMs) : OptionalLong.empty();
    return !running && nowMs - sinceMs > lengthMs;
  }

  /** If it is running, it counts from now. */
  void restart(long nowMs) {
    if (startMs.isPresent()) {
      startMs = OptionalLong.of(nowMs);
    }
  }
}
