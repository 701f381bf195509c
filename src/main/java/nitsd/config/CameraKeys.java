package nitsd.config;

import java.util.List;
import java.util.Optional;
import nitsd.device.camera.CameraSettings;

/** The keys of a webcam that stands in for the light sensor. */
public final class CameraKeys {
  private static final long SHORTEST_INTERVAL_MS = 10_000;

  public static final Key<Boolean> ENABLED =
      Key.flag("camera.enabled")
          .byDefault(false)
          .doc(
              "Measures the light with a webcam, in place of any sensor. This is experimental. Set"
                  + " it with sudo nitsd camera enable, which also lets the service open cameras.");
  public static final Key<String> DEVICE =
      Key.text("camera.device")
          .example("Integrated Camera*")
          .doc(
              "The camera's name, which may contain * and ?, or its node, such as video0. Without"
                  + " it, the first that will do.");
  public static final Key<Long> INTERVAL_MS =
      Key.millis("camera.interval_ms", 0, 86_400_000)
          .byDefault(600_000L)
          .doc(
              "The time between looks, 10 s at least; on battery it is doubled. With 0, the camera"
                  + " looks only on events, such as waking or a correction.");
  public static final Key<List<Double>> TONE_CURVE =
      Key.risingNumbers("camera.tone_curve", 17, 255)
          .example(Key.list(42, 52, 65, 83, 108))
          .doc(
              "The picture's luma each time that the light doubles, as nitsd camera enable"
                  + " measures it. Without it, a gamma of 2.2 is assumed.");

  static final List<Key<?>> KEYS = List.of(ENABLED, DEVICE, INTERVAL_MS, TONE_CURVE);

  private CameraKeys() {}

  /** Empty while the camera is off. */
  public static Optional<CameraSettings> settings(Config config) {
    if (!config.get(ENABLED)) {
      return Optional.empty();
    }
    return Optional.of(
        new CameraSettings(
            config.find(DEVICE).orElse(""),
            config.get(INTERVAL_MS),
            config.find(TONE_CURVE).orElse(List.of())));
  }

  /** Refuses values that do not fit together. */
  static void check(Config config) {
    long intervalMs = config.get(INTERVAL_MS);
    if (intervalMs > 0 && intervalMs < SHORTEST_INTERVAL_MS) {
      throw config.refuse(INTERVAL_MS, "must be 0, or " + SHORTEST_INTERVAL_MS + " or more");
    }
    if (config.isSet(TONE_CURVE) && config.get(TONE_CURVE).size() < 2) {
      throw config.refuse(TONE_CURVE, "needs two numbers at least");
    }
  }
}
