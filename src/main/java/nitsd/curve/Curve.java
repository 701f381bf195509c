package nitsd.curve;

/**
 * The configured way from lux to brightness, before anything is adjusted or learned.
 *
 * @param points from lux to nits if {@code physical}, else from lux straight to brightness
 * @param maxGamma the power to which an adjustment of -1 raises a brightness
 */
public record Curve(Spline points, boolean physical, double maxGamma, PanelCalibration panel) {

  /** A curve that suits most people on most laptops: readable in the dark, full in daylight. */
  public static Curve typical(PanelCalibration panel) {
    double[] lux = {0, 3, 10, 30, 100, 300, 1000, 3000, 8000};
    double[] nits = {10, 18, 32, 55, 95, 145, 230, 330, 400};
    return new Curve(new Spline(lux, nits), true, 3, panel);
  }

  public double brightnessAt(double lux) {
    return toBrightness(points.at(lux));
  }

  /** The light that the curve asks for, which a physical one may do beyond the panel's range. */
  public double nitsAt(double lux) {
    return physical ? points.at(lux) : panel.nits(points.at(lux));
  }

  /** The power to which an adjustment, from -1 to 1, raises each brightness. */
  public double gamma(double adjustment) {
    return Math.pow(maxGamma, -adjustment);
  }

  /** The adjustment that brings the curve nearest to a brightness at a lux. */
  public double adjustmentFor(double lux, double desired) {
    double configured = brightnessAt(lux);
    double adjustment;
    if (configured <= 0.1 || configured >= 0.9) {
      adjustment = desired - configured;
    } else if (desired == 0 || desired == 1) {
      adjustment = 2 * desired - 1;
    } else {
      adjustment = -Math.log(Math.log(desired) / Math.log(configured)) / Math.log(maxGamma);
    }
    // With a max_gamma of 1 no adjustment does anything, and the quotient may be 0 / 0.
    return Double.isNaN(adjustment) ? 0 : Math.max(-1, Math.min(1, adjustment));
  }

  double toBrightness(double y) {
    return physical ? panel.brightness(y) : y;
  }

  double toY(double brightness) {
    return physical ? panel.nits(brightness) : brightness;
  }
}
