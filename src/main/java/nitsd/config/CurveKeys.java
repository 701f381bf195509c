package nitsd.config;

import java.util.List;
import nitsd.curve.Curve;
import nitsd.curve.PanelCalibration;
import nitsd.curve.Spline;
import nitsd.policy.AutoBrightnessSettings;
import nitsd.text.Numbers;

/** The keys of the curve and the panel. */
public final class CurveKeys {
  private static final double MAX_LUX = 1e6;
  private static final double MAX_NITS = 1e5;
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
              "With minimum_nits, the least that one can read by. A darker curve is refused."
                  + " An empty list allows any curve.");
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
          .doc("The lowest automatic brightness, linear.");
  public static final Key<Double> MAX_BRIGHTNESS =
      Key.number("panel.max_brightness", 0, 1)
          .byDefault(LAPTOP.panel().maxBrightness())
          .doc("The highest automatic brightness, linear.");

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
    boolean physical = config.isSet(NITS) || !config.isSet(BRIGHTNESS);
    Key<List<Double>> values = physical ? NITS : BRIGHTNESS;
    Spline points = table(config, LUX, values);
    Curve curve = new Curve(points, physical, config.get(MAX_GAMMA), panel(config));
    if (!config.get(MINIMUM_LUX).isEmpty()) {
      requireReadable(config, values, curve, table(config, MINIMUM_LUX, MINIMUM_NITS));
    }
    return curve;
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

  /** Compares at the points of both curves, so that a dip between the minimum's is found too. */
  private static void requireReadable(Config config, Key<?> key, Curve curve, Spline minimum) {
    for (double[] points : List.of(curve.points().xs(), minimum.xs())) {
      for (double lux : points) {
        if (curve.nitsAt(lux) < minimum.at(lux) - 1e-6) {
          throw config.refuse(
              key,
              "is too dark to read by: at "
                  + Numbers.upTo(lux, 2)
                  + " lux it gives "
                  + Numbers.upTo(curve.nitsAt(lux), 2)
                  + " nits, and the minimum is "
                  + Numbers.upTo(minimum.at(lux), 2)
                  + "; raise the curve there, or set "
                  + MINIMUM_LUX
                  + " = [] to allow any curve",
              LUX,
              MINIMUM_NITS,
              MINIMUM_LUX);
        }
      }
    }
  }
}
