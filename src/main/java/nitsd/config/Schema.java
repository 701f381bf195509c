package nitsd.config;

import java.util.ArrayList;
import java.util.List;

/** Every group of keys. */
public final class Schema {
  private Schema() {}

  /** All keys, in the order of the default file and the manual. */
  public static List<Key<?>> keys() {
    List<Key<?>> keys = new ArrayList<>();
    keys.add(Config.PRESET);
    keys.addAll(CurveKeys.KEYS);
    keys.addAll(FilterKeys.KEYS);
    keys.addAll(LearningKeys.KEYS);
    keys.addAll(PolicyKeys.KEYS);
    keys.addAll(BacklightKeys.KEYS);
    keys.addAll(SensorKeys.KEYS);
    keys.addAll(CameraKeys.KEYS);
    keys.addAll(LedKeys.KEYS);
    keys.addAll(NightKeys.KEYS);
    keys.addAll(AccessKeys.KEYS);
    return keys;
  }

  static void check(Config config) {
    CurveKeys.check(config);
    FilterKeys.check(config);
    LearningKeys.check(config);
    PolicyKeys.check(config);
    BacklightKeys.check(config);
    SensorKeys.check(config);
    CameraKeys.check(config);
    LedKeys.check(config);
    NightKeys.check(config);
  }
}
