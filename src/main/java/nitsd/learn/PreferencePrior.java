package nitsd.learn;

/**
 * How much people differ from the configured curve, or from their earlier selves. Each size is a
 * standard deviation, in slider positions.
 *
 * @param shift of the whole curve
 * @param tilt for each decade of lux
 * @param bump of one part alone, about {@code bumpDecades} wide
 * @param dark of the dark end alone
 * @param habits a factor on the usual sizes of the habits
 */
record PreferencePrior(
    double shift, double tilt, double bump, double bumpDecades, double dark, double habits) {
  /** Light is dim below about 30 lux. */
  static final double DIM_DECADES = 1.5;

  /** Tilts turn about an ordinary room's 100 lux. */
  private static final double PIVOT_DECADES = 2;

  /** The part of the dark's own offset that applies at 0, 2 and 9 lux, and so on. */
  private static final double[] DARKNESS = {1, 0.85, 0.1, 0, 0, 0, 0, 0, 0};

  // The sizes of the habits: of all the late hours together, of any hour alone, and on battery.
  private static final double LATE = 0.06;
  private static final double ANY_HOUR = 0.025;
  private static final double BATTERY = 0.045;

  /** How late each of the hours 0, 3, ... 21 is. */
  private static final double[] LATENESS = {1, 1, 0.3, 0, 0, 0, 0, 1};

  private static final double HOURS_ALIKE = 3;

  KalmanState state() {
    return KalmanState.of(Preference.SIZE, this::covariance);
  }

  /** The same, with no difference in any brighter light. */
  KalmanState stateInDimLight() {
    return KalmanState.of(
        Preference.SIZE,
        (row, column) -> Preference.decadesOf(row) < DIM_DECADES ? ofLight(row, column) : 0);
  }

  /** The column is never past the row. The light, the hour and the battery are independent. */
  private double covariance(int row, int column) {
    if (row < Preference.LIGHT_KNOTS) {
      return ofLight(row, column);
    } else if (row < Preference.BATTERY && column >= Preference.FIRST_HOUR) {
      return habits * habits * ofHours(row - Preference.FIRST_HOUR, column - Preference.FIRST_HOUR);
    }
    return column == Preference.BATTERY ? habits * habits * BATTERY * BATTERY : 0;
  }

  private double ofLight(int a, int b) {
    double x = Preference.decadesOf(a);
    double y = Preference.decadesOf(b);
    // The Matern 3/2 kernel: smooth, yet it can bend where lessons ask it to.
    double apart = Math.sqrt(3) * Math.abs(x - y) / bumpDecades;
    return shift * shift
        + tilt * tilt * (x - PIVOT_DECADES) * (y - PIVOT_DECADES)
        + bump * bump * (1 + apart) * Math.exp(-apart)
        + dark * dark * DARKNESS[a] * DARKNESS[b];
  }

  /** Of two hours' differences from noon. */
  private static double ofHours(int a, int b) {
    int noon = Habits.KNOTS / 2;
    double any = alike(a, b) - alike(a, noon) - alike(noon, b) + 1;
    return LATE * LATE * LATENESS[a] * LATENESS[b] + ANY_HOUR * ANY_HOUR * any;
  }

  private static double alike(int a, int b) {
    return Conditions.likeness(a * Habits.KNOT_MINUTES, b * Habits.KNOT_MINUTES, HOURS_ALIKE);
  }
}
