package nitsd.night;

/** Moves an sRGB panel's white to that of a black body, by Bradford's chromatic adaptation. */
final class WhitePoint {
  private static final double PANEL_GAMMA = 2.2;

  private static final Matrix RGB_TO_XYZ =
      Matrix.of(
          0.412391, 0.357584, 0.180481, 0.212639, 0.715169, 0.072192, 0.019331, 0.119195, 0.950532);
  private static final Matrix XYZ_TO_CONES =
      Matrix.of(0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296);

  private WhitePoint() {}

  /**
   * The adaptation works on linear light, and a {@link Matrix} on encoded values. Each row is
   * therefore scaled so that grays come out right; the error grows with a colour's saturation.
   */
  static Matrix at(int kelvin) {
    Matrix linear = adaptation(kelvin);
    double[] white = new double[3];
    for (int channel = 0; channel < 3; channel++) {
      white[channel] = linear.apply(channel, 1, 1, 1);
    }
    double peak = Math.max(white[0], Math.max(white[1], white[2]));
    double[] scales = new double[3];
    for (int channel = 0; channel < 3; channel++) {
      scales[channel] = Math.pow(white[channel] / peak, 1 / PANEL_GAMMA) / white[channel];
    }
    return Matrix.gains(scales[0], scales[1], scales[2]).after(linear);
  }

  private static Matrix adaptation(int kelvin) {
    // Kang and others' cubics (2002) for the Planckian locus from 4000 K upwards.
    double t = 1000.0 / kelvin;
    double x = ((-3.0258469 * t + 2.1070379) * t + 0.2226347) * t + 0.240390;
    double y = ((3.0817580 * x - 5.8733867) * x + 3.75112997) * x - 0.37001483;
    Matrix toCones = XYZ_TO_CONES.after(RGB_TO_XYZ);
    double[] ratios = new double[3];
    for (int cone = 0; cone < 3; cone++) {
      ratios[cone] =
          XYZ_TO_CONES.apply(cone, x / y, 1, (1 - x - y) / y) / toCones.apply(cone, 1, 1, 1);
    }
    return toCones.inverse().after(Matrix.gains(ratios[0], ratios[1], ratios[2])).after(toCones);
  }
}
