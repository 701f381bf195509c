package nitsd.light;

/**
 * What counts as a change of light, and how long it must last. A change is large, small or a drift;
 * the smaller it is, the longer it must last. Android knows only the first kind.
 *
 * @param sampleMs the sensor's period while the light moves
 * @param initialSampleMs its period until the first sample, or 0 for {@code sampleMs}
 * @param steadySampleMs its period in steady light, or 0 to report every {@code sampleMs}
 * @param warmUpMs how long after the sensor starts the first value is accepted
 * @param resetAfterWarmUp whether the ambient lux is dropped while the screen is off
 * @param brightenAfterMs how long a large rise must last
 * @param darkenAfterMs how long a large fall must last
 * @param hysteresis the least change that is ever followed
 * @param largeRatio the factor from which a change is large; at 1 every change is
 * @param smallRatio the factor from which a change is small, and no longer a drift
 * @param smallAfterMs how long a small change must last, or 0 to have no such kind
 * @param restlessAfterMs the same in restless light, or 0 to take no more care there
 * @param repeatAfterMs the same for a step that was just taken back, or 0 to take no more care
 * @param driftAfterMs how long a drift must last, or 0 to have no such kind
 * @param median whether to accept the median of the new light, or else Android's weighted mean
 * @param glowLux the most that the screen, at full brightness, may add to a reading
 * @param dropoutMs the longest false darkness of a sensor that drops out, or 0 to believe it all
 */
public record FilterSettings(
    int sampleMs,
    int initialSampleMs,
    int steadySampleMs,
    int warmUpMs,
    boolean resetAfterWarmUp,
    int brightenAfterMs,
    int darkenAfterMs,
    Hysteresis hysteresis,
    double largeRatio,
    double smallRatio,
    int smallAfterMs,
    int restlessAfterMs,
    int repeatAfterMs,
    int driftAfterMs,
    boolean median,
    double glowLux,
    int dropoutMs) {

  public static FilterSettings android() {
    return new FilterSettings(
        250, 0, 0, 0, true, 4000, 8000, Hysteresis.of(0.1, 0.2, 0), 1, 1, 0, 0, 0, 0, false, 0, 0);
  }

  /** Waits just longer than passing headlights to brighten, and than a passing hand to darken. */
  public static FilterSettings laptop() {
    Hysteresis least = Hysteresis.of(0.12, 0.11, 1);
    return new FilterSettings(
        250,
        0,
        1100,
        0,
        true,
        1200,
        3400,
        least,
        3,
        2.2,
        3500,
        12_000,
        20_000,
        10_000,
        true,
        40,
        DropoutFilter.DEFAULT_LONGEST_MS);
  }

  /**
   * These settings for a source that measures seldom, and has already checked each reading. A clear
   * change is followed with no wait, and a slighter one as a drift.
   */
  public FilterSettings forLoneReadings() {
    double ratio = Math.min(largeRatio, 1.5);
    // A wait of 0 would keep the timer running, as for Android's means.
    return new FilterSettings(
        sampleMs,
        initialSampleMs,
        steadySampleMs,
        0,
        resetAfterWarmUp,
        1,
        1,
        hysteresis,
        ratio,
        ratio,
        0,
        0,
        0,
        driftAfterMs,
        true,
        glowLux,
        dropoutMs);
  }
}
