package nitsd.light;

import java.util.ArrayList;
import java.util.List;

/**
 * The triggers around one ambient lux.
 *
 * @param least the least change that is ever followed, with the waits of a large one
 */
record Thresholds(Trigger large, Trigger small, Trigger drift, Trigger least) {
  /** Ratios are taken of the lux plus this, as 1 and 3 lux are the same darkness to the eye. */
  private static final double DARK_LUX = 5;

  static Thresholds around(double lux, FilterSettings settings, Glow glow) {
    Hysteresis hysteresis = settings.hysteresis();
    double glowLux = settings.glowLux();
    Trigger least =
        new Trigger(
            Math.max(hysteresis.brightenThreshold(lux), lux + glow.mayAddLux(glowLux)),
            Math.min(hysteresis.darkenThreshold(lux), lux - glow.mayRemoveLux(glowLux, lux)),
            settings.brightenAfterMs(),
            settings.darkenAfterMs(),
            false);
    return new Thresholds(
        widened(least, lux, settings.largeRatio(), 0, false),
        widened(least, lux, settings.smallRatio(), settings.smallAfterMs(), false),
        widened(least, lux, 1, settings.driftAfterMs(), true),
        least);
  }

  private static Trigger widened(
      Trigger least, double lux, double ratio, int afterMs, boolean gradual) {
    double base = lux + DARK_LUX;
    return new Trigger(
        Math.max(least.brightenLux(), lux + base * (ratio - 1)),
        Math.max(0, Math.min(least.darkenLux(), lux - base * (1 - 1 / ratio))),
        Math.max(least.brightenAfterMs(), afterMs),
        Math.max(least.darkenAfterMs(), afterMs),
        gradual);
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
}
