package nitsd.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nitsd.text.Numbers;

/** A range of values, where each falls along it, and which to label. */
public sealed interface Axis {
  record Tick(double value, String label) {}

  String label();

  /** From 0 at the axis's start to 1 at its end. */
  double fraction(double value);

  /** Round values, no more than about this many. */
  List<Tick> ticks(int most);

  /** The brightness slider. */
  record Percent(String label) implements Axis {
    @Override
    public double fraction(double value) {
      return value / 100;
    }

    @Override
    public List<Tick> ticks(int most) {
      List<Tick> ticks = new ArrayList<>();
      for (int value = 0; value <= 100; value += most >= 5 ? 25 : 50) {
        ticks.add(new Tick(value, value + " %"));
      }
      return ticks;
    }
  }

  /** Lux on a logarithmic scale that bends near 0, so that darkness has a place on it. */
  record Lux(String label, int fromDecade, int toDecade) implements Axis {
    private static final double BEND_LUX = 0.25;
    private static final int MAX_DECADE = 7;

    /** The whole decades around these values; from 0 if the lowest is under 1. */
    public static Lux covering(String label, double lowest, double highest) {
      int to = (int) Math.min(MAX_DECADE, Math.ceil(Math.log10(Math.max(1, highest))));
      int from = lowest >= 1 ? (int) Math.floor(Math.log10(lowest)) : -1;
      return new Lux(label, Math.min(from, to - 1), to);
    }

    public double highest() {
      return at(toDecade);
    }

    @Override
    public double fraction(double value) {
      double start = at(fromDecade) + BEND_LUX;
      return Math.log((Math.max(0, value) + BEND_LUX) / start)
          / Math.log((highest() + BEND_LUX) / start);
    }

    @Override
    public List<Tick> ticks(int most) {
      List<Tick> ticks = new ArrayList<>();
      int stride = (toDecade - fromDecade) / Math.max(1, most) + 1;
      for (int decade = fromDecade; decade <= toDecade; decade += stride) {
        String unit = decade >= 6 ? "M" : decade >= 3 ? "k" : "";
        ticks.add(new Tick(at(decade), Numbers.brief(at(decade % 3)) + unit));
      }
      return ticks;
    }

    private static double at(int decade) {
      return decade < 0 ? 0 : Math.pow(10, decade);
    }
  }

  /** Milliseconds, labelled in the unit that suits their span, counted from the start. */
  record Time(double fromMs, double toMs) implements Axis {
    private enum Unit {
      SECONDS(1e3, 180, 0.001, 0.01, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30),
      MINUTES(6e4, 180, 0.5, 1, 2, 5, 10, 15, 30),
      HOURS(3.6e6, 72, 0.5, 1, 2, 3, 6, 12),
      DAYS(8.64e7, Double.POSITIVE_INFINITY, 0.5, 1, 2, 7);

      final double ms;
      final double longest;

      @SuppressWarnings("ImmutableEnumChecker") // Private, and never written.
      final double[] steps;

      Unit(double ms, double longest, double... steps) {
        this.ms = ms;
        this.longest = longest;
        this.steps = steps;
      }
    }

    public Time {
      toMs = Math.max(toMs, fromMs + 1000);
    }

    @Override
    public String label() {
      return "Time (" + unit().name().toLowerCase(Locale.ROOT) + ")";
    }

    @Override
    public double fraction(double value) {
      return (value - fromMs) / (toMs - fromMs);
    }

    @Override
    public List<Tick> ticks(int most) {
      Unit unit = unit();
      double span = (toMs - fromMs) / unit.ms;
      double step = unit.steps[0];
      for (int i = 1; span / step > Math.max(1, most); i++) {
        step = i < unit.steps.length ? unit.steps[i] : step * 2;
      }
      List<Tick> ticks = new ArrayList<>();
      for (int i = 0; i * step <= span + 1e-9; i++) {
        ticks.add(new Tick(fromMs + i * step * unit.ms, Numbers.upTo(i * step, 3)));
      }
      return ticks;
    }

    private Unit unit() {
      for (Unit unit : Unit.values()) {
        if ((toMs - fromMs) / unit.ms <= unit.longest) {
          return unit;
        }
      }
      return Unit.DAYS;
    }
  }
}
