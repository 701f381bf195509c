package nitsd.config;

import java.util.List;
import nitsd.learn.LearningSettings;

/** The keys of what corrections teach. */
public final class LearningKeys {
  private static final long YEAR_MS = 365 * 86_400_000L;

  private static final Key<Boolean> LASTING =
      Key.flag("learning.lasting")
          .byDefault(LearningSettings.laptop().lasting())
          .android(LearningSettings.android().lasting())
          .doc(
              "Whether corrections build a lasting personal curve. If not, only the last one"
                  + " counts, until the screen wakes in other light.");
  public static final Key<Long> SHORT_TERM_TIMEOUT_MS =
      Key.millis("learning.short_term_timeout_ms", 0, YEAR_MS)
          .byDefault(LearningSettings.laptop().shortTermTimeoutMs())
          .doc(
              "How long the screen must be off or dozing before your last correction may stop"
                  + " holding.");
  static final Key<Boolean> TIMEOUT_WHILE_AWAKE =
      Key.flag("learning.timeout_while_awake")
          .byDefault(true)
          .android(false)
          .doc(
              "Whether short_term_timeout_ms also runs while the sensor rests with the screen"
                  + " on, as in manual mode.");

  private static final Key<Boolean> BY_HOUR =
      Key.flag("learning.by_hour")
          .byDefault(LearningSettings.laptop().byHour())
          .doc("Whether lasting lessons may show that you like some hours darker or brighter.");
  private static final Key<Boolean> BY_POWER =
      Key.flag("learning.by_power")
          .byDefault(LearningSettings.laptop().byPower())
          .doc("Whether they may show that you like the screen darker or brighter on battery.");
  private static final Key<Boolean> WITHOUT_SENSOR =
      Key.flag("learning.without_sensor")
          .byDefault(LearningSettings.laptop().withoutSensor())
          .doc(
              "Whether, with no light sensor, the screen wakes at the brightness that your lasting lessons agree on for that hour and power source.");

  static final List<Key<?>> KEYS =
      List.of(
          LASTING, SHORT_TERM_TIMEOUT_MS, TIMEOUT_WHILE_AWAKE, BY_HOUR, BY_POWER, WITHOUT_SENSOR);

  private LearningKeys() {}

  public static LearningSettings settings(Config config) {
    return new LearningSettings(
        config.get(LASTING),
        config.get(SHORT_TERM_TIMEOUT_MS),
        config.get(BY_HOUR),
        config.get(BY_POWER),
        config.get(WITHOUT_SENSOR));
  }

  /** Any values of these keys fit together. */
  static void check(Config config) {}
}
