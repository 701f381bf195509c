package nitsd.policy;

import nitsd.curve.Curve;
import nitsd.curve.PanelCalibration;
import nitsd.learn.LearningSettings;
import nitsd.light.FilterSettings;
import nitsd.light.Hysteresis;

/**
 * All that decides the automatic brightness.
 *
 * @param brightnessHysteresis how far new light must move the brightness before it is changed
 * @param leastChange the brightness is kept when anything would move it by no more than this
 */
public record AutoBrightnessSettings(
    Curve curve,
    FilterSettings filter,
    Hysteresis brightnessHysteresis,
    double leastChange,
    LearningSettings learning) {

  public static AutoBrightnessSettings android() {
    return new AutoBrightnessSettings(
        Curve.typical(PanelCalibration.typical(0)),
        FilterSettings.android(),
        Hysteresis.of(0.1, 0.2, 0),
        0.001,
        LearningSettings.android());
  }

  /** The filter alone keeps the screen calm: holding the brightness too would make dusk jerk. */
  public static AutoBrightnessSettings laptop() {
    return new AutoBrightnessSettings(
        Curve.typical(PanelCalibration.typical(0.0008)),
        FilterSettings.laptop(),
        Hysteresis.of(0, 0, 0),
        0,
        LearningSettings.laptop());
  }

  public AutoBrightnessSettings withCurve(Curve other) {
    return new AutoBrightnessSettings(other, filter, brightnessHysteresis, leastChange, learning);
  }
}
