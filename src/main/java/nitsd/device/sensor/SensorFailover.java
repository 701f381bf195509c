package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Second thoughts about which of several sensors to read. The best by its description may fail, or
 * be a twin that is not connected to anything.
 */
final class SensorFailover {
  /** The least change in lux, beside a half, that is more than noise. */
  private static final double NOISE_LUX = 5;

  private final ToDoubleFunction<Sensor> peek;
  private final Map<Path, Double> firstLux = new HashMap<>();
  private final List<Sensor> lifeless = new ArrayList<>();
  private final List<Sensor> ranked;

  /** {@code peek} reads a sensor once, and gives NaN if it fails. */
  SensorFailover(List<Sensor> ranked, ToDoubleFunction<Sensor> peek) {
    this.ranked = ranked;
    this.peek = peek;
  }

  List<Sensor> ranked() {
    return ranked;
  }

  /**
   * The sensor to read from now on.
   *
   * @param lux the present one's reading, NaN if it keeps failing
   * @param moved whether its reading has ever changed
   */
  Sensor review(Sensor present, double lux, boolean moved) {
    boolean failing = Double.isNaN(lux);
    boolean better = true;
    for (Sensor other : ranked) {
      if (other.equals(present)) {
        better = false;
      } else if (failing || (better && !lifeless.contains(other))) {
        if (!Double.isNaN(peek.applyAsDouble(other))) {
          return other;
        }
      } else if (!moved && !better && other.tier() == present.tier() && showsLife(other, lux)) {
        lifeless.add(present);
        return other;
      }
    }
    return present;
  }

  private boolean showsLife(Sensor other, double presentLux) {
    double lux = peek.applyAsDouble(other);
    if (Double.isNaN(lux)) {
      return false;
    }
    double first = firstLux.computeIfAbsent(other.file(), file -> lux);
    double change = Math.abs(lux - first);
    return change > Math.max(NOISE_LUX, Math.max(lux, first) / 2)
        || (presentLux == 0 && lux > NOISE_LUX);
  }
}
