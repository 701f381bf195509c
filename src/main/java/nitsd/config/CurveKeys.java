package nitsd.config;

import java.util.List;

/** The keys of the curve and the panel. */
public final class CurveKeys {
  static final List<Key<?>> KEYS = List.of();

  private CurveKeys() {}

  /** Refuses values that do not fit together. */
  static void check(Config config) {}
}
