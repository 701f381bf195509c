package nitsd.learn;

/** A normal distribution over a vector of unknowns: a Kalman filter's state. Immutable. */
final class KalmanState {
  /** A quantity that can be observed: the sum of these unknowns, each times its weight. */
  static final class Sum {
    private final int[] indices;
    private final double[] weights;

    Sum(int[] indices, double[] weights) {
      this.indices = indices;
      this.weights = weights;
    }

    static Sum of(int index) {
      return new Sum(new int[] {index}, new double[] {1});
    }
  }

  /** The covariance of two unknowns. */
  interface Kernel {
    double between(int row, int column);
  }

  private final double[] mean;

  /** The lower triangle, row by row. */
  private final double[] covariance;

  private KalmanState(double[] mean, double[] covariance) {
    this.mean = mean;
    this.covariance = covariance;
  }

  /** A distribution about zero. */
  static KalmanState of(int size, Kernel kernel) {
    double[] covariance = new double[size * (size + 1) / 2];
    for (int row = 0, at = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        covariance[at++] = kernel.between(row, column);
      }
    }
    return new KalmanState(new double[size], covariance);
  }

  double[] means() {
    return mean.clone();
  }

  double meanOf(Sum sum) {
    double total = 0;
    for (int i = 0; i < sum.indices.length; i++) {
      total += sum.weights[i] * mean[sum.indices[i]];
    }
    return total;
  }

  double varianceOf(Sum sum) {
    double total = 0;
    for (int i = 0; i < sum.indices.length; i++) {
      total += sum.weights[i] * covarianceWith(sum, sum.indices[i]);
    }
    return total;
  }

  private double covarianceWith(Sum sum, int index) {
    int[] indices = sum.indices;
    double total = 0;
    for (int i = 0; i < indices.length; i++) {
      int other = indices[i];
      int at = index > other ? index * (index + 1) / 2 + other : other * (other + 1) / 2 + index;
      total += sum.weights[i] * covariance[at];
    }
    return total;
  }

  /** This state after the unknowns have moved by an amount that is distributed as {@code move}. */
  KalmanState widened(KalmanState move) {
    double[] wider = covariance.clone();
    for (int i = 0; i < wider.length; i++) {
      wider[i] += move.covariance[i];
    }
    return new KalmanState(mean, wider);
  }

  /** This state after seeing the sum's value, through noise of the given variance. */
  KalmanState given(Sum sum, double value, double noise) {
    double total = varianceOf(sum) + noise;
    return updated(sum, (value - meanOf(sum)) / total, 1 / total);
  }

  /**
   * This state after any evidence about the sum.
   *
   * @param slope of the evidence's log-likelihood, with respect to the sum's mean
   * @param curvature minus its second derivative
   */
  KalmanState updated(Sum sum, double slope, double curvature) {
    double[] shared = new double[mean.length];
    double[] newMean = new double[mean.length];
    double[] narrower = covariance.clone();
    for (int row = 0, at = 0; row < mean.length; row++) {
      shared[row] = covarianceWith(sum, row);
      newMean[row] = mean[row] + slope * shared[row];
      double gain = curvature * shared[row];
      for (int column = 0; column <= row; column++) {
        narrower[at++] -= gain * shared[column];
      }
    }
    return new KalmanState(newMean, narrower);
  }
}
