package nitsd.light;

import java.util.ArrayList;
import java.util.List;

/**
 * The triggers around one ambient lux. Ratios are taken of the lux plus a little, as 1 and 3 lux
 * are the same darkness to the eye.
 *
 * @param least the least change that is ever followed, with the waits of a large one
 */
record HysteresisBands(Trigger large, Trigger small, Trigger drift, Trigger least) {
  private static final double DARK_LUX = 5;

  /** A television, or a coarse sensor, jumps about by this much. */
  private static final double RESTLESS_DARK_LUX = 15;

  /** In calm light even a dim lamp is a small change, if it is more than a sensor's rounding. */
  private static final double DIM_LAMP_LUX = 2;

  private static final double RESTLESS_DRIFT_RATIO = 1.35;
  private static final double CHOSEN_DRIFT_RATIO = 1.5;

  /**
   * @param restless whether the light keeps jumping to and fro
   * @param chosen whether the user chose the brightness for this lux, which then holds harder
   */
  static HysteresisBands around(
      double lux, FilterSettings settings, ScreenFeedback glow, boolean restless, boolean chosen) {
    Hysteresis hysteresis = settings.hysteresis();
    double glowLux = settings.glowLux();
    Trigger least =
        new Trigger(
            Math.max(hysteresis.brightenThreshold(lux), lux + glow.mayAddLux(glowLux)),
            Math.min(hysteresis.darkenThreshold(lux), lux - glow.mayRemoveLux(glowLux, lux)),
            settings.brightenAfterMs(),
            settings.darkenAfterMs(),
            false);
    double base = lux + (restless ? RESTLESS_DARK_LUX : DARK_LUX);
    // A screen left too dark is worse than one left too bright, so a rise needs less.
    Span small =
        new Span(
                Span.of(restless ? lux + DARK_LUX : lux, settings.smallRatio()).riseLux(),
                Span.of(restless ? base : lux, settings.smallRatio()).fallLux())
            .atLeast(DIM_LAMP_LUX);
    Span drift =
        chosen
            ? Span.of(base, CHOSEN_DRIFT_RATIO)
            : Span.of(lux + DARK_LUX, restless ? RESTLESS_DRIFT_RATIO : 1);
    return new HysteresisBands(
        Span.of(base, settings.largeRatio()).widen(least, lux, 0, false),
        small.widen(least, lux, settings.smallAfterMs(), false),
        drift.widen(least, lux, settings.driftAfterMs(), true),
        least);
  }

  /** Those that the settings turn on, the largest change first. */
  List<Trigger> inUse(FilterSettings settings) {
    List<Trigger> triggers = new ArrayList<>(List.of(large));
    if (settings.smallAfterMs() > 0) {
      triggers.add(small);
    }
    if (settings.driftAfterMs() > 0) {
      triggers.add(drift);
    }
    return triggers;
  }

  /** How far the light must rise or fall. */
  private record Span(double riseLux, double fallLux) {
    static Span of(double baseLux, double ratio) {
      return new Span(baseLux * (ratio - 1), baseLux * (1 - 1 / ratio));
    }

    Span atLeast(double lux) {
      return new Span(Math.max(riseLux, lux), Math.max(fallLux, lux));
    }

    Trigger widen(Trigger least, double lux, int afterMs, boolean gradual) {
      return new Trigger(
          Math.max(least.brightenLux(), lux + riseLux),
          Math.max(0, Math.min(least.darkenLux(), lux - fallLux)),
          Math.max(least.brightenAfterMs(), afterMs),
          Math.max(least.darkenAfterMs(), afterMs),
          gradual);
    }
  }
}
