package nitsd.night;

import java.util.OptionalInt;

/**
 * One user's choices for the matrices other than night's.
 *
 * @param whiteKelvin the white point, or empty for the panel's own
 * @param saturation from 0 to 100, where 100 changes nothing
 * @param extraDim Android's strength, from 25 to 90, or 0 for none
 */
public record ColorSettings(
    OptionalInt whiteKelvin, int saturation, boolean grayscale, int extraDim, boolean invert) {
  public static final int MIN_WHITE_KELVIN = 4000;
  public static final int MAX_WHITE_KELVIN = 8000;
  public static final int MIN_EXTRA_DIM = 25;
  public static final int MAX_EXTRA_DIM = 90;
  public static final ColorSettings PLAIN =
      new ColorSettings(OptionalInt.empty(), 100, false, 0, false);

  /** Refuses values outside Android's ranges. */
  public ColorSettings {
    int white = whiteKelvin.orElse(MIN_WHITE_KELVIN);
    if (white < MIN_WHITE_KELVIN || white > MAX_WHITE_KELVIN) {
      throw new IllegalArgumentException(
          "the white point runs from " + MIN_WHITE_KELVIN + " to " + MAX_WHITE_KELVIN + " K");
    }
    if (saturation < 0 || saturation > 100) {
      throw new IllegalArgumentException("saturation runs from 0 to 100");
    }
    if (extraDim != 0 && (extraDim < MIN_EXTRA_DIM || extraDim > MAX_EXTRA_DIM)) {
      throw new IllegalArgumentException(
          "extra dim runs from " + MIN_EXTRA_DIM + " to " + MAX_EXTRA_DIM + ", or is off");
    }
  }
}
