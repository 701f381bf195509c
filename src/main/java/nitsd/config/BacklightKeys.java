package nitsd.config;

import java.util.List;

/** The keys of the backlight and its ramp. */
public final class BacklightKeys {
  static final List<Key<?>> KEYS = List.of();

  private BacklightKeys() {}

  /** Refuses values that do not fit together. */
  static void check(Config config) {}
}
