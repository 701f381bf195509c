package nitsd.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import nitsd.curve.Slider;

/**
 * A simulated person: a taste that differs from the stock curve, moods, favourite places and now
 * and then a one-off, such as a film. One in three changes taste on day 11. All in slider
 * positions.
 */
final class Person {
  static final int DAYS = 21;
  static final int MOMENT_MS = 30_000;

  private static final int CHANGE_DAY = 11;
  private static final long HOUR_MS = 3_600_000;

  /** Typical lux, from a bedroom to a terrace. */
  private static final double[] PLACES = {2, 12, 45, 120, 350, 600, 1800, 7000};

  /** A time in front of the screen, with one lux for each moment of it. */
  record Sitting(int day, long startMs, List<Double> lux, double mood, boolean oneOff) {}

  final long seed;
  final Crowd crowd;
  final double tolerance;
  private final double offset;
  private final double tilt;
  private final double bump;
  private final double bumpAt;
  private final double change;
  private final double[] habits = new double[PLACES.length];

  Person(long seed, Crowd crowd) {
    SplittableRandom random = new SplittableRandom(seed);
    double oddness = crowd == Crowd.ODD ? 1.7 : 1;
    this.seed = seed;
    this.crowd = crowd;
    tolerance = random.nextDouble(0.06, 0.10);
    offset = oddness * (random.nextInt(3) == 0 ? 1 : -1) * random.nextDouble(0.04, 0.2);
    tilt = oddness * random.nextDouble(-0.07, 0.07);
    bump = oddness * random.nextDouble(-0.1, 0.1);
    bumpAt = random.nextDouble(0.5, 3);
    change = seed % 3 == 0 ? -Math.copySign(oddness * random.nextDouble(0.1, 0.16), offset) : 0;
    for (int i = 0; i < habits.length; i++) {
      habits[i] = (i == 0 ? 0 : habits[i - 1]) + Math.pow(random.nextDouble(), 2);
    }
  }

  double taste(double lux, int day) {
    double x = Math.log10(lux + 1);
    double shift = offset + tilt * (x - 2) + bump * Math.exp(-Math.pow(x - bumpAt, 2));
    double stock = Slider.position(Rig.CURVE.brightnessAt(lux));
    return Math.min(1, Math.max(0.12, stock + shift + (day >= CHANGE_DAY ? change : 0)));
  }

  List<Sitting> sittings() {
    SplittableRandom random = new SplittableRandom(~seed);
    List<Sitting> sittings = new ArrayList<>();
    boolean seated = crowd == Crowd.SEATED;
    for (int day = 0; day < DAYS; day++) {
      int[] hours =
          seated
              ? new int[] {8, 13, 18}
              : random.ints(7, 24).distinct().limit(random.nextInt(4, 8)).sorted().toArray();
      for (int hour : hours) {
        List<Double> lux = light(random, random.nextInt(11, 52) * (seated ? 9 : 1));
        boolean fickle = crowd == Crowd.FICKLE;
        boolean oneOff = random.nextDouble() < (fickle ? 0.1 : 0.05);
        double mood = random.nextGaussian(0, fickle ? 0.035 : 0.025);
        if (oneOff) {
          mood = Math.copySign(fickle ? random.nextDouble(0.1, 0.4) : 0.22, mood);
        }
        sittings.add(new Sitting(day, (24L * day + hour) * HOUR_MS, lux, mood, oneOff));
      }
    }
    return sittings;
  }

  private List<Double> light(SplittableRandom random, int moments) {
    double pick = random.nextDouble(habits[habits.length - 1]);
    int place = 0;
    while (habits[place] < pick) {
      place++;
    }
    List<Double> course = new ArrayList<>();
    double lux = PLACES[place] * Math.exp(random.nextGaussian(0, 0.4));
    for (int i = 0; i < moments; i++) {
      course.add(lux);
      double lampOrBlind = random.nextDouble() >= 0.015 ? 1 : random.nextBoolean() ? 0.2 : 5;
      lux = Math.min(20_000, lux * lampOrBlind * Math.exp(random.nextGaussian(0, 0.04)));
    }
    return course;
  }
}
