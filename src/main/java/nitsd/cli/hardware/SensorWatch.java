package nitsd.cli.hardware;

import java.util.function.LongConsumer;
import nitsd.device.sensor.SensorFilePoller;
import nitsd.linux.Kernel;

/**
 * What a sensor did while it was watched. With no sample, the lux values are NaN.
 *
 * @param fault that of the last failed read, with its {@code problem}
 */
record SensorWatch(
    int samples,
    int failures,
    double lowLux,
    double highLux,
    long slowestMs,
    SensorFilePoller.Fault fault,
    String problem) {
  private static final long PERIOD_MS = 200;

  /** Reads at least once, and for so long. */
  static SensorWatch of(
      SensorFilePoller poller, Kernel kernel, long durationMs, LongConsumer pause) {
    SensorWatch seen =
        new SensorWatch(0, 0, Double.NaN, Double.NaN, 0, SensorFilePoller.Fault.NONE, "");
    long endMs = kernel.monotonicMs() + durationMs;
    while (true) {
      long startMs = kernel.monotonicMs();
      double lux = poller.read(startMs);
      long nowMs = kernel.monotonicMs();
      seen = seen.with(lux, poller, nowMs - startMs);
      if (nowMs + PERIOD_MS > endMs) {
        return seen;
      }
      pause.accept(PERIOD_MS);
    }
  }

  private SensorWatch with(double lux, SensorFilePoller poller, long tookMs) {
    long slowest = Math.max(slowestMs, tookMs);
    if (Double.isNaN(lux)) {
      return new SensorWatch(
          samples, failures + 1, lowLux, highLux, slowest, poller.fault(), poller.problem());
    }
    double low = samples == 0 ? lux : Math.min(lowLux, lux);
    double high = samples == 0 ? lux : Math.max(highLux, lux);
    return new SensorWatch(samples + 1, failures, low, high, slowest, fault, problem);
  }

  boolean moved() {
    return highLux > lowLux;
  }
}
