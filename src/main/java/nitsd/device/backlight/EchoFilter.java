package nitsd.device.backlight;

/**
 * Knows our own writes when they come back. A desktop that follows the backlight may turn a level
 * into a fraction or a whole percent, and write the rounded result.
 */
final class EchoFilter {
  /** Up to here one level is a step that somebody may have taken. */
  private static final int COARSE_MAX = 100;

  /** Below this a ramp passes most levels, so that only its last few can be told from a wish. */
  private static final int FINE_MAX = 1000;

  private static final int REMEMBERED = 64;

  private final int max;
  private final long lifeMs;
  private final int[] levels = new int[REMEMBERED];
  private final long[] timesMs = new long[REMEMBERED];
  private int count;
  private int newest;

  EchoFilter(int max) {
    this.max = max;
    lifeMs = max >= FINE_MAX ? 2_000 : 250;
  }

  void wrote(long nowMs, int level) {
    newest = (newest + 1) % REMEMBERED;
    levels[newest] = level;
    timesMs[newest] = nowMs;
    count = Math.min(count + 1, REMEMBERED);
  }

  /** After somebody else's write, nothing of ours is left to come back. */
  void clear() {
    count = 0;
  }

  boolean isEcho(long nowMs, int seen) {
    if (max <= COARSE_MAX || seen == 0) {
      return false;
    }
    for (int age = 0; age < count; age++) {
      int at = (newest - age + REMEMBERED) % REMEMBERED;
      boolean recent = nowMs - timesMs[at] <= lifeMs;
      int apart = Math.abs(seen - levels[at]);
      if (apart <= 1 && (recent || (age == 0 && max >= FINE_MAX))) {
        return true;
      }
      if (recent && age < 3 && apart <= max / 200 + 1 && isWholePercent(seen)) {
        return true;
      }
    }
    return false;
  }

  private boolean isWholePercent(int level) {
    return Math.abs(level - Math.rint(100.0 * level / max) * max / 100) <= 1;
  }
}
