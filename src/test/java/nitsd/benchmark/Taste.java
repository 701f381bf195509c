package nitsd.benchmark;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import nitsd.curve.Slider;

/**
 * The slider position that a simulated person likes, their mood aside. One in three changes taste
 * on day 11. Of those with a routine, half want next to no light in the dark, and half want less on
 * a white page, which nitsd is not told of.
 */
final class Taste {
  private static final int CHANGE_DAY = 11;

  /** How far from their wish the screen must be, before they reach for the keys. */
  final double tolerance;

  /** From decades of lux to a position. */
  private final DoubleUnaryOperator byLight;

  private final double[] byDay = new double[Sitting.DAYS];

  // Factors on the brightness.
  private final DoubleUnaryOperator byHour;
  private final double onBattery;
  private final double glare;

  Taste(long seed, Crowd crowd) {
    SplittableRandom random = new SplittableRandom(seed);
    tolerance = random.nextDouble(0.06, 0.10);
    double shift = (random.nextInt(3) == 0 ? 1 : -1) * random.nextDouble(0.04, 0.2);
    double change = seed % 3 == 0 ? -Math.copySign(random.nextDouble(0.1, 0.16), shift) : 0;
    for (int day = 1; day < byDay.length; day++) {
      double wander = crowd == Crowd.WANDERING ? random.nextGaussian(0, 0.02) : 0;
      byDay[day] = byDay[day - 1] + wander + (day == CHANGE_DAY ? change : 0);
    }
    byLight = byLight(random, crowd, shift);
    glare = crowd.hasRoutine && random.nextBoolean() ? random.nextDouble(0.5, 1) : 0;
    if (crowd == Crowd.ROUTINE || crowd == Crowd.NO_SENSOR) {
      double late = random.nextDouble(0.5, 1);
      byHour = hour -> Math.pow(late, clamp((hour - 18) / 3));
      onBattery = random.nextBoolean() ? random.nextDouble(0.63, 0.91) : 1;
    } else if (crowd == Crowd.ODD_HOURS) {
      double from = random.nextDouble(5, 15);
      double until = from + random.nextDouble(4, 7);
      double factor = random.nextDouble(0.5, 0.8);
      byHour = hour -> hour >= from && hour < until ? factor : 1;
      onBattery = random.nextDouble(1, 1.5);
    } else {
      byHour = hour -> 1;
      onBattery = 1;
    }
  }

  private static DoubleUnaryOperator byLight(SplittableRandom random, Crowd crowd, double shift) {
    if (crowd == Crowd.TWO_LEVELS) {
      double indoors = random.nextDouble(0.3, 0.6);
      double daylight = indoors + random.nextDouble(0.2, 0.4);
      double edge = random.nextDouble(1.5, 2.5);
      return x -> indoors + (daylight - indoors) * clamp(0.5 + (x - edge) / 0.3);
    } else if (crowd == Crowd.OWN_CURVE) {
      double inTheDark = random.nextDouble(0.05, 0.5);
      double slope = random.nextDouble(0.03, 0.25);
      return x -> inTheDark + slope * x;
    }
    double tilt = random.nextDouble(-0.07, 0.07);
    double dip = crowd.hasRoutine && random.nextBoolean() ? 0.2 : 0;
    double bump = crowd.hasRoutine ? 0 : random.nextDouble(-0.1, 0.1);
    double bumpAt = random.nextDouble(0.5, 3);
    return x ->
        Rig.configured(Math.pow(10, x) - 1)
            + shift
            + tilt * (x - 2)
            - dip * clamp(1 - x)
            + bump * Math.exp(-Math.pow(x - bumpAt, 2));
  }

  double in(Sitting sitting, double lux, double lightness) {
    double x = Math.log10(lux + 1);
    double cut = glare * (0.6 - 0.45 * clamp(x / 2.5));
    double factor =
        byHour.applyAsDouble(sitting.hour())
            * (sitting.onBattery() ? onBattery : 1)
            * (1 - cut * lightness)
            / (1 - cut / 2);
    double position = clamp(byLight.applyAsDouble(x) + byDay[sitting.day()]);
    return Math.max(0.05, Slider.position(Slider.brightness(position) * factor));
  }

  private static double clamp(double part) {
    return Math.max(0, Math.min(1, part));
  }
}
