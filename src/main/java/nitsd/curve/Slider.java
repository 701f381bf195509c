package nitsd.curve;

/**
 * The scale on which people see and set brightness: hybrid log-gamma, on which equal steps look
 * equal. A slider position and a brightness both run from 0 to 1; a percent is 100 positions.
 */
public final class Slider {
  private static final double A = 0.17883277;
  private static final double B = 0.28466892;
  private static final double C = 0.55991073;

  private Slider() {}

  /** The slider position of a linear brightness. */
  public static double position(double brightness) {
    if (brightness >= 1) {
      return 1;
    }
    double x = 12 * Math.max(0, brightness);
    return x <= 1 ? 0.5 * Math.sqrt(x) : A * Math.log(x - B) + C;
  }

  /** The linear brightness at a slider position. */
  public static double brightness(double position) {
    double s = Math.max(0, position);
    return Math.min(1, (s <= 0.5 ? 4 * s * s : Math.exp((s - C) / A) + B) / 12);
  }

  /** The percent that people see for a linear brightness. */
  public static double percent(double brightness) {
    return 100 * position(brightness);
  }

  /** The linear brightness for a percent that someone typed. */
  public static double fromPercent(double percent) {
    return brightness(percent / 100);
  }
}
