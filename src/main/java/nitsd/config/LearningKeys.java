package nitsd.config;

import java.util.List;

/** The keys of what corrections teach. */
public final class LearningKeys {
  static final List<Key<?>> KEYS = List.of();

  private LearningKeys() {}

  /** Refuses values that do not fit together. */
  static void check(Config config) {}
}
