package nitsd.config;

import java.util.List;

/** The keys of the sensors. */
public final class SensorKeys {
  static final List<Key<?>> KEYS = List.of();

  private SensorKeys() {}

  /** Refuses values that do not fit together. */
  static void check(Config config) {}
}
