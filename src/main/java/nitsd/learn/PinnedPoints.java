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

  PinnedPoints(List<Observation> clues) {
    for (Observation clue : clues) {
      boolean pin = clue.lesson().cause() == Lesson.Cause.CURVE;
      for (int i = pins.size() - 1; i >= 0 && clue.lesson().isCorrection(); i--) {
        Observation old = pins.get(i);
        double apart = clue.decades() - old.decades();
        boolean wouldFall = apart * (clue.position() - old.position()) < 0;
        if (wouldFall || (pin ? Math.abs(apart) < SAME_SPOT : old.isNear(clue))) {
          pins.remove(i);
        }
      }
      if (pin) {
        pins.add(clue);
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

  /** The configured position plus the taste, pulled towards and kept between the nearest pins. */
  double positionAt(double decades, double configured, PreferenceModel taste) {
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
        configured
            + taste.offsetAt(decades)
            + (below == null ? 0 : pull(below, decades, reach, taste))
            + (above == null ? 0 : pull(above, decades, reach, taste));
    position = above == null ? position : Math.min(position, above.position());
    return below == null ? position : Math.max(position, below.position());
  }

  private static double pull(Observation pin, double decades, double reach, PreferenceModel taste) {
    double nearness = 1 - Math.abs(decades - pin.decades()) / reach;
    return nearness <= 0 ? 0 : nearness * (pin.offset() - taste.offsetAt(pin.decades()));
  }
}
