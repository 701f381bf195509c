package nitsd.light;

/** How often to read the sensor, and between which values a reading is no news. */
public record SamplingRequest(int periodMs, double quietLowLux, double quietHighLux) {

  /** A pace at which every reading is wanted. */
  public static SamplingRequest every(int periodMs) {
    return new SamplingRequest(periodMs, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  /** Whether this reading may be dropped without waking anyone. */
  public boolean isQuiet(double lux) {
    return lux >= quietLowLux && lux <= quietHighLux;
  }
}
