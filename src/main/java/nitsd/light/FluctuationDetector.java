package nitsd.light;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Tells light that keeps going to and fro, as beside a television or on a walk, from calm light, in
 * which a single step is probably a lamp.
 */
final class FluctuationDetector {
  /** The light turns when, plus one lux, it is this factor away from its last peak or trough. */
  private static final double TURN = 1.3;

  /** The light is restless for this long after it has turned twice within this long. */
  private static final int MEMORY_MS = 60_000;

  private static final int MAX_DIPS = 256;

  /** A fall of the light, to this lux, from which it has risen again. */
  private record Dip(double lux, long lastedMs, long endMs) {}

  private final Deque<Dip> dips = new ArrayDeque<>();
  private OptionalDouble extreme = OptionalDouble.empty();
  private int direction;
  private OptionalLong turnedMs = OptionalLong.empty();
  private OptionalLong calmFromMs = OptionalLong.empty();

  /** Takes a reading, and tells whether the light has turned twice with it. */
  boolean sample(long nowMs, double reading) {
    double lux = Math.max(0, reading);
    double from = extreme.orElse(lux);
    int side = lux + 1 > (from + 1) * TURN ? 1 : (lux + 1) * TURN < from + 1 ? -1 : 0;
    boolean turnedTwice = false;
    if (side != 0 && side != direction) {
      turnedTwice = turnedMs.isPresent() && nowMs - turnedMs.getAsLong() < MEMORY_MS;
      if (turnedTwice) {
        calmFromMs = OptionalLong.of(nowMs + MEMORY_MS);
        if (side > 0) {
          dips.add(new Dip(from, nowMs - turnedMs.getAsLong(), nowMs));
        }
      }
      turnedMs = OptionalLong.of(nowMs);
      direction = side;
    }
    if (extreme.isEmpty() || (lux - from) * direction > 0) {
      extreme = OptionalDouble.of(lux);
    }
    return turnedTwice;
  }

  /** Forgets what is too old, and tells whether there was any. */
  boolean expire(long nowMs) {
    boolean changed = calmFromMs.isPresent() && nowMs >= calmFromMs.getAsLong();
    if (changed) {
      calmFromMs = OptionalLong.empty();
    }
    while (!dips.isEmpty()
        && (dips.size() > MAX_DIPS || nowMs - dips.getFirst().endMs() >= MEMORY_MS)) {
      dips.removeFirst();
      changed = true;
    }
    return changed;
  }

  /** When restless light will count as calm, if it turns no more. */
  OptionalLong dueMs() {
    return calmFromMs;
  }

  boolean isRestless() {
    return calmFromMs.isPresent();
  }

  /** The darkest of the recent dips that lasted this long. */
  OptionalDouble darkestDip(int leastMs) {
    OptionalDouble darkest = OptionalDouble.empty();
    for (Dip dip : dips) {
      if (dip.lastedMs() >= leastMs && (darkest.isEmpty() || dip.lux() < darkest.getAsDouble())) {
        darkest = OptionalDouble.of(dip.lux());
      }
    }
    return darkest;
  }

  void clear() {
    dips.clear();
    extreme = OptionalDouble.empty();
    direction = 0;
    turnedMs = OptionalLong.empty();
    calmFromMs = OptionalLong.empty();
  }
}
