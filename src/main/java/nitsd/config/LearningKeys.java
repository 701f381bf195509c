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
              "How long the screen must be off or dozing before the last correction may stop holding.");
  static final Key<Boolean> TIMEOUT_WHILE_AWAKE =
      Key.flag("learning.timeout_while_awake")
          .byDefault(true)
          .android(false)
          .doc(
              "Whether short_term_timeout_ms also runs while the sensor rests for another reason"
                  + " than sleep or doze, such as manual mode.");

  static final List<Key<?>> KEYS = List.of(LASTING, SHORT_TERM_TIMEOUT_MS, TIMEOUT_WHILE_AWAKE);

  private LearningKeys() {}

  public static LearningSettings settings(Config config) {
    return new LearningSettings(config.get(LASTING), config.get(SHORT_TERM_TIMEOUT_MS));
  }

  /** Any values of these keys fit together. */
  static void check(Config config) {}
}
