package nitsd.learn;

import java.util.Arrays;
import nitsd.curve.Curve;
import nitsd.curve.Slider;
import nitsd.curve.UserPoint;

/**
 * The configured curve plus a user's preference, as a table of slider positions that never fall and
 * never leave the visible range. With nothing learned, it is the configured curve itself.
 */
final class PersonalCurve {
  /** The darkest brightness that is ever learned: just under 5 % of the slider. */
  static final double VISIBLE = 0.0008;

  /** How many decades of lux away a user point still has an effect. */
  static final double REACH = 2;

  private static final int ROWS_PER_DECADE = 8;
  private static final int DECADES = 5;

  private final Curve curve;
  private final boolean blank;
  private final double floor;
  private final double[] decades;
  private final double[] positions;

  private PersonalCurve(
      Curve curve, boolean blank, double floor, double[] decades, double[] positions) {
    this.curve = curve;
    this.blank = blank;
    this.floor = floor;
    this.decades = decades;
    this.positions = positions;
  }

  static PersonalCurve of(Curve curve, Fit fit, Conditions conditions) {
    double floor = fit.floor();
    if (fit.lastDecades().isEmpty()) {
      return new PersonalCurve(curve, true, floor, new double[0], new double[0]);
    }
    double pivot = fit.lastDecades().getAsDouble();
    double[] decades = rows(curve, fit.pins().decadesAnd(pivot));
    double[] positions = new double[decades.length];
    for (int i = 0; i < decades.length; i++) {
      double configured = Slider.position(curve.brightnessAt(LogLux.toLux(decades[i])));
      double position = fit.pins().positionAt(decades[i], configured, fit.preference(), conditions);
      positions[i] = Math.max(floor, Math.min(1, position));
    }
    riseThrough(Arrays.binarySearch(decades, pivot), positions);
    return new PersonalCurve(curve, false, floor, decades, positions);
  }

  /** This curve, bent to pass through a point. The bend fades with the distance from it. */
  PersonalCurve through(UserPoint point) {
    double pivot = LogLux.of(point.lux());
    double chosen = Slider.position(point.brightness());
    double gap = chosen - positionAt(pivot);
    double lowest = Math.min(floor, chosen);
    double[] more = Arrays.copyOf(decades, decades.length + 1);
    more[decades.length] = pivot;
    double[] rows = rows(curve, more);
    double[] bent = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double near = Math.max(0, 1 - Math.abs(rows[i] - pivot) / REACH);
      double position = positionAt(rows[i]) + gap * near * near * (3 - 2 * near);
      bent[i] = Math.max(lowest, Math.min(1, position));
    }
    riseThrough(Arrays.binarySearch(rows, pivot), bent);
    return new PersonalCurve(curve, false, lowest, rows, bent);
  }

  double brightnessAt(double lux) {
    return blank ? curve.brightnessAt(lux) : Slider.brightness(positionAt(LogLux.of(lux)));
  }

  private double positionAt(double at) {
    if (blank) {
      return Slider.position(curve.brightnessAt(LogLux.toLux(at)));
    }
    int found = Arrays.binarySearch(decades, at);
    int i = found >= 0 ? found : -found - 2;
    if (found >= 0 || i == decades.length - 1) {
      return positions[i];
    }
    double part = (at - decades[i]) / (decades[i + 1] - decades[i]);
    return positions[i] + part * (positions[i + 1] - positions[i]);
  }

  /** Even rows from darkness to sunlight, with one at each configured point and each of these. */
  private static double[] rows(Curve curve, double[] more) {
    double[] lux = curve.points().xs();
    int even = DECADES * ROWS_PER_DECADE + 1;
    double[] rows = Arrays.copyOf(more, more.length + even + lux.length);
    for (int i = 0; i < even + lux.length; i++) {
      rows[more.length + i] = i < even ? (double) i / ROWS_PER_DECADE : LogLux.of(lux[i - even]);
    }

    Arrays.sort(rows);
    int count = 1;
    for (double row : rows) {
      if (row > rows[count - 1]) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  /** Removes every fall. Where two rows disagree, the one nearer to the pivot wins. */
  private static void riseThrough(int pivot, double[] positions) {
    for (int i = pivot + 1; i < positions.length; i++) {
      positions[i] = Math.max(positions[i], positions[i - 1]);
    }
    for (int i = pivot - 1; i >= 0; i--) {
      positions[i] = Math.min(positions[i], positions[i + 1]);
    }
  }
}
