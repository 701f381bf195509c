package nitsd.control;

import nitsd.curve.Spline;
import nitsd.curve.UserCurve;
import nitsd.text.BadInput;
import nitsd.text.Numbers;

/**
 * A user's own curve in a request or a profile: {@code lux}, with {@code nits} or {@code
 * brightness}.
 */
public final class UserCurveJson {
  private UserCurveJson() {}

  public static Message write(UserCurve curve) {
    return new Message()
        .putNumbers("lux", curve.points().xs())
        .putNumbers(curve.physical() ? "nits" : "brightness", curve.points().ys());
  }

  /**
   * Reads a curve that never falls.
   *
   * @throws BadInput naming the field
   */
  public static UserCurve read(Message json) {
    boolean physical = json.has("nits") || !json.has("brightness");
    String name = physical ? "nits" : "brightness";
    double[] lux = column(json, "lux", UserCurve.MAX_LUX);
    double[] values = column(json, name, physical ? UserCurve.MAX_NITS : 1);
    if (lux.length != values.length) {
      throw new BadInput("the curve's \"" + name + "\" needs one value for each lux");
    }
    for (int i = 1; i < lux.length; i++) {
      if (lux[i] <= lux[i - 1] || values[i] < values[i - 1]) {
        throw new BadInput(
            "the curve's \"lux\" must rise and its \""
                + name
                + "\" must not fall, unlike value "
                + (i + 1));
      }
    }
    return new UserCurve(new Spline(lux, values), physical);
  }

  private static double[] column(Message json, String name, double max) {
    double[] values = json.numbers(name);
    boolean fits = values.length >= 2 && values.length <= UserCurve.MAX_POINTS;
    for (double value : values) {
      fits &= value >= 0 && value <= max;
    }
    if (!fits) {
      throw new BadInput(
          "the curve's \""
              + name
              + "\" must be 2 to "
              + UserCurve.MAX_POINTS
              + " numbers from 0 to "
              + Numbers.brief(max));
    }
    return values;
  }
}
