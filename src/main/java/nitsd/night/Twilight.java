package nitsd.night;

/**
 * Android 5's night gamma, an extra exponent on the brightness curve. It climbs from 1 to 1.5 in
 * the two hours after civil dusk, and falls back in the two hours before civil dawn. Polar day and
 * polar night leave it at 1.
 *
 * <p>The present night or day is cached, so most calls cost a few comparisons.
 */
public final class Twilight {
  private static final double MAX_EXTRA_GAMMA = 0.5;
  private static final long STEP_MS = 60_000;
  private static final long SLOPE_MS = 2 * 3_600_000;
  private static final long DAY_MS = 24 * 3_600_000;

  private final Sun sun;
  private Span span = new Span(false, 0, 0);

  public Twilight(Place place) {
    sun = new Sun(place, Sun.CIVIL_DUSK_DEGREES);
  }

  /** The exponent at this wall-clock time, from 1 to 1.5. */
  public double gammaAt(long epochMs) {
    if (!isOrdinaryNight(epochMs)) {
      return 1;
    }
    long sinceDuskMs = epochMs - span.startMs();
    long fromEdgeMs = sinceDuskMs < SLOPE_MS ? sinceDuskMs : span.endMs() - epochMs;
    // In whole steps, or every question would move the screen, and each move prompts another.
    long steppedMs = fromEdgeMs - fromEdgeMs % STEP_MS;
    return 1 + MAX_EXTRA_GAMMA * Math.min(steppedMs, SLOPE_MS) / SLOPE_MS;
  }

  /** The later wall-clock time at which to ask again: within a minute while the gamma moves. */
  public long nextLookAt(long epochMs) {
    if (!isOrdinaryNight(epochMs)) {
      return span.endMs();
    }
    long fallStartsMs = span.endMs() - SLOPE_MS;
    boolean level = epochMs >= span.startMs() + SLOPE_MS && epochMs < fallStartsMs;
    return level ? fallStartsMs : Math.min(epochMs + STEP_MS, span.endMs());
  }

  private boolean isOrdinaryNight(long epochMs) {
    if (!span.contains(epochMs)) {
      span = sun.spanAt(epochMs);
    }
    return span.night() && span.endMs() - span.startMs() <= DAY_MS;
  }
}
