package nitsd.curve;

/** How much light a screen gives at each brightness, and the range that we may use. */
public record PanelCalibration(
    Spline brightnessToNits, Spline nitsToBrightness, double minBrightness, double maxBrightness) {

  /** A panel from its measured table, in which both columns rise strictly. */
  public static PanelCalibration of(
      double[] brightness, double[] nits, double minBrightness, double maxBrightness) {
    return new PanelCalibration(
        new Spline(brightness, nits), new Spline(nits, brightness), minBrightness, maxBrightness);
  }

  /** A common laptop panel: linear, and 400 nits at its brightest. */
  public static PanelCalibration typical(double minBrightness) {
    return of(new double[] {0, 1}, new double[] {2, 400}, minBrightness, 1);
  }

  public double nits(double brightness) {
    return brightnessToNits.at(brightness);
  }

  public double brightness(double nits) {
    return nitsToBrightness.at(nits);
  }

  /** The nearest brightness within the range. */
  public double clamp(double brightness) {
    return Math.max(minBrightness, Math.min(maxBrightness, brightness));
  }
}
