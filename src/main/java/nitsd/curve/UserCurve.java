package nitsd.curve;

/**
 * A user's own points, which take the place of the configured {@link Curve}'s.
 *
 * @param points from lux to nits if {@code physical}, else from lux straight to brightness
 */
public record UserCurve(Spline points, boolean physical) {
  public static final int MAX_POINTS = 512;
  public static final double MAX_LUX = 1e6;
  public static final double MAX_NITS = 1e5;

  /** These points, with the configured curve's panel and gamma. */
  public Curve inPlaceOf(Curve configured) {
    return new Curve(points, physical, configured.maxGamma(), configured.panel());
  }
}
