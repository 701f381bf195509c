package nitsd.plot;

import java.util.ArrayList;
import java.util.List;
import nitsd.plot.Chart.Point;

/**
 * A value that holds between changes, recorded in constant memory. Changes too close together to
 * see are merged, keeping their extremes.
 */
public final class Steps {
  private static final int MAX_BINS = 1600;

  /** The changes within one slice of time. Extremes are NaN if the value always was. */
  private static final class Bin {
    final long timeMs;
    double low = Double.NaN;
    double high = Double.NaN;
    double last;

    Bin(long timeMs) {
      this.timeMs = timeMs;
    }

    void add(double lowest, double highest, double latest) {
      low = lowest < low || Double.isNaN(low) ? lowest : low;
      high = highest > high || Double.isNaN(high) ? highest : high;
      last = latest;
    }
  }

  private List<Bin> bins = new ArrayList<>();
  private long binMs = 1;

  /** The value from this time on, or NaN for none. Times never go back. */
  public void set(long timeMs, double value) {
    if (!bins.isEmpty() && Double.compare(bins.get(bins.size() - 1).last, value) == 0) {
      return;
    }
    binFor(timeMs).add(value, value, value);
    while (bins.size() > MAX_BINS) {
      List<Bin> finer = bins;
      bins = new ArrayList<>();
      binMs *= 2;
      for (Bin bin : finer) {
        binFor(bin.timeMs).add(bin.low, bin.high, bin.last);
      }
    }
  }

  private Bin binFor(long timeMs) {
    if (bins.isEmpty() || bins.get(bins.size() - 1).timeMs / binMs != timeMs / binMs) {
      bins.add(new Bin(timeMs));
    }
    return bins.get(bins.size() - 1);
  }

  /** The corners of the line, with the last value held until the end. */
  public List<Point> points(long endMs) {
    List<Point> points = new ArrayList<>();
    double held = Double.NaN;
    for (Bin bin : bins) {
      for (double value : new double[] {held, bin.low, bin.high, bin.last}) {
        Point corner = new Point((double) bin.timeMs, value);
        if (points.isEmpty() || !corner.equals(points.get(points.size() - 1))) {
          points.add(corner);
        }
      }
      held = bin.last;
    }
    points.add(new Point((double) endMs, held));
    return points;
  }
}
