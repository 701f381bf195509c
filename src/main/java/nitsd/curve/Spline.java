package nitsd.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A line through points that never overshoots them: a Fritsch-Carlson monotone cubic, or straight
 * segments if y ever falls. Beyond its ends it is flat. Immutable.
 */
public final class Spline {
  private final double[] xs;
  private final double[] ys;
  private final double @Nullable [] tangents;

  /**
   * @throws IllegalArgumentException unless there are points, and x rises strictly
   */
  public Spline(double[] xs, double[] ys) {
    if (xs.length == 0 || xs.length != ys.length) {
      throw new IllegalArgumentException("a spline needs points, with one y for each x");
    }
    boolean falls = false;
    for (int i = 1; i < xs.length; i++) {
      if (!(xs[i] > xs[i - 1])) {
        throw new IllegalArgumentException("a spline's x must rise");
      }
      falls |= ys[i] < ys[i - 1];
    }
    this.xs = xs.clone();
    this.ys = ys.clone();
    this.tangents = falls || xs.length == 1 ? null : tangents(xs, ys);
  }

  private static double[] tangents(double[] xs, double[] ys) {
    int last = xs.length - 1;
    double[] slopes = new double[last];
    for (int i = 0; i < last; i++) {
      slopes[i] = (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
    }
    double[] tangents = new double[last + 1];
    for (int i = 0; i <= last; i++) {
      tangents[i] = (slopes[Math.max(0, i - 1)] + slopes[Math.min(last - 1, i)]) / 2;
    }
    for (int i = 0; i < last; i++) {
      double length = Math.hypot(tangents[i], tangents[i + 1]);
      if (length > 3 * slopes[i]) {
        double shrink = 3 * slopes[i] / length;
        tangents[i] *= shrink;
        tangents[i + 1] *= shrink;
      }
    }
    return tangents;
  }

  /** The y at this x. */
  public double at(double x) {
    if (!(x > xs[0])) {
      return ys[0];
    }
    int found = Arrays.binarySearch(xs, x);
    int i = found >= 0 ? found : -found - 2;
    if (found >= 0 || i == xs.length - 1) {
      return ys[i];
    }
    double width = xs[i + 1] - xs[i];
    double t = (x - xs[i]) / width;
    double rise = ys[i + 1] - ys[i];
    if (tangents == null) {
      return ys[i] + t * rise;
    }
    double bend = width * (1 - t) * (tangents[i] * (1 - t) - tangents[i + 1] * t);
    return ys[i] + t * (bend + rise * t * (3 - 2 * t));
  }

  /** How many points it passes through. */
  public int size() {
    return xs.length;
  }

  /** A copy of the points' x. */
  public double[] xs() {
    return xs.clone();
  }

  /** A copy of the points' y. */
  public double[] ys() {
    return ys.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spline that && Arrays.equals(xs, that.xs) && Arrays.equals(ys, that.ys);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(xs) + Arrays.hashCode(ys);
  }

  @Override
  public String toString() {
    return Arrays.toString(xs) + " -> " + Arrays.toString(ys);
  }
}
