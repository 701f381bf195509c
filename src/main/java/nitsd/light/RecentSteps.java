package nitsd.light;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Remembers a step of the ambient lux that has just been taken back. */
final class RecentSteps {
  /** Steps are forgotten this long after the last one. */
  private static final int MEMORY_MS = 60_000;

  /** They are kept for this long after the light has last tried to repeat one. */
  private static final int RENEWAL_MS = 30_000;

  private static final double FAR_PAST = 3;
  private static final double DARK_LUX = 5;

  /** A rise (side 1) or a fall (side -1) to this lux. */
  record Step(int side, double fromLux, double lux) {
    /** Whether this goes the other way, and not far past where the earlier step began. */
    boolean takesBack(Step earlier) {
      double past = (lux + DARK_LUX) / (earlier.fromLux + DARK_LUX);
      return side != earlier.side && (side > 0 ? past : 1 / past) < FAR_PAST;
    }

    /** Whether this light goes at least to within a factor of 2 of where the step did. */
    boolean isReachedBy(double reading) {
      return side > 0 ? 2 * reading >= lux : reading <= 2 * lux + 1;
    }
  }

  private @Nullable Step last;
  private @Nullable Step takenBack;
  private boolean repeated;
  private long untilMs;

  void add(long nowMs, Step step) {
    if (last != null && step.takesBack(last)) {
      takenBack = last;
    }
    last = step;
    untilMs = nowMs + MEMORY_MS;
  }

  void sample(long nowMs, double lux) {
    if (takenBack != null && takenBack.isReachedBy(lux)) {
      untilMs = Math.max(untilMs, nowMs + RENEWAL_MS);
      repeated = true;
    }
  }

  /** Whether the light has tried to repeat a step that was taken back. */
  boolean isRepeated() {
    return repeated;
  }

  /** Forgets steps that are too old, and tells whether one that was taken back is among them. */
  boolean expire(long nowMs) {
    if (nowMs < untilMs) {
      return false;
    }
    boolean mattered = takenBack != null;
    clear();
    return mattered;
  }

  /** When {@link #takenBack} will be forgotten. */
  OptionalLong dueMs() {
    return takenBack == null ? OptionalLong.empty() : OptionalLong.of(untilMs);
  }

  void clear() {
    last = null;
    takenBack = null;
    repeated = false;
  }

  Optional<Step> takenBack() {
    return Optional.ofNullable(takenBack);
  }
}
