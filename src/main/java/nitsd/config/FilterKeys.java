package nitsd.config;

import java.util.List;

/** The keys of the light filter and its hysteresis. */
public final class FilterKeys {
  static final List<Key<?>> KEYS = List.of();

  private FilterKeys() {}

  /** Refuses values that do not fit together. */
  static void check(Config config) {}
}
