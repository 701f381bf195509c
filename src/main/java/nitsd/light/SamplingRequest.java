package nitsd.light;

/** How often to read the sensor, and between which values a reading is no news. */
public record SamplingRequest(int periodMs, double quietLowLux, double quietHighLux) {

  /** A pace at which every reading is wanted. */
  public static SamplingRequest every(int periodMs) {
    return new SamplingRequest(periodMs, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  /** The request that satisfies both this one and the other. */
  public SamplingRequest and(SamplingRequest other) {
    return new SamplingRequest(
        Math.min(periodMs, other.periodMs),
        Math.max(quietLowLux, other.quietLowLux),
        Math.min(quietHighLux, other.quietHighLux));
  }

  /** Whether this reading may be dropped without waking anyone. */
  public boolean isQuiet(double lux) {
    return lux >= quietLowLux && lux <= quietHighLux;
  }
}
