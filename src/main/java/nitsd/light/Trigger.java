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
}
