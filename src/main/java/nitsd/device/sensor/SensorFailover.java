package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Second thoughts about which of several sensors to read. The best by its description may fail, or
 * be a twin that is not connected to anything.
 */
final class SensorFailover {
  /** The least change in lux, beside a half, that is more than noise. */
  private static final double NOISE_LUX = 5;

  private final Function<Sensor, OptionalDouble> peek;
  private final Map<Path, Double> firstLux = new HashMap<>();
  private final List<Sensor> lifeless = new ArrayList<>();
  private final List<Sensor> ranked;

  /** {@code peek} reads a sensor once, and gives nothing if it fails. */
  SensorFailover(List<Sensor> ranked, Function<Sensor, OptionalDouble> peek) {
    this.ranked = ranked;
    this.peek = peek;
  }

  List<Sensor> ranked() {
    return ranked;
  }

  /**
   * The sensor to read from now on.
   *
   * @param lux the present one's reading, empty if it keeps failing
   * @param moved whether its reading has ever changed
   */
  Sensor review(Sensor present, OptionalDouble lux, boolean moved) {
    boolean failing = lux.isEmpty();
    boolean better = true;
    for (Sensor other : ranked) {
      if (other.equals(present)) {
        better = false;
      } else if (failing || (better && !lifeless.contains(other))) {
        if (peek.apply(other).isPresent()) {
          return other;
        }
      } else if (!moved
          && !better
          && other.tier() == present.tier()
          && showsLife(other, lux.getAsDouble())) {
        lifeless.add(present);
        return other;
      }
    }
    return present;
  }

  private boolean showsLife(Sensor other, double presentLux) {
    OptionalDouble reading = peek.apply(other);
    if (reading.isEmpty()) {
      return false;
    }
    double lux = reading.getAsDouble();
    double first = firstLux.computeIfAbsent(other.file(), file -> lux);
    double change = Math.abs(lux - first);
    return change > Math.max(NOISE_LUX, Math.max(lux, first) / 2)
        || (presentLux == 0 && lux > NOISE_LUX);
  }
}
