package nitsd.policy;

import java.util.ArrayList;
import java.util.List;

/**
 * The brightness that the screen should have, and why.
 *
 * @param source the brightness that the reason gave, before the steps
 * @param steps each modifier that changed it, in order
 */
public record Decision(Reason reason, double source, List<Step> steps) {
  /** A modifier, and the brightness after it. */
  public record Step(Modifier modifier, double brightness) {}

  static Decision of(Reason reason, double brightness) {
    return new Decision(reason, brightness, List.of());
  }

  public double brightness() {
    return steps.isEmpty() ? source : steps.get(steps.size() - 1).brightness();
  }

  public boolean has(Modifier modifier) {
    for (Step step : steps) {
      if (step.modifier() == modifier) {
        return true;
      }
    }
    return false;
  }

  Decision then(Modifier modifier, double brightness) {
    if (brightness == brightness()) {
      return this;
    }
    List<Step> longer = new ArrayList<>(steps);
    longer.add(new Step(modifier, brightness));
    return new Decision(reason, source, List.copyOf(longer));
  }
}
