package nitsd.learn;

import java.util.ArrayList;
import java.util.List;

/**
 * The points that the user put on the curve by their numbers. The curve passes exactly through each
 * until they correct it in about that light, or elsewhere ask for what no rising curve through it
 * gives.
 */
final class PinnedPoints {
  /** A pin pulls the curve for at most this many decades to each side. */
  private static final double PULL = 0.5;

  /** A pin this near to an earlier one replaces it. */
  private static final double SAME_SPOT = 0.05;

  private final List<Observation> pins = new ArrayList<>();

  PinnedPoints(List<Observation> observations) {
    for (Observation observation : observations) {
      boolean pin = observation.lesson().cause() == Lesson.Cause.CURVE;
      for (int i = pins.size() - 1; i >= 0 && observation.lesson().isCorrection(); i--) {
        Observation old = pins.get(i);
        double apart = observation.decades() - old.decades();
        boolean wouldFall = apart * (observation.position() - old.position()) < 0;
        if (wouldFall || (pin ? Math.abs(apart) < SAME_SPOT : old.isNear(observation))) {
          pins.remove(i);
        }
      }
      if (pin) {
        pins.add(observation);
      }
    }
  }

  /** Where the pins are, and then one place more. */
  double[] decadesAnd(double more) {
    double[] decades = new double[pins.size() + 1];
    for (int i = 0; i < pins.size(); i++) {
      decades[i] = pins.get(i).decades();
    }
    decades[pins.size()] = more;
    return decades;
  }

  /** The preferred position, pulled towards and kept between the nearest pins. */
  double positionAt(double decades, double configured, Preference preference, Conditions now) {
    Observation below = null;
    Observation above = null;
    for (Observation pin : pins) {
      if (pin.decades() <= decades) {
        below = below == null || pin.decades() > below.decades() ? pin : below;
      } else {
        above = above == null || pin.decades() < above.decades() ? pin : above;
      }
    }
    double reach =
        below == null || above == null ? PULL : Math.min(PULL, above.decades() - below.decades());
    double position =
        preference.positionAt(decades, configured, now)
            + (below == null ? 0 : pull(below, decades, reach, preference, now))
            + (above == null ? 0 : pull(above, decades, reach, preference, now));
    position = above == null ? position : Math.min(position, above.position());
    return below == null ? position : Math.max(position, below.position());
  }

  private static double pull(
      Observation pin, double decades, double reach, Preference preference, Conditions now) {
    double nearness = 1 - Math.abs(decades - pin.decades()) / reach;
    double preferred = preference.positionAt(pin.decades(), pin.position() - pin.offset(), now);
    return Math.max(0, nearness) * (pin.position() - preferred);
  }
}
