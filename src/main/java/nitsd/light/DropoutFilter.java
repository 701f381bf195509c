package nitsd.light;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Holds back the false darkness of a sensor hub that drops out.
 *
 * <p>A drop is a fall to about 0 from one reading to the next. It was a dropout if the same light
 * soon came back. One cannot be told from a lamp or a hand, so the first few pass. After those, a
 * drop counts only once it has lasted twice as long as any dropout did.
 */
public final class DropoutFilter {
  public static final int DEFAULT_LONGEST_MS = 30_000;

  private static final int DROPOUTS_TO_BELIEVE = 3;

  /** A sensor is trusted again when it has gone this long without a dropout. */
  private static final long MEMORY_MS = 600_000;

  private static final long LEAST_WAIT_MS = 10_000;

  /** Below this, a sensor's last digit alone takes it to 0 and back. */
  private static final double LEAST_LIT_LUX = 5;

  private static final double MOST_DROPPED_LUX = 3;
  private static final double DROP_RATIO = 50;
  private static final double SAME_LIGHT_RATIO = 2;

  private final int longestMs;
  private double litLux;
  private OptionalLong dropMs = OptionalLong.empty();
  private OptionalDouble heldLux = OptionalDouble.empty();
  private int dropouts;
  private long firstDropoutMs;
  private long lastDropoutMs;
  private long longestSeenMs;

  /**
   * No drop that lasts longer than {@code longestMs} is a dropout. With 0, every reading passes.
   */
  public DropoutFilter(int longestMs) {
    this.longestMs = longestMs;
  }

  /** Takes a reading, and says whether to believe it now. */
  public boolean sample(long nowMs, double lux) {
    forgetOldDropouts(nowMs);
    if (!isDropped(lux)) {
      boolean sameLight = lux * SAME_LIGHT_RATIO >= litLux && lux <= litLux * SAME_LIGHT_RATIO;
      if (sameLight && dropMs.isPresent() && nowMs - dropMs.getAsLong() < longestMs) {
        count(dropMs.getAsLong(), nowMs);
      }
      rest();
      litLux = lux;
      return true;
    }
    boolean hold = dropMs.isEmpty() ? dropsOut() : heldLux.isPresent();
    dropMs = OptionalLong.of(dropMs.orElse(nowMs));
    heldLux = hold ? OptionalDouble.of(lux) : OptionalDouble.empty();
    return !hold;
  }

  private void forgetOldDropouts(long nowMs) {
    if (nowMs - lastDropoutMs >= MEMORY_MS) {
      dropouts = 0;
    }
  }

  private void count(long startMs, long endMs) {
    if (dropouts == 0) {
      firstDropoutMs = startMs;
      longestSeenMs = 0;
    }
    dropouts = Math.min(dropouts + 1, DROPOUTS_TO_BELIEVE);
    lastDropoutMs = endMs;
    longestSeenMs = Math.max(longestSeenMs, endMs - startMs);
  }

  /** Whether this is about 0, beside the last reading that was not. */
  public boolean isDropped(double lux) {
    return litLux >= LEAST_LIT_LUX && lux <= Math.min(MOST_DROPPED_LUX, litLux / DROP_RATIO);
  }

  /** While a reading is held back: when to call {@link #release}. */
  public OptionalLong dueMs() {
    long waitMs = Math.min(longestMs, Math.max(LEAST_WAIT_MS, 2 * longestSeenMs));
    return heldLux.isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(dropMs.orElseThrow() + waitMs);
  }

  /** When to call {@link #release} to trust the sensor again. Steady light brings no sample. */
  public OptionalLong trustedAgainMs() {
    return dropsOut() ? OptionalLong.of(lastDropoutMs + MEMORY_MS) : OptionalLong.empty();
  }

  /** The reading that was held back, once the darkness has lasted. */
  public OptionalDouble release(long nowMs) {
    forgetOldDropouts(nowMs);
    OptionalDouble lux = heldLux;
    if (lux.isEmpty() || nowMs < dueMs().orElseThrow()) {
      return OptionalDouble.empty();
    }
    heldLux = OptionalDouble.empty();
    return lux;
  }

  /** When the drop that is under way began. */
  public OptionalLong dropMs() {
    return dropMs;
  }

  /** Forgets a drop that is under way, because no more readings come for now. */
  public void rest() {
    dropMs = OptionalLong.empty();
    heldLux = OptionalDouble.empty();
  }

  /** Whether the sensor has shown that it drops out. */
  public boolean dropsOut() {
    return dropouts >= DROPOUTS_TO_BELIEVE;
  }

  /** When the first of the dropouts that showed it began. */
  public long firstDropoutMs() {
    return firstDropoutMs;
  }
}
