package nitsd.learn;

import java.util.List;
import java.util.OptionalDouble;
import nitsd.curve.Curve;
import nitsd.curve.Slider;

/**
 * All that is worked out from one light source's lessons. It holds under any conditions.
 *
 * @param floor the darkest position that the personal curve may take
 * @param lastDecades the light of the last correction; empty if there has been none
 */
record Fit(Preference preference, PinnedPoints pins, double floor, OptionalDouble lastDecades) {
  /** The darkest position that is inferred, unless the curve or the user has gone darker. */
  private static final double INFERRED_FLOOR = 0.12;

  static Fit of(Curve curve, Profile profile, LearningSettings settings) {
    double floor = Math.min(INFERRED_FLOOR, Slider.position(curve.brightnessAt(0)));
    Lesson last = profile.lastCorrection().orElse(null);
    if (last == null) {
      Preference none = new Preference(new double[Preference.SIZE], false, false);
      return new Fit(none, new PinnedPoints(List.of()), floor, OptionalDouble.empty());
    }
    List<Observation> observations = Observation.in(profile, curve, settings);
    for (Observation observation : observations) {
      floor = Math.min(floor, observation.position());
    }
    return new Fit(
        PreferenceModel.fit(observations),
        new PinnedPoints(observations),
        Math.max(floor, Slider.position(PersonalCurve.VISIBLE)),
        OptionalDouble.of(LogLux.of(last.lux())));
  }
}
