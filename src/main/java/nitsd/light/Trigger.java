package nitsd.light;

/**
 * One way for the light to move the screen: by staying above or below a threshold for a time.
 *
 * @param darkenLux 0 if no light is dark enough
 * @param gradual whether the screen then follows in steps too small to see
 */
public record Trigger(
    double brightenLux, double darkenLux, int brightenAfterMs, int darkenAfterMs, boolean gradual) {

  /** 1 if the lux is above the thresholds, -1 if it is below them, else 0. */
  int side(double lux) {
    return lux > brightenLux ? 1 : lux < darkenLux ? -1 : 0;
  }

  double threshold(int side) {
    return side > 0 ? brightenLux : darkenLux;
  }

  int afterMs(int side) {
    return side > 0 ? brightenAfterMs : darkenAfterMs;
  }

  /** This trigger, with its threshold on one side no nearer than this lux. */
  Trigger beyond(int side, double lux) {
    double above = side > 0 ? Math.max(brightenLux, lux) : brightenLux;
    double below = side < 0 ? Math.min(darkenLux, lux) : darkenLux;
    return new Trigger(above, below, brightenAfterMs, darkenAfterMs, gradual);
  }

  /** This trigger, with its wait on one side no shorter than this. */
  Trigger noSooner(int side, int waitMs) {
    int aboveMs = side > 0 ? Math.max(brightenAfterMs, waitMs) : brightenAfterMs;
    int belowMs = side < 0 ? Math.max(darkenAfterMs, waitMs) : darkenAfterMs;
    return new Trigger(brightenLux, darkenLux, aboveMs, belowMs, gradual);
  }
}
