package nitsd.learn;

/**
 * What it says that a brightness was left alone: the user's wish was within their tolerance of it,
 * on either side, or they were not looking. It rules out distant values and hardly favours any near
 * one, so a curve cannot grow sure of itself by being left alone.
 *
 * @param chance of the stays, given the estimate from before them
 * @param slope and {@code curvature}: as {@link KalmanState#updated} takes them
 */
record StayEvidence(double chance, double slope, double curvature) {
  /** How far from the wish a brightness may be, and yet be left alone. In slider positions. */
  private static final double TOLERANCE = 0.07;

  private static final double NOT_LOOKING = 0.01;

  /**
   * @param error how far the estimate's mean is above the position that was left alone
   * @param variance of the estimate
   * @param moodVariance of the wish about the true value
   * @param atTop whether the screen could go no brighter, so that any greater wish fits too
   */
  static StayEvidence of(
      double error, double variance, double moodVariance, boolean atTop, int times) {
    double chance = 1;
    double newError = error;
    double newVariance = variance;
    for (int i = 0; i < times; i++) {
      StayEvidence one = ofOne(newError, Math.sqrt(newVariance + moodVariance), atTop);
      chance *= one.chance;
      newError += newVariance * one.slope;
      newVariance -= newVariance * newVariance * one.curvature;
    }
    return new StayEvidence(
        chance, (newError - error) / variance, (variance - newVariance) / (variance * variance));
  }

  private static StayEvidence ofOne(double error, double deviation, boolean atTop) {
    double low = (-TOLERANCE - error) / deviation;
    double high = (TOLERANCE - error) / deviation;
    double atLow = Normal.density(low);
    double atHigh = atTop ? 0 : Normal.density(high);
    double chance = NOT_LOOKING + (atTop ? 1 : Normal.below(high)) - Normal.below(low);
    double slope = (atLow - atHigh) / (deviation * chance);
    double curvature =
        slope * slope + (high * atHigh - low * atLow) / (deviation * deviation * chance);
    return new StayEvidence(chance, slope, Math.max(0, curvature));
  }
}
