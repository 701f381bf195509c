package nitsd.light;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import nitsd.light.RecentSteps.Step;

/**
 * The triggers around one ambient lux. Ratios are taken of the lux plus a little, as 1 and 3 lux
 * are the same darkness to the eye.
 *
 * @param least the least change that is ever a step, with the waits of a large one
 */
record HysteresisBands(Trigger large, Trigger small, Trigger drift, Trigger least) {
  private static final double DARK_LUX = 5;

  /** A television, or a coarse sensor, jumps about by this much. */
  private static final double RESTLESS_DARK_LUX = 15;

  /** In calm light even a dim lamp is a small change, if it is more than a sensor's rounding. */
  private static final double DIM_LAMP_LUX = 2;

  /** In restless light a large change must go this many times as far: 5 times in place of 3. */
  private static final double RESTLESS_REACH = 2;

  /** A step that took another back is followed by one more in its direction no sooner than this. */
  private static final int ONWARD_AFTER_MS = 5000;

  private static final double RESTLESS_DRIFT_RATIO = 1.35;
  private static final double CHOSEN_DRIFT_RATIO = 1.5;

  /**
   * @param chosen whether the user chose the brightness for this lux, which then holds harder
   */
  static HysteresisBands around(
      double lux,
      FilterSettings settings,
      ScreenFeedback glow,
      FluctuationDetector fluctuation,
      RecentSteps steps,
      boolean chosen) {
    boolean restless = fluctuation.isRestless();
    Trigger least = least(lux, settings, glow, settings.glowLux());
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
    // Only a flash from black to white adds all of the glow. A drift follows the average picture.
    Trigger leastDrift =
        restless || chosen ? least : least(lux, settings, glow, settings.glowLux() / 2);
    HysteresisBands bands =
        new HysteresisBands(
            Span.of(base, settings.largeRatio()).widen(least, lux, 0, false),
            small.widen(least, lux, settings.smallAfterMs(), false),
            drift.widen(leastDrift, lux, settings.driftAfterMs(), true),
            least);
    // What a large change no longer covers is left to the small kind, so there must be one.
    if (settings.smallAfterMs() == 0) {
      return bands;
    }
    if (restless && settings.restlessAfterMs() > 0) {
      bands = bands.inRestlessLight(lux, settings, fluctuation);
    }
    Step takenBack = steps.takenBack().orElse(null);
    return takenBack == null || settings.repeatAfterMs() == 0
        ? bands
        : bands.slowToRepeat(takenBack, settings);
  }

  private static Trigger least(
      double lux, FilterSettings settings, ScreenFeedback glow, double glowLux) {
    Hysteresis hysteresis = settings.hysteresis();
    return new Trigger(
        Math.max(hysteresis.brightenThreshold(lux), lux + glow.mayAddLux(glowLux)),
        Math.min(hysteresis.darkenThreshold(lux), lux - glow.mayRemoveLux(glowLux, lux)),
        settings.brightenAfterMs(),
        settings.darkenAfterMs(),
        false);
  }

  /** The thresholds between which no reading can lead to anything. */
  Trigger quiet(FilterSettings settings) {
    boolean narrower =
        drift.brightenLux() < least.brightenLux() || drift.darkenLux() > least.darkenLux();
    return narrower && settings.driftAfterMs() > 0 ? drift : least;
  }

  /** A change must be greater to be large, and a fall must also go well below the recent dips. */
  private HysteresisBands inRestlessLight(
      double lux, FilterSettings settings, FluctuationDetector fluctuation) {
    double ratio = 1 + RESTLESS_REACH * (settings.largeRatio() - 1);
    Trigger quick = large.beyond(1, away(lux, 1, ratio)).beyond(-1, away(lux, -1, ratio));
    OptionalDouble dip = fluctuation.darkestDip(settings.darkenAfterMs());
    if (dip.isPresent()) {
      quick = quick.beyond(-1, away(dip.getAsDouble(), -1, settings.largeRatio()));
    }
    int waitMs = settings.restlessAfterMs();
    return new HysteresisBands(quick, small.noSooner(1, waitMs).noSooner(-1, waitMs), drift, least);
  }

  /** Only light that goes much further than that step did is still followed quickly. */
  private HysteresisBands slowToRepeat(Step step, FilterSettings settings) {
    return new HysteresisBands(
        large
            .beyond(step.side(), away(step.lux(), step.side(), settings.largeRatio()))
            .noSooner(-step.side(), ONWARD_AFTER_MS),
        small.noSooner(step.side(), settings.repeatAfterMs()),
        drift,
        least);
  }

  /** The lux that is this many times brighter (side 1) or darker (side -1). */
  private static double away(double lux, int side, double ratio) {
    return Span.of(lux + DARK_LUX, ratio).from(lux, side);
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

    double from(double lux, int side) {
      return side > 0 ? lux + riseLux : Math.max(0, lux - fallLux);
    }

    Trigger widen(Trigger least, double lux, int afterMs, boolean gradual) {
      return new Trigger(
          Math.max(least.brightenLux(), from(lux, 1)),
          Math.max(0, Math.min(least.darkenLux(), from(lux, -1))),
          Math.max(least.brightenAfterMs(), afterMs),
          Math.max(least.darkenAfterMs(), afterMs),
          gradual);
    }
  }
}
