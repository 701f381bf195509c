package nitsd.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.moandjiezana.toml.Toml;
import org.junit.jupiter.api.Test;

/** The phones worked in single precision, which sets the tolerances. */
class PhoneDumpsTest {
  private static final Toml DUMPS =
      new Toml().read(PhoneDumpsTest.class.getResourceAsStream("/phone-dumps.toml"));

  private static final PanelCalibration ONE_PLUS =
      PanelCalibration.of(
          numbers("oneplus6.panel_brightness"), numbers("oneplus6.panel_nits"), 0, 1);

  private static double[] numbers(String key) {
    return DUMPS.<Double>getList(key).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static void assertTangents(Spline spline, double[] printed) {
    double[] xs = spline.xs();
    assertThat(xs).hasSameSizeAs(printed);
    for (int i = 0; i < xs.length; i++) {
      double step = i == 0 ? 1e-6 : -1e-6;
      double slope = (spline.at(xs[i] + step) - spline.at(xs[i])) / step;
      assertThat(slope).as("at %s", xs[i]).isCloseTo(printed[i], withinPercentage(0.02));
    }
  }

  @Test
  void thePanelsSplineHasThePhonesTangents() {
    assertTangents(ONE_PLUS.nitsToBrightness(), numbers("oneplus6.panel_tangents"));
  }

  @Test
  void theWorkingCurveIsTheOneThatThePhoneDerived() {
    Spline configured = new Spline(numbers("oneplus6.lux"), numbers("oneplus6.nits"));

    Spline derived = new WorkingCurve(new Curve(configured, true, 3, ONE_PLUS), 0, null).spline();

    assertThat(derived.ys()).containsExactly(numbers("oneplus6.derived_nits"), within(1e-3));
    assertTangents(derived, numbers("oneplus6.derived_tangents"));
  }

  @Test
  void aCorrectionBendsTheCurveAsItDidOnThePhone() {
    Spline configured = new Spline(numbers("correction.lux"), numbers("correction.brightness"));
    Curve curve = new Curve(configured, false, 3, PanelCalibration.typical(0));
    UserPoint point =
        new UserPoint(
            DUMPS.getDouble("correction.user_lux"), DUMPS.getDouble("correction.user_brightness"));

    double adjustment = curve.adjustmentFor(point.lux(), point.brightness());
    Spline bent = new WorkingCurve(curve, adjustment, point).spline();

    assertThat(bent.xs()).containsExactly(numbers("correction.lux_after"));
    assertThat(bent.ys()).containsExactly(numbers("correction.brightness_after"), within(1e-6));
  }
}
