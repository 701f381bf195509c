package nitsd.light;

import java.util.List;

/**
 * How far a value must move before the move counts.
 *
 * @param levels rising values that divide the range into bands
 * @param brighten for each band, the fraction by which the value must rise
 * @param darken for each band, the fraction by which it must fall
 * @param minBrighten the least rise, in the value's own unit
 * @param minDarken the least fall
 */
public record Hysteresis(
    List<Double> levels,
    List<Double> brighten,
    List<Double> darken,
    double minBrighten,
    double minDarken) {

  /** The same fractions at every value. */
  public static Hysteresis of(double brighten, double darken, double leastMove) {
    return new Hysteresis(List.of(), List.of(brighten), List.of(darken), leastMove, leastMove);
  }

  public double brightenThreshold(double value) {
    return Math.max(value * (1 + brighten.get(band(value))), value + minBrighten);
  }

  public double darkenThreshold(double value) {
    return Math.max(0, Math.min(value * (1 - darken.get(band(value))), value - minDarken));
  }

  private int band(double value) {
    int band = 0;
    while (band < levels.size() && levels.get(band) <= value) {
      band++;
    }
    return band;
  }
}
