package nitsd.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import nitsd.benchmark.Person.Sitting;
import nitsd.curve.Slider;

/**
 * How often simulated people reach for the keys in their second and third weeks, one-offs aside.
 * The ideal controller is told each person's taste but not their mood: no learner can beat it on
 * average.
 */
record Corrections(int android, int laptop, int ideal) {
  private static final double KEY_STEP = 0.05;
  private static final int FIRST_COUNTED_DAY = 7;
  private static final int LOOKS_AFTER_MS = 20_000;

  /** Android has a sample every 5 s, which is enough for it here; the laptop, its real pace. */
  static Corrections of(Crowd crowd, long firstSeed, int people) {
    return new Corrections(
        sum(crowd, firstSeed, people, person -> live(person, new Rig(Rig.ANDROID, 5000))),
        sum(crowd, firstSeed, people, person -> live(person, new Rig(Rig.LAPTOP, Rig.PACED))),
        sum(crowd, firstSeed, people, Corrections::liveIdeally));
  }

  double timesFewer() {
    return (double) android / Math.max(1, laptop);
  }

  private static int sum(Crowd crowd, long firstSeed, int people, ToIntFunction<Person> count) {
    return LongStream.range(firstSeed, firstSeed + people)
        .mapToInt(seed -> count.applyAsInt(new Person(seed, crowd)))
        .sum();
  }

  /** Lets the person live in front of the rig, and counts their corrections. */
  static int live(Person person, Rig rig) {
    int count = 0;
    int pressGapMs = person.crowd == Crowd.SLOW ? 12_000 : 300;
    for (Sitting sitting : person.sittings()) {
      SplittableRandom random = new SplittableRandom(person.seed * 31 + sitting.startMs());
      long idleMs = Math.max(0, sitting.startMs() - rig.nowMs());
      if (person.crowd == Crowd.ALWAYS_ON) {
        rig.stay(idleMs > 6 * 3_600_000 ? 0 : sitting.lux().get(0), Math.min(idleMs, 3_600_000));
      } else {
        rig.sleep(idleMs);
      }
      for (double lux : sitting.lux()) {
        DoubleUnaryOperator sensor = sensor(person, rig, lux);
        double seen = rig.live(sensor, LOOKS_AFTER_MS).position();
        List<Double> presses = presses(person, sitting, lux, seen, random);
        for (double position : presses) {
          rig.press(position).live(sensor, pressGapMs);
        }
        count += !presses.isEmpty() && counts(sitting) ? 1 : 0;
        rig.live(sensor, Person.MOMENT_MS - LOOKS_AFTER_MS).takeMoves();
      }
    }
    return count;
  }

  /** The poor one reports in steps of 2 lux, and gets up to 15 lux back from the screen. */
  private static DoubleUnaryOperator sensor(Person person, Rig rig, double lux) {
    if (person.crowd != Crowd.POOR_SENSOR) {
      return seconds -> lux;
    }
    return seconds -> {
      double glow = Double.isNaN(rig.position()) ? 0 : 15 * Slider.brightness(rig.position());
      return 2 * Math.rint((lux + glow) / 2);
    };
  }

  private static int liveIdeally(Person person) {
    int count = 0;
    for (Sitting sitting : person.sittings()) {
      SplittableRandom random = new SplittableRandom(person.seed * 31 + sitting.startMs());
      double nudge = 0;
      for (double lux : sitting.lux()) {
        double taste = person.taste(lux, sitting.day());
        List<Double> presses = presses(person, sitting, lux, taste + nudge, random);
        if (!presses.isEmpty()) {
          nudge = presses.get(presses.size() - 1) - taste;
          count += counts(sitting) ? 1 : 0;
        }
      }
    }
    return count;
  }

  private static boolean counts(Sitting sitting) {
    return sitting.day() >= FIRST_COUNTED_DAY && !sitting.oneOff();
  }

  /** The slider after each press, if the person minds; now and then one too many, and back. */
  private static List<Double> presses(
      Person person, Sitting sitting, double lux, double seen, SplittableRandom random) {
    double wish = Math.min(1, Math.max(0.08, person.taste(lux, sitting.day()) + sitting.mood()));
    if (Math.abs(seen - wish) <= person.tolerance || random.nextBoolean()) {
      return List.of();
    }
    double step = Math.copySign(KEY_STEP, wish - seen);
    long needed = Math.max(1, Math.round((wish - seen) / step));
    long furthest = needed + (random.nextInt(4) == 0 ? 1 : 0);
    List<Double> positions = new ArrayList<>();
    for (long n = 1; n <= 2 * furthest - needed; n++) {
      double position = seen + step * (n <= furthest ? n : needed);
      positions.add(Math.min(1, Math.max(KEY_STEP, position)));
    }
    return positions;
  }
}
