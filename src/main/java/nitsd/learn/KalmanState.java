package nitsd.learn;

/**
 * A normal distribution over a taste: the offset from the configured curve, in slider positions, at
 * each half decade of lux and straight in between. A Kalman filter's state. Immutable.
 */
final class KalmanState {
  private static final int KNOTS = 9;
  private static final double KNOTS_PER_DECADE = 2;

  /** Tilts turn about an ordinary room's 100 lux. */
  private static final double PIVOT_DECADES = 2;

  /** No offset, for certain. */
  static final KalmanState NONE = spread(0, 0, 0, 1);

  private final double[] mean;
  private final double[] covariance;

  private KalmanState(double[] mean, double[] covariance) {
    this.mean = mean;
    this.covariance = covariance;
  }

  /**
   * A belief in no offset, give or take these standard deviations.
   *
   * @param shift of the whole curve
   * @param tilt for each decade
   * @param bump of one part alone, about {@code bumpDecades} wide
   */
  static KalmanState spread(double shift, double tilt, double bump, double bumpDecades) {
    double[] covariance = new double[KNOTS * KNOTS];
    for (int i = 0; i < covariance.length; i++) {
      int row = i / KNOTS;
      double x = row / KNOTS_PER_DECADE - PIVOT_DECADES;
      double y = (i % KNOTS) / KNOTS_PER_DECADE - PIVOT_DECADES;
      // The Matern 3/2 kernel: smooth, yet it can bend where lessons ask it to.
      double apart = Math.sqrt(3) * Math.abs(x - y) / bumpDecades;
      covariance[i] =
          shift * shift + tilt * tilt * x * y + bump * bump * (1 + apart) * Math.exp(-apart);
    }
    return new KalmanState(new double[KNOTS], covariance);
  }

  double meanAt(double decades) {
    int knot = knot(decades);
    return mean[knot] + part(decades) * (mean[knot + 1] - mean[knot]);
  }

  double varianceAt(double decades) {
    int at = knot(decades) * (KNOTS + 1);
    double far = part(decades);
    double near = 1 - far;
    return near * near * covariance[at]
        + 2 * near * far * covariance[at + 1]
        + far * far * covariance[at + KNOTS + 1];
  }

  /** This belief after the taste has moved by an unknown amount, spread as {@code move} is. */
  KalmanState widened(KalmanState move) {
    if (move.covariance[0] == 0) {
      return this;
    }
    double[] wider = covariance.clone();
    for (int i = 0; i < wider.length; i++) {
      wider[i] += move.covariance[i];
    }
    return new KalmanState(mean, wider);
  }

  /** This belief after seeing an offset, through noise of the given variance. */
  KalmanState given(double decades, double offset, double noise) {
    int knot = knot(decades);
    double far = part(decades);
    double[] shared = new double[KNOTS];
    for (int i = 0; i < KNOTS; i++) {
      shared[i] = (1 - far) * covariance[i * KNOTS + knot] + far * covariance[i * KNOTS + knot + 1];
    }
    double total = varianceAt(decades) + noise;
    double surprise = offset - meanAt(decades);
    double[] newMean = mean.clone();
    double[] narrower = covariance.clone();
    for (int i = 0, at = 0; i < KNOTS; i++) {
      double gain = shared[i] / total;
      newMean[i] += gain * surprise;
      for (double each : shared) {
        narrower[at++] -= gain * each;
      }
    }
    return new KalmanState(newMean, narrower);
  }

  private static int knot(double decades) {
    return (int) Math.min(KNOTS - 2, decades * KNOTS_PER_DECADE);
  }

  private static double part(double decades) {
    return Math.min(1, decades * KNOTS_PER_DECADE - knot(decades));
  }
}
