package nitsd.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A time in front of the screen.
 *
 * @param usualLux what this person's light is at this hour, if that is all that one knows
 * @param mood how far their wish is from their taste, in slider positions
 * @param oneOff whether that is for a special reason, such as a film
 */
record Sitting(
    int day,
    double hour,
    double usualLux,
    boolean onBattery,
    List<Moment> moments,
    double mood,
    boolean oneOff) {
  static final int DAYS = 21;
  static final int MOMENT_MS = 30_000;

  private static final double[] ROUTINE_HOURS = {7.5, 10.5, 14, 17, 20, 22.5};

  /** Typical lux, from a bedroom to a terrace. */
  private static final double[] PLACES = {2, 12, 45, 120, 350, 600, 1800, 7000};

  /** Half a minute, in which the picture has a lightness from 0 (black) to 1 (white). */
  record Moment(double lux, double lightness) {}

  long startMs() {
    return Math.round((24 * day + hour) * 60) * 60_000;
  }

  /** Three weeks of one person's sittings. */
  static List<Sitting> of(long seed, Crowd crowd) {
    SplittableRandom random = new SplittableRandom(~seed);
    return crowd.hasRoutine ? routine(random, crowd) : roaming(random, crowd);
  }

  /** Six a day, each at about its own hour, in about its own light and mostly on its own power. */
  private static List<Sitting> routine(SplittableRandom random, Crowd crowd) {
    double byDay = about(random, 80, 0.45);
    double evening = about(random, 12, 0.4);
    double[] rooms = {
      byDay / 2, byDay, byDay, byDay, evening, random.nextBoolean() ? evening : 0.5
    };
    double[] unplugged = new double[rooms.length];
    for (int i = 0; i < rooms.length; i++) {
      rooms[i] = about(random, rooms[i], 0.2);
      unplugged[i] = random.nextInt(3) == 0 ? 0.8 : 0.1;
    }
    List<Sitting> sittings = new ArrayList<>();
    for (int day = 0; day < DAYS; day++) {
      for (int i = 0; i < rooms.length; i++) {
        double hour = ROUTINE_HOURS[i] + random.nextDouble(-0.9, 0.9);
        boolean onBattery = random.nextDouble() < unplugged[i];
        List<Moment> moments = moments(random, about(random, rooms[i], 0.4), crowd);
        if (random.nextDouble() < 0.9) {
          sittings.add(
              inAMood(
                  random, crowd, new Sitting(day, hour, rooms[i], onBattery, moments, 0, false)));
        }
      }
    }
    return sittings;
  }

  /** Four to seven a day, at any hour and on any power, in a few favourite places. */
  private static List<Sitting> roaming(SplittableRandom random, Crowd crowd) {
    double[] liking = new double[PLACES.length];
    for (int i = 0; i < liking.length; i++) {
      liking[i] = (i == 0 ? 0 : liking[i - 1]) + Math.pow(random.nextDouble(), 2);
    }
    double usualLux = place(liking, 0.5);
    double placeLux = usualLux;
    List<Sitting> sittings = new ArrayList<>();
    for (int day = 0; day < DAYS; day++) {
      int[] hours =
          crowd == Crowd.SEATED
              ? new int[] {8, 13, 18}
              : random.ints(7, 24).distinct().limit(random.nextInt(4, 8)).sorted().toArray();
      for (int hour : hours) {
        if (crowd != Crowd.NO_SENSOR_SETTLED || random.nextInt(5) == 0) {
          placeLux = place(liking, random.nextDouble());
        }
        double lux = about(random, placeLux, 0.17);
        List<Moment> moments = moments(random, lux, crowd);
        boolean onBattery = random.nextInt(3) == 0;
        sittings.add(
            inAMood(random, crowd, new Sitting(day, hour, usualLux, onBattery, moments, 0, false)));
      }
    }
    return sittings;
  }

  private static double place(double[] liking, double share) {
    int place = 0;
    while (liking[place] < share * liking[liking.length - 1]) {
      place++;
    }
    return PLACES[place];
  }

  private static Sitting inAMood(SplittableRandom random, Crowd crowd, Sitting calm) {
    boolean fickle = crowd == Crowd.FICKLE;
    boolean oneOff = random.nextDouble() < (fickle ? 0.1 : 0.05);
    double mood = random.nextGaussian(0, fickle || crowd.hasRoutine ? 0.035 : 0.025);
    if (oneOff) {
      mood = Math.copySign(fickle ? random.nextDouble(0.1, 0.4) : 0.22, mood);
    }
    return new Sitting(
        calm.day, calm.hour, calm.usualLux, calm.onBattery, calm.moments, mood, oneOff);
  }

  private static List<Moment> moments(SplittableRandom random, double firstLux, Crowd crowd) {
    List<Moment> moments = new ArrayList<>();
    double lux = firstLux;
    double lightness = random.nextDouble(0.1, 0.9);
    for (int i = random.nextInt(10, 51) * (crowd == Crowd.SEATED ? 9 : 1); i > 0; i--) {
      moments.add(new Moment(lux, lightness));
      double lampOrBlind = random.nextDouble() >= 0.015 ? 1 : random.nextBoolean() ? 0.2 : 5;
      lux = Math.min(20_000, about(random, lux * lampOrBlind, 0.017));
      lightness = random.nextInt(10) == 0 ? random.nextDouble(0.1, 0.9) : lightness;
    }
    return moments;
  }

  private static double about(SplittableRandom random, double lux, double decades) {
    return lux * Math.pow(10, random.nextGaussian(0, decades));
  }
}
