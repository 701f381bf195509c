package nitsd.policy;

import java.util.List;
import java.util.Optional;
import nitsd.curve.MinimumCurve;
import nitsd.night.Place;

/** All that configuration tells the {@link Policy}. */
public record PolicySettings(
    AutoBrightnessSettings automatic,
    MinimumCurve minimumCurve,
    Resting resting,
    Idle idle,
    Shading shading,
    Outside outside,
    Rates rates) {
  /**
   * When the sensor rests, and what that starts.
   *
   * @param whenOverridden whether the sensor rests in a hold, and in a doze that would follow it
   * @param runsTimeout whether the short-term timeout runs whenever the sensor rests, and not only
   *     in sleep and doze
   */
  public record Resting(boolean whenOverridden, boolean runsTimeout) {}

  /**
   * Dim is min(b - dimBy, dimTo). Doze is a brightness, or else the automatic one times a factor.
   */
  public record Idle(
      double dimBy,
      double dimTo,
      double dozeBrightness,
      boolean dozeFollowsLight,
      double dozeFactor) {}

  public record Shading(
      double saverFactor,
      int saverChargePercent,
      boolean twilight,
      Optional<Place> place,
      List<App> apps) {}

  /** For an application whose id matches, b becomes exp(scale * ln b + translate). */
  public record App(String pattern, double scale, double translate) {}

  /** How long a write with no key press must stand to be a lesson; a deep cut, longer. */
  public record Outside(long standMs, long deepCutStandMs) {}

  /** The ramp's speeds, in slider positions a second. */
  public record Rates(double slow, double fast) {}

  /**
   * The least that any request or modifier gives. The {@code android} preset lets the automatic
   * brightness reach 0, but nothing else may.
   */
  double floor() {
    double least = automatic.curve().panel().minBrightness();
    return least > 0 ? least : 0.001;
  }

  /** The panel's luminance at a brightness. */
  public double nits(double brightness) {
    return automatic.curve().panel().nits(brightness);
  }

  /** The nearest brightness that can be seen and that the panel allows. */
  double visible(double brightness) {
    return Math.max(floor(), Math.min(brightness, automatic.curve().panel().maxBrightness()));
  }

  /** A lowered brightness: no less than the floor, unless the brightness already was. */
  double lower(double brightness, double lowered) {
    return Math.min(brightness, Math.max(lowered, floor()));
  }
}
