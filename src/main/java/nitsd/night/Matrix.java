package nitsd.night;

import java.util.Arrays;
import java.util.List;

/** An affine map of encoded red, green and blue, each from 0 to 1, with Android's constructors. */
public final class Matrix {
  public static final Matrix IDENTITY = gains(1, 1, 1);
  static final Matrix GRAYSCALE = towardsGray(0, 0.2126, 0.7152, 0.0722);

  /** Swaps light and dark, and keeps hue. */
  static final Matrix INVERT =
      new Matrix(0.402, -1.174, -0.228, 1, -0.598, -0.174, -0.228, 1, -0.599, -1.175, 0.772, 1);

  private static final int OFFSET = 3;

  /** Three rows: the weights of red, green and blue, then an offset. */
  private final double[] cells;

  private Matrix(double... cells) {
    this.cells = cells;
  }

  /** Night's tint, blended with the identity by a strength from 0 to 1. */
  static Matrix night(NightTint tint, int kelvin, double strength) {
    return IDENTITY.towards(
        gains(tint.gain(0, kelvin), tint.gain(1, kelvin), tint.gain(2, kelvin)), strength);
  }

  /** The level runs from 0 to 1. Android's weights really do add up to 1.018. */
  static Matrix saturation(double level) {
    return towardsGray(level, 0.231, 0.715, 0.072);
  }

  /** The strength runs from 0.25 to 0.9. */
  static Matrix extraDim(double strength) {
    double gain = (-0.4429953456 * strength - 0.2434077725) * strength + 0.9809063061;
    return gains(gain, gain, gain);
  }

  /** Nine row-major weights, with no offset. */
  static Matrix of(double... weights) {
    double[] cells = new double[12];
    for (int row = 0; row < 3; row++) {
      System.arraycopy(weights, 3 * row, cells, 4 * row, 3);
    }
    return new Matrix(cells);
  }

  static Matrix gains(double red, double green, double blue) {
    return new Matrix(red, 0, 0, 0, 0, green, 0, 0, 0, 0, blue, 0);
  }

  private static Matrix towardsGray(double kept, double... weights) {
    double[] cells = new double[12];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        cells[4 * row + column] = (1 - kept) * weights[column] + (row == column ? kept : 0);
      }
    }
    return new Matrix(cells);
  }

  /** The map that applies {@code first}, and then this one. */
  Matrix after(Matrix first) {
    double[] product = new double[12];
    for (int row = 0; row < 3; row++) {
      product[4 * row + OFFSET] = at(row, OFFSET);
      for (int column = 0; column < 4; column++) {
        for (int k = 0; k < 3; k++) {
          product[4 * row + column] += at(row, k) * first.at(k, column);
        }
      }
    }
    return new Matrix(product);
  }

  /** The map that lies a fraction of the way from this one to another. */
  Matrix towards(Matrix other, double fraction) {
    if (fraction == 1) {
      return other;
    }
    double[] blend = new double[cells.length];
    for (int i = 0; i < blend.length; i++) {
      blend[i] = cells[i] + (other.cells[i] - cells[i]) * fraction;
    }
    return new Matrix(blend);
  }

  /** The inverse of a map that has no offset. */
  Matrix inverse() {
    double determinant =
        at(0, 0) * cofactor(0, 0) + at(0, 1) * cofactor(0, 1) + at(0, 2) * cofactor(0, 2);
    double[] weights = new double[9];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = cofactor(i % 3, i / 3) / determinant;
    }
    return of(weights);
  }

  private double cofactor(int row, int column) {
    return at((row + 1) % 3, (column + 1) % 3) * at((row + 2) % 3, (column + 2) % 3)
        - at((row + 1) % 3, (column + 2) % 3) * at((row + 2) % 3, (column + 1) % 3);
  }

  /** The three rows in turn: the weights of red, green and blue, then an offset. */
  public List<Double> cells() {
    return Arrays.stream(cells).boxed().toList();
  }

  /** One channel of the result, before it is clamped. */
  double apply(int channel, double red, double green, double blue) {
    return at(channel, 0) * red
        + at(channel, 1) * green
        + at(channel, 2) * blue
        + at(channel, OFFSET);
  }

  /**
   * The nine row-major weights for a display's mixing stage. That stage has no offset, so it shows
   * this map only when {@link #ramp} follows it.
   */
  public double[] mixing() {
    double[] weights = new double[9];
    for (int row = 0; row < 3; row++) {
      double scale = inverts() ? -peak(row) : peak(row);
      for (int column = 0; column < 3; column++) {
        weights[3 * row + column] = at(row, column) / scale;
      }
    }
    return weights;
  }

  /** One channel's 16-bit gamma ramp, built on the ramp that calibrates the display. */
  public char[] ramp(int channel, char[] calibration) {
    double gain = peak(channel);
    char[] ramp = new char[calibration.length];
    for (int i = 0; i < ramp.length; i++) {
      char level = calibration[inverts() ? ramp.length - 1 - i : i];
      ramp[i] = (char) Math.min(Character.MAX_VALUE, Math.round(level * gain));
    }
    return ramp;
  }

  private boolean inverts() {
    return at(0, OFFSET) > 0;
  }

  /** The channel's value in the brightest gray that comes out. */
  private double peak(int channel) {
    return inverts() ? apply(channel, 0, 0, 0) : apply(channel, 1, 1, 1);
  }

  private double at(int row, int column) {
    return cells[4 * row + column];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix matrix && Arrays.equals(cells, matrix.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }

  @Override
  public String toString() {
    return Arrays.toString(cells);
  }
}
