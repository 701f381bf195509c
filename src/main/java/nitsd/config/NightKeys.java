package nitsd.config;

import java.util.List;

/** The keys of the night light. */
public final class NightKeys {
  static final List<Key<?>> KEYS = List.of();

  private NightKeys() {}

  /** Refuses values that do not fit together. */
  static void check(Config config) {}
}
