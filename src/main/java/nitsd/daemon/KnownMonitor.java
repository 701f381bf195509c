package nitsd.daemon;

import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.device.monitor.WriteBudget;

/**
 * What is kept of a monitor, for all users together.
 *
 * @param name what people call it, and what its lessons are stored under
 * @param identity from its EDID
 * @param port where it was last plugged in, which alone tells twins with one identity apart
 * @param enabled the user's choice; empty until they make one
 * @param fraction its level when nitsd last saw it, from 0 to 1
 */
record KnownMonitor(
    String name,
    String identity,
    String port,
    Optional<Boolean> enabled,
    OptionalDouble fraction,
    WriteBudget budget) {
  KnownMonitor withPort(String next) {
    return new KnownMonitor(name, identity, next, enabled, fraction, budget);
  }

  KnownMonitor withEnabled(boolean next) {
    return new KnownMonitor(name, identity, port, Optional.of(next), fraction, budget);
  }

  KnownMonitor withFraction(double next) {
    return new KnownMonitor(name, identity, port, enabled, OptionalDouble.of(next), budget);
  }

  KnownMonitor withBudget(WriteBudget next) {
    return new KnownMonitor(name, identity, port, enabled, fraction, next);
  }
}
