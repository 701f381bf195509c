package nitsd.night;

import java.util.List;

/**
 * How a temperature tints one panel.
 *
 * @param coefficients a, b and c for red, green and blue in turn. At T kelvin, a channel's encoded
 *     value is multiplied by aT^2 + bT + c.
 */
public record NightTint(List<Double> coefficients) {
  public static final int COEFFICIENTS = 9;

  /** What Android has for a device that gives none. */
  public static final NightTint STOCK =
      new NightTint(
          List.of(
              0.0,
              0.0,
              1.0,
              -9.62353339e-9,
              1.53045476e-4,
              0.390782778,
              -1.89359041e-8,
              3.02412211e-4,
              -0.198650895));

  /** Above 0, because {@link Matrix#mixing} divides by it. */
  private static final double MIN_GAIN = 0.001;

  /** Refuses any other count than nine. */
  public NightTint {
    coefficients = List.copyOf(coefficients);
    if (coefficients.size() != COEFFICIENTS) {
      throw new IllegalArgumentException("a tint has " + COEFFICIENTS + " coefficients");
    }
  }

  /** The gain of the channel that is dimmed least. */
  public double highestGain(int kelvin) {
    return Math.max(gain(0, kelvin), Math.max(gain(1, kelvin), gain(2, kelvin)));
  }

  double gain(int channel, int kelvin) {
    List<Double> abc = coefficients.subList(3 * channel, 3 * channel + 3);
    double gain = (abc.get(0) * kelvin + abc.get(1)) * kelvin + abc.get(2);
    return Math.max(MIN_GAIN, Math.min(1, gain));
  }
}
