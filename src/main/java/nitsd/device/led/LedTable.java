package nitsd.device.led;

import java.util.List;
import java.util.OptionalInt;

/**
 * Which lights to drive, and how brightly in each band of ambient light.
 *
 * @param device a name or pattern in {@code /sys/class/leds}
 * @param lux the rising edges between the bands
 * @param brightness from 0 to 1, for each band from the darkest: one more than there are edges
 * @param hysteresis by what share of an edge the light must pass it
 */
public record LedTable(
    boolean enabled, String device, List<Double> lux, List<Double> brightness, double hysteresis) {
  public LedTable {
    lux = List.copyOf(lux);
    brightness = List.copyOf(brightness);
    if (brightness.size() != lux.size() + 1) {
      throw new IllegalArgumentException("a table needs one more brightness than lux");
    }
  }

  /** The band for this light, given the present band if there is one. */
  OptionalInt band(OptionalInt present, double ambientLux) {
    int band = 0;
    for (int edge = 0; edge < lux.size(); edge++) {
      double margin = edge < present.orElse(0) ? 1 / (1 + hysteresis) : 1 + hysteresis;
      if (ambientLux >= lux.get(edge) * (present.isEmpty() ? 1 : margin)) {
        band = edge + 1;
      }
    }
    return OptionalInt.of(band);
  }

  /** A band that is lit at all gets at least the first level. */
  int level(int band, int maxLevel) {
    double share = brightness.get(band);
    return share == 0 ? 0 : (int) Math.max(1, Math.round(share * maxLevel));
  }
}
