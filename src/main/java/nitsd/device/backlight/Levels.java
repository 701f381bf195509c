package nitsd.device.backlight;

import nitsd.curve.Slider;
import nitsd.device.backlight.BacklightSettings.Tuning;

/**
 * A device's raw levels, and what brightness each gives.
 *
 * @param floor the lowest level that we write, at least 1
 * @param ceiling the highest, from {@code floor} to {@code max}
 */
public record Levels(int max, LevelScale scale, int floor, int ceiling) {
  private static final double KEY_STEP = 0.05;

  /** Up to here a single level can be seen, so a key moves by whole levels. */
  private static final int COARSE_MAX = 31;

  /** Keeps a product that is whole but for rounding from going to the next level. */
  private static final double SLACK = 1e-6;

  /** Stands in while there is no backlight. */
  public static final Levels IDEAL = new Levels(1_000_000, LevelScale.LINEAR, 1, 1_000_000);

  /** The levels of a device under the user's tuning. */
  public static Levels of(BacklightInfo device, Tuning tuning) {
    return of(device.max(), device.scale(), tuning);
  }

  /** The same for a device whose own scale is {@code byDefault}. */
  public static Levels of(int max, LevelScale byDefault, Tuning tuning) {
    LevelScale scale = tuning.scale().orElse(byDefault);
    Levels whole = new Levels(max, scale, 1, max);
    double low = whole.exact(Slider.fromPercent(tuning.floorPercent()));
    double high = whole.exact(Slider.fromPercent(tuning.ceilingPercent()));
    int floor = whole.clamp(Math.max(tuning.floorLevel(), (int) Math.ceil(low - SLACK)));
    int ceiling = Math.min(tuning.ceilingLevel().orElse(max), (int) (high + SLACK));
    return new Levels(max, scale, floor, Math.max(floor, whole.clamp(ceiling)));
  }

  /** The level to write for a brightness: the nearest between floor and ceiling. */
  public int level(double brightness) {
    return clamp(nearest(brightness));
  }

  public double brightness(double level) {
    return scale.brightness(level / max);
  }

  double position(double level) {
    return Slider.position(brightness(level));
  }

  int nearest(double brightness) {
    return (int) Math.round(exact(brightness));
  }

  /** The brightness, brought between floor and ceiling. */
  public double reachable(double brightness) {
    return Math.max(brightness(floor), Math.min(brightness(ceiling), brightness));
  }

  Levels withoutFloor() {
    return new Levels(max, scale, 1, ceiling);
  }

  Levels withCeiling(int level) {
    return new Levels(max, scale, floor, clamp(level));
  }

  /** One key press: 5 % of the slider and at least one level, as far as the range allows. */
  public double step(double brightness, int direction) {
    boolean coarse = max <= COARSE_MAX;
    int from = nearest(brightness);
    if (direction < 0 && from < floor) {
      return brightness;
    }
    double start = Slider.position(coarse ? brightness(from) : brightness);
    double wanted = Slider.brightness(start + direction * KEY_STEP);
    if (!coarse && nearest(wanted) != from) {
      return reachable(wanted);
    }
    // Rounding towards the start makes a press up and a press down cancel out.
    int levels = Math.max(1, (int) (Math.abs(exact(wanted) - from) + SLACK));
    return brightness(clamp(from + direction * levels));
  }

  private double exact(double brightness) {
    return max * scale.share(brightness);
  }

  private int clamp(int level) {
    return Math.max(floor, Math.min(ceiling, level));
  }
}
