package nitsd.light;

import java.util.OptionalDouble;

/** The recent samples, oldest first. Each holds until the next. */
final class Samples {
  /** The span of Android's slow mean, and of the weights in both its means. */
  static final int HORIZON_MS = 10_000;

  private static final int NEWEST_HOLDS_MS = 100;
  private static final int MAX_COUNT = 1 << 14;

  // A ring whose length is a power of two.
  private long[] timesMs = new long[64];
  private double[] values = new double[64];
  private int first;
  private int count;

  void clear() {
    count = 0;
  }

  boolean isEmpty() {
    return count == 0;
  }

  double newest() {
    return values[slot(count - 1)];
  }

  long newestMs() {
    return timesMs[slot(count - 1)];
  }

  void add(long timeMs, double lux) {
    if (count == MAX_COUNT) {
      dropOldest();
    } else if (count == values.length) {
      grow();
    }
    timesMs[slot(count)] = timeMs;
    values[slot(count)] = lux;
    count++;
  }

  /** Forgets what came before this time. */
  void prune(long horizonMs) {
    while (count > 1 && timesMs[slot(1)] <= horizonMs) {
      dropOldest();
    }
    timesMs[first] = Math.max(timesMs[first], horizonMs);
  }

  /** Android's mean over the last {@code spanMs}, in which newer light weighs more. */
  double weightedMean(long nowMs, int spanMs) {
    // Summing differences from the newest sample makes the mean of steady light exact.
    double newest = newest();
    double sum = 0;
    double whole = weightUpTo(NEWEST_HOLDS_MS);
    double end = whole;
    for (int i = count - 1; i >= 0; i--) {
      long startMs = Math.max(-spanMs, timesMs[slot(i)] - nowMs);
      double start = weightUpTo(startMs);
      sum += (end - start) * (values[slot(i)] - newest);
      end = start;
      if (startMs == -spanMs) {
        break;
      }
    }
    return newest + sum / (whole - end);
  }

  private static double weightUpTo(long ageMs) {
    return ageMs * (ageMs / 2.0 + HORIZON_MS);
  }

  /** The middle one of the values that held at five even moments of the last {@code spanMs}. */
  double median(long nowMs, int spanMs) {
    double[] sorted = new double[5];
    int i = count - 1;
    for (int n = 0; n < sorted.length; n++) {
      while (i > 0 && timesMs[slot(i)] > nowMs - (long) n * spanMs / (sorted.length - 1)) {
        i--;
      }
      int at = n;
      for (; at > 0 && sorted[at - 1] > values[slot(i)]; at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = values[slot(i)];
    }
    return sorted[sorted.length / 2];
  }

  /**
   * When the light went strictly above the threshold (side 1) or below it (side -1), to stay there.
   * The newest sample must be on that side.
   */
  long runStartMs(double threshold, int side) {
    int i = count - 1;
    while (i > 0 && isPast(i - 1, threshold, side)) {
      i--;
    }
    return timesMs[slot(i)];
  }

  /** For how long, in all, the light has been past the threshold between these times. */
  long timePastMs(double threshold, int side, long fromMs, long nowMs) {
    long sumMs = 0;
    long endMs = nowMs;
    for (int i = count - 1; i >= 0 && endMs > fromMs; i--) {
      long startMs = Math.max(fromMs, timesMs[slot(i)]);
      sumMs += isPast(i, threshold, side) ? endMs - startMs : 0;
      endMs = startMs;
    }
    return sumMs;
  }

  /** The median of the light in that time. Some of it must have been past the threshold. */
  double medianPast(double threshold, int side, long fromMs, long nowMs) {
    long halfMs = timePastMs(threshold, side, fromMs, nowMs) / 2;
    // Each sample that is tried narrows the range in which the median lies.
    double near = threshold;
    OptionalDouble median = OptionalDouble.empty();
    for (int i = count - 1; i >= 0; i--) {
      double lux = values[slot(i)];
      if ((lux - near) * side > 0
          && (median.isEmpty() || (median.getAsDouble() - lux) * side > 0)) {
        if (timePastMs(lux, side, fromMs, nowMs) > halfMs) {
          near = lux;
        } else {
          median = OptionalDouble.of(lux);
        }
      }
    }
    return median.orElseThrow();
  }

  private boolean isPast(int index, double threshold, int side) {
    return (values[slot(index)] - threshold) * side > 0;
  }

  private int slot(int index) {
    return (first + index) & (values.length - 1);
  }

  private void dropOldest() {
    first = slot(1);
    count--;
  }

  private void grow() {
    long[] newTimesMs = new long[2 * count];
    double[] newValues = new double[2 * count];
    for (int i = 0; i < count; i++) {
      newTimesMs[i] = timesMs[slot(i)];
      newValues[i] = values[slot(i)];
    }
    timesMs = newTimesMs;
    values = newValues;
    first = 0;
  }
}
