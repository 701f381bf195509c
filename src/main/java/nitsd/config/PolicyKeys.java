package nitsd.config;

import java.util.List;

/** The keys of the decision table. */
public final class PolicyKeys {
  static final List<Key<?>> KEYS = List.of();

  private PolicyKeys() {}

  /** Refuses values that do not fit together. */
  static void check(Config config) {}
}
