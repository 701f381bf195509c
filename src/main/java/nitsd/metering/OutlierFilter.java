package nitsd.metering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Holds a surprising reading back until another look bears it out. A camera's reading stands for
 * minutes, so one of a passing lamp or a hand would keep the screen wrong for as long.
 */
public final class OutlierFilter {
  private static final double SURPRISING_RATIO = 2;
  private static final int MOST_LOOKS = 3;

  /** From light as dim as this, a black picture is more likely darkness than a cover. */
  private static final double DIM_LUX = 10;

  private final List<Double> doubted = new ArrayList<>();
  private OptionalDouble accepted = OptionalDouble.empty();
  private boolean dim;

  /** The light to report; empty if another look is needed first. */
  public OptionalDouble offer(double lux) {
    boolean borneOut = accepted.isPresent() && agree(lux, accepted.getAsDouble());
    for (double earlier : doubted) {
      borneOut |= agree(lux, earlier);
    }
    doubted.add(lux);
    if (!borneOut && doubted.size() < MOST_LOOKS) {
      return OptionalDouble.empty();
    }
    Collections.sort(doubted);
    accepted = OptionalDouble.of(borneOut ? lux : doubted.get(MOST_LOOKS / 2));
    doubted.clear();
    dim = accepted.getAsDouble() <= DIM_LUX;
    return accepted;
  }

  /** Looks that are not in a row do not bear each other out. */
  public void interrupt() {
    doubted.clear();
  }

  /** The camera rests, and the laptop may be carried into other light meanwhile. */
  public void rest() {
    interrupt();
    dim = false;
  }

  /** Whether a black picture should count as no light. */
  public boolean wasDim() {
    return dim;
  }

  /** A lux more or less is no surprise in the dark. */
  private static boolean agree(double a, double b) {
    return Math.max(a, b) + 1 <= SURPRISING_RATIO * (Math.min(a, b) + 1);
  }
}
