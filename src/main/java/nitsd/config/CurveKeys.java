package nitsd.config;

import java.util.List;
import java.util.Optional;
import nitsd.curve.Curve;
import nitsd.curve.MinimumCurve;
import nitsd.curve.PanelCalibration;
import nitsd.curve.Spline;
import nitsd.curve.UserCurve;
import nitsd.policy.AutoBrightnessSettings;
import nitsd.text.BadInput;
import nitsd.text.Numbers;

/** The keys of the curve and the panel. */
public final class CurveKeys {
  private static final double MAX_LUX = UserCurve.MAX_LUX;
  private static final double MAX_NITS = UserCurve.MAX_NITS;
  private static final Curve LAPTOP = AutoBrightnessSettings.laptop().curve();

  public static final Key<List<Double>> LUX =
      Key.risingNumbers("curve.lux", 0, MAX_LUX)
          .byDefault(Key.list(LAPTOP.points().xs()))
          .doc("The light at each point of the curve. Beyond its ends the curve is flat.");
  public static final Key<List<Double>> NITS =
      Key.numbers("curve.nits", 0, MAX_NITS)
          .byDefault(Key.list(LAPTOP.points().ys()))
          .doc("The light that the screen should give at each lux. It must never fall.");
  public static final Key<List<Double>> BRIGHTNESS =
      Key.numbers("curve.brightness", 0, 1)
          .example(Key.list(0.02, 0.04, 0.08, 0.13, 0.23, 0.36, 0.57, 0.82, 1))
          .doc(
              "In place of nits, the linear brightness at each lux, which needs no panel table."
                  + " If both are set, nits wins.");
  public static final Key<Double> MAX_GAMMA =
      Key.number("curve.max_gamma", 1, 100)
          .byDefault(LAPTOP.maxGamma())
          .doc("How far `nitsd adjust` reaches: at -1, each brightness is raised to this power.");
  public static final Key<List<Double>> MINIMUM_LUX =
      Key.risingNumbers("curve.minimum_lux", 0, MAX_LUX)
          .byDefault(Key.list(0, 2000, 4000))
          .android(List.of())
          .doc(
              "With minimum_nits, the darkest curve that is accepted. An empty list allows"
                  + " any curve.");
  public static final Key<List<Double>> MINIMUM_NITS =
      Key.numbers("curve.minimum_nits", 0, MAX_NITS)
          .byDefault(Key.list(0, 50, 90))
          .android(List.of())
          .doc("The least nits at each minimum_lux.");
  public static final Key<List<Double>> PANEL_BRIGHTNESS =
      Key.risingNumbers("panel.brightness", 0, 1)
          .byDefault(Key.list(LAPTOP.panel().brightnessToNits().xs()))
          .doc("The linear brightnesses at which the panel was measured.");
  public static final Key<List<Double>> PANEL_NITS =
      Key.risingNumbers("panel.nits", 0, MAX_NITS)
          .byDefault(Key.list(LAPTOP.panel().brightnessToNits().ys()))
          .doc("The light that it gave at each. A data sheet's peak will do for the last.");
  public static final Key<Double> MIN_BRIGHTNESS =
      Key.number("panel.min_brightness", 0, 1)
          .byDefault(LAPTOP.panel().minBrightness())
          .android(0.0)
          .doc("The lowest linear brightness, in any mode.");
  public static final Key<Double> MAX_BRIGHTNESS =
      Key.number("panel.max_brightness", 0, 1)
          .byDefault(LAPTOP.panel().maxBrightness())
          .doc("The highest linear brightness, in any mode.");

  static final List<Key<?>> KEYS =
      List.of(
          LUX,
          NITS,
          BRIGHTNESS,
          MAX_GAMMA,
          MINIMUM_LUX,
          MINIMUM_NITS,
          PANEL_BRIGHTNESS,
          PANEL_NITS,
          MIN_BRIGHTNESS,
          MAX_BRIGHTNESS);

  private CurveKeys() {}

  /** The configured curve, with its panel. */
  public static Curve settings(Config config) {
    Key<List<Double>> values = values(config);
    Spline points = table(config, LUX, values);
    Curve curve = new Curve(points, values.equals(NITS), config.get(MAX_GAMMA), panel(config));
    Optional<String> shortfall = minimum(config).shortfallOf(curve);
    if (shortfall.isPresent()) {
      throw config.refuse(
          values,
          shortfall.get()
              + "; raise the curve there, or set "
              + MINIMUM_LUX
              + " = [] to allow any curve",
          LUX,
          MINIMUM_NITS,
          MINIMUM_LUX);
    }
    return curve;
  }

  /**
   * The points in a configuration file's text, as a user's own curve. Its other keys have no part,
   * so the caller must check the curve against the minimum that is in force.
   */
  public static UserCurve userCurve(String file, String toml) {
    Config config = new Loader().add(file, toml).unchecked();
    Key<List<Double>> values = values(config);
    if (!config.isSet(values)) {
      throw new BadInput(
          file + ": there is no curve; give [curve] with lux, and nits or brightness");
    }
    Spline points = table(config, LUX, values);
    if (points.xs().length > UserCurve.MAX_POINTS) {
      throw config.refuse(
          LUX, "is past the limit of " + UserCurve.MAX_POINTS + " values; leave some out");
    }
    return new UserCurve(points, values.equals(NITS));
  }

  static MinimumCurve minimum(Config config) {
    return config.get(MINIMUM_LUX).isEmpty()
        ? MinimumCurve.NONE
        : new MinimumCurve(table(config, MINIMUM_LUX, MINIMUM_NITS));
  }

  private static Key<List<Double>> values(Config config) {
    return config.isSet(NITS) || !config.isSet(BRIGHTNESS) ? NITS : BRIGHTNESS;
  }

  /** Refuses values that do not fit together. */
  static void check(Config config) {
    settings(config);
  }

  private static PanelCalibration panel(Config config) {
    Spline table = table(config, PANEL_BRIGHTNESS, PANEL_NITS);
    double min = config.get(MIN_BRIGHTNESS);
    double max = config.get(MAX_BRIGHTNESS);
    if (max < min || max == 0) {
      throw config.refuse(
          MAX_BRIGHTNESS,
          "must be above 0 and no less than "
              + MIN_BRIGHTNESS
              + ", which is "
              + Numbers.upTo(min, 6),
          MIN_BRIGHTNESS);
    }
    return PanelCalibration.of(table.xs(), table.ys(), min, max);
  }

  private static Spline table(Config config, Key<List<Double>> from, Key<List<Double>> to) {
    double[] xs = config.array(from);
    double[] ys = config.array(to);
    if (xs.length < 2) {
      throw config.refuse(from, "needs at least 2 values", to);
    }
    if (xs.length != ys.length) {
      throw config.refuse(
          to,
          "needs " + xs.length + " values, one for each of " + from + ", but has " + ys.length,
          from);
    }
    for (int i = 1; i < ys.length; i++) {
      if (ys[i] < ys[i - 1]) {
        throw config.refuse(
            to,
            "falls from "
                + Numbers.upTo(ys[i - 1], 6)
                + " to "
                + Numbers.upTo(ys[i], 6)
                + " at value "
                + (i + 1)
                + "; make each value at least the one before");
      }
    }
    return new Spline(xs, ys);
  }
}
