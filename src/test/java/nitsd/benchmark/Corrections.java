package nitsd.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import nitsd.benchmark.Sitting.Moment;
import nitsd.curve.Slider;
import nitsd.policy.Event;
import nitsd.policy.PolicySettings;

/** How often a simulated person reaches for the keys, one-offs aside. */
record Corrections(double firstWeek, double laterWeeks) {
  private static final Corrections NONE = new Corrections(0, 0);
  private static final double KEY_STEP = 0.05;
  private static final int LOOKS_AFTER_MS = 20_000;

  /** What a person has in front of them. */
  private interface Screen {
    void wake(Sitting sitting);

    /** The slider position, some seconds into this moment. */
    double look(Moment moment);

    /** The positions that the person's key presses in this moment lead to, if any. */
    void press(List<Double> positions);
  }

  /** In front of nitsd, with the sensor read at this period. */
  static Corrections with(
      PolicySettings settings, int periodMs, Crowd crowd, long firstSeed, int people) {
    return mean(firstSeed, people, seed -> live(seed, crowd, new Rig(settings, periodMs)));
  }

  static Corrections live(long seed, Crowd crowd, Rig rig) {
    return count(seed, crowd, new Automatic(rig, crowd));
  }

  /** In front of a screen that only the keys move. */
  static Corrections byHand(Crowd crowd, long firstSeed, int people) {
    return mean(firstSeed, people, seed -> count(seed, crowd, new ByHand()));
  }

  /** In front of one that is told their taste, but not their mood, the picture or unseen light. */
  static Corrections ideal(Crowd crowd, long firstSeed, int people) {
    return mean(
        firstSeed, people, seed -> count(seed, crowd, new Ideal(new Taste(seed, crowd), crowd)));
  }

  private static Corrections mean(long firstSeed, int people, LongFunction<Corrections> person) {
    Corrections sum = NONE;
    for (long seed = firstSeed; seed < firstSeed + people; seed++) {
      Corrections each = person.apply(seed);
      sum = sum.plus(each.firstWeek / people, each.laterWeeks / people);
    }
    return sum;
  }

  private Corrections plus(double first, double later) {
    return new Corrections(firstWeek + first, laterWeeks + later);
  }

  private static Corrections count(long seed, Crowd crowd, Screen screen) {
    Taste taste = new Taste(seed, crowd);
    Corrections sum = NONE;
    for (Sitting sitting : Sitting.of(seed, crowd)) {
      SplittableRandom random = new SplittableRandom(seed * 31 + sitting.startMs());
      screen.wake(sitting);
      for (Moment moment : sitting.moments()) {
        double liked = taste.in(sitting, moment.lux(), moment.lightness());
        double wish = onSlider(liked + sitting.mood());
        double seen = screen.look(moment);
        boolean minds = Math.abs(seen - wish) > taste.tolerance && random.nextBoolean();
        screen.press(minds ? presses(seen, wish, random) : List.of());
        if (minds && !sitting.oneOff()) {
          sum = sitting.day() < 7 ? sum.plus(1, 0) : sum.plus(0, 1);
        }
      }
    }
    return sum;
  }

  /** The slider after each press; now and then one too many, and back. */
  private static List<Double> presses(double seen, double wish, SplittableRandom random) {
    double step = Math.copySign(KEY_STEP, wish - seen);
    long needed = Math.max(1, Math.round((wish - seen) / step));
    long furthest = needed + (random.nextInt(4) == 0 ? 1 : 0);
    List<Double> positions = new ArrayList<>();
    for (long n = 1; n <= 2 * furthest - needed; n++) {
      positions.add(onSlider(seen + step * (n <= furthest ? n : needed)));
    }
    return positions;
  }

  private static double onSlider(double position) {
    return Math.min(1, Math.max(KEY_STEP, position));
  }

  private static final class ByHand implements Screen {
    private double position = Rig.FOUND_POSITION;

    @Override
    public void wake(Sitting sitting) {}

    @Override
    public double look(Moment moment) {
      return position;
    }

    @Override
    public void press(List<Double> positions) {
      position = positions.isEmpty() ? position : positions.get(positions.size() - 1);
    }
  }

  private static final class Ideal implements Screen {
    private final Taste taste;
    private final Crowd crowd;
    private Sitting sitting;
    private double known;
    private double nudge;

    Ideal(Taste taste, Crowd crowd) {
      this.taste = taste;
      this.crowd = crowd;
    }

    @Override
    public void wake(Sitting next) {
      sitting = next;
      nudge = 0;
    }

    @Override
    public double look(Moment moment) {
      known = taste.in(sitting, crowd.hasSensor() ? moment.lux() : sitting.usualLux(), 0.5);
      return onSlider(known + nudge);
    }

    @Override
    public void press(List<Double> positions) {
      nudge = positions.isEmpty() ? nudge : positions.get(positions.size() - 1) - known;
    }
  }

  private static final class Automatic implements Screen {
    private final Rig rig;
    private final Crowd crowd;
    private DoubleUnaryOperator sensor;

    Automatic(Rig rig, Crowd crowd) {
      this.rig = crowd.hasSensor() ? rig : rig.withoutSensor();
      this.crowd = crowd;
      rig.setClock(0);
    }

    @Override
    public void wake(Sitting sitting) {
      long idleMs = Math.max(0, sitting.startMs() - rig.nowMs());
      Event.Power power = new Event.Power(sitting.onBattery(), 70, false);
      if (crowd == Crowd.ALWAYS_ON) {
        double lux = idleMs > 6 * 3_600_000 ? 0 : sitting.moments().get(0).lux();
        rig.stay(lux, Math.min(idleMs, 3_600_000)).setClock(sitting.hour()).send(power);
      } else {
        rig.sleep(idleMs, power);
      }
    }

    /** The poor sensor reports in steps of 2 lux, and gets up to 15 lux back from the screen. */
    @Override
    public double look(Moment moment) {
      sensor =
          crowd == Crowd.POOR_SENSOR
              ? seconds ->
                  2 * Math.rint((moment.lux() + 15 * Slider.brightness(rig.position())) / 2)
              : seconds -> moment.lux();
      return rig.live(sensor, LOOKS_AFTER_MS).position();
    }

    @Override
    public void press(List<Double> positions) {
      for (double position : positions) {
        rig.press(position).live(sensor, crowd == Crowd.SLOW ? 12_000 : 300);
      }
      rig.live(sensor, Sitting.MOMENT_MS - LOOKS_AFTER_MS).takeMoves();
    }
  }
}
