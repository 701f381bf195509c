package nitsd.daemon;

import java.util.OptionalDouble;

/** The accepted light that has stood longest: the likeliest for something done unseen meanwhile. */
final class PrevailingLight {
  private OptionalDouble present = OptionalDouble.empty();
  private OptionalDouble longest = OptionalDouble.empty();
  private long presentSinceMs;
  private long longestMs;

  void accept(long nowMs, double lux) {
    if (present.isEmpty() || present.getAsDouble() != lux) {
      longest = longest(nowMs);
      longestMs = present.isEmpty() ? 0 : Math.max(longestMs, nowMs - presentSinceMs);
      present = OptionalDouble.of(lux);
      presentSinceMs = nowMs;
    }
  }

  /** Forgets all before now. */
  void restart(long nowMs) {
    longest = OptionalDouble.empty();
    longestMs = 0;
    presentSinceMs = nowMs;
  }

  OptionalDouble longest(long nowMs) {
    return nowMs - presentSinceMs >= longestMs ? present : longest;
  }
}
