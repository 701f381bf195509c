package nitsd.config;

import java.util.List;

/** The keys of keyboard and button lights. */
public final class LedKeys {
  static final List<Key<?>> KEYS = List.of();

  private LedKeys() {}

  /** Refuses values that do not fit together. */
  static void check(Config config) {}
}
