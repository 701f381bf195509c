package nitsd.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Android's working curve: the configured one, adjusted, and bent through one user point. */
public final class WorkingCurve {
  private static final double LUX_OFFSET = 0.25;
  private static final double LEAST_ALLOWED_RISE = 0.004;

  private final Curve curve;
  private final Spline spline;

  public WorkingCurve(Curve curve, double adjustment, @Nullable UserPoint point) {
    double[] lux = curve.points().xs();
    double[] levels = curve.points().ys();
    double gamma = curve.gamma(adjustment);
    for (int i = 0; i < levels.length; i++) {
      levels[i] = Math.pow(curve.toBrightness(levels[i]), gamma);
    }
    if (point != null) {
      int at = Arrays.binarySearch(lux, point.lux());
      if (at < 0) {
        at = -at - 1;
        lux = withGap(lux, at);
        levels = withGap(levels, at);
      }
      lux[at] = point.lux();
      levels[at] = point.brightness();
      smoothFrom(at, 1, lux, levels);
      smoothFrom(at, -1, lux, levels);
    }
    for (int i = 0; i < levels.length; i++) {
      levels[i] = curve.toY(levels[i]);
    }
    this.curve = curve;
    this.spline = new Spline(lux, levels);
  }

  private static double[] withGap(double[] values, int at) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    System.arraycopy(values, at, longer, at + 1, values.length - at);
    return longer;
  }

  /** Keeps the curve from falling, and from changing faster than the light does. */
  private static void smoothFrom(int start, int step, double[] lux, double[] levels) {
    for (int i = start + step; i >= 0 && i < lux.length; i += step) {
      double previous = levels[i - step];
      double scaled = previous * (lux[i] + LUX_OFFSET) / (lux[i - step] + LUX_OFFSET);
      double low = step > 0 ? previous : scaled;
      double high = step > 0 ? Math.max(scaled, previous + LEAST_ALLOWED_RISE) : previous;
      if (levels[i] >= low && levels[i] <= high) {
        return;
      }
      levels[i] = Math.max(low, Math.min(high, levels[i]));
    }
  }

  public double brightnessAt(double lux) {
    return curve.toBrightness(spline.at(lux));
  }

  Spline spline() {
    return spline;
  }
}
