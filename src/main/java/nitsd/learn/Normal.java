package nitsd.learn;

/** The standard normal distribution. */
final class Normal {
  private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

  private Normal() {}

  static double density(double z) {
    return PEAK * Math.exp(-z * z / 2);
  }

  /** The density at {@code x} of a normal distribution about zero. */
  static double density(double x, double variance) {
    double deviation = Math.sqrt(variance);
    return density(x / deviation) / deviation;
  }

  /** The chance of less than {@code z}, to within 0.00002: Abramowitz and Stegun's 26.2.16. */
  static double below(double z) {
    double t = 1 / (1 + 0.33267 * Math.abs(z));
    double tail = density(z) * t * (0.4361836 + t * (-0.1201676 + t * 0.9372980));
    return z < 0 ? tail : 1 - tail;
  }
}
