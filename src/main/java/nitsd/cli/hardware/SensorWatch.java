package nitsd.cli.hardware;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import nitsd.device.sensor.SensorFilePoller;
import nitsd.light.DropoutFilter;
import nitsd.linux.Kernel;

/**
 * What a sensor did while it was watched.
 *
 * @param overRange whether the light was above the sensor's range at some time
 * @param dropsOut whether it kept falling to about 0 and coming back
 * @param fault that of the last failed read, with its {@code problem}
 */
record SensorWatch(
    DoubleSummaryStatistics lux,
    int failures,
    long slowestMs,
    boolean overRange,
    boolean dropsOut,
    SensorFilePoller.Fault fault,
    String problem) {
  private static final long PERIOD_MS = 200;

  /** Reads at least once, and for so long. */
  static SensorWatch of(
      SensorFilePoller poller, Kernel kernel, long durationMs, LongConsumer pause) {
    DoubleSummaryStatistics lux = new DoubleSummaryStatistics();
    DropoutFilter dropouts = new DropoutFilter(DropoutFilter.DEFAULT_LONGEST_MS);
    int failures = 0;
    long slowestMs = 0;
    boolean overRange = false;
    SensorFilePoller.Fault fault = SensorFilePoller.Fault.NONE;
    String problem = "";
    long endMs = kernel.monotonicMs() + durationMs;
    while (true) {
      long startMs = kernel.monotonicMs();
      OptionalDouble reading = poller.read(startMs);
      long nowMs = kernel.monotonicMs();
      slowestMs = Math.max(slowestMs, nowMs - startMs);
      if (reading.isPresent()) {
        lux.accept(reading.getAsDouble());
        dropouts.sample(nowMs, reading.getAsDouble());
        overRange |= poller.overRange();
      } else {
        failures++;
        fault = poller.fault();
        problem = poller.problem();
      }
      if (nowMs + PERIOD_MS > endMs) {
        return new SensorWatch(
            lux, failures, slowestMs, overRange, dropouts.dropsOut(), fault, problem);
      }
      pause.accept(PERIOD_MS);
    }
  }

  long samples() {
    return lux.getCount();
  }

  boolean moved() {
    return lux.getMax() > lux.getMin();
  }
}
