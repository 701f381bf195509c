package nitsd.curve;

import java.util.List;
import java.util.Optional;
import nitsd.text.Numbers;

/** The fewest nits that one can read by, at each lux. */
public record MinimumCurve(Spline nits) {
  public static final MinimumCurve NONE =
      new MinimumCurve(new Spline(new double[1], new double[1]));

  /**
   * Where a curve is darker than this, in words that follow its name. It compares at the points of
   * both, so that a dip between the minimum's is found too.
   */
  public Optional<String> shortfallOf(Curve curve) {
    for (double[] points : List.of(curve.points().xs(), nits.xs())) {
      for (double lux : points) {
        if (curve.nitsAt(lux) < nits.at(lux) - 1e-6) {
          return Optional.of(
              "is too dark to read by: at "
                  + Numbers.upTo(lux, 2)
                  + " lux it gives "
                  + Numbers.upTo(curve.nitsAt(lux), 2)
                  + " nits, and the minimum is "
                  + Numbers.upTo(nits.at(lux), 2));
        }
      }
    }
    return Optional.empty();
  }
}
