package nitsd.light;

import java.util.OptionalLong;

/** The earliest of the times at which something asked to be looked at again. */
public final class Deadline {
  private OptionalLong dueMs = OptionalLong.empty();

  public void noLaterThan(long timeMs) {
    if (dueMs.isEmpty() || timeMs < dueMs.getAsLong()) {
      dueMs = OptionalLong.of(timeMs);
    }
  }

  public void noLaterThan(OptionalLong timeMs) {
    if (timeMs.isPresent()) {
      noLaterThan(timeMs.getAsLong());
    }
  }

  void clear() {
    dueMs = OptionalLong.empty();
  }

  /** Empty if nothing asked. */
  public OptionalLong dueMs() {
    return dueMs;
  }
}
