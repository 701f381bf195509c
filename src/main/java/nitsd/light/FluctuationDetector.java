package nitsd.light;

/**
 * Tells light that keeps jumping to and fro, as from a television or a coarse sensor, from calm
 * light, in which a single step is probably a lamp.
 */
final class FluctuationDetector {
  /** A jump changes the light, plus one lux, by this factor between two samples. */
  private static final double JUMP = 1.2;

  /** The light is restless for this long after it has turned twice within this long. */
  private static final int MEMORY_MS = 60_000;

  private double previous = Double.NaN;
  private int direction;
  private long turnedMs = AmbientLightFilter.LONG_AGO;
  private long calmFromMs = AmbientLightFilter.LONG_AGO;
  private boolean restless;

  /** Takes a reading, and tells whether that changed {@link #isRestless}. */
  boolean sample(long nowMs, double lux) {
    double level = lux + 1;
    int jump = level > previous * JUMP ? 1 : level * JUMP < previous ? -1 : 0;
    previous = level;
    if (jump != 0 && jump != direction) {
      calmFromMs = nowMs - turnedMs < MEMORY_MS ? nowMs + MEMORY_MS : calmFromMs;
      turnedMs = nowMs;
      direction = jump;
    }
    boolean was = restless;
    restless = nowMs < calmFromMs;
    return restless != was;
  }

  boolean isRestless() {
    return restless;
  }
}
