package nitsd.learn;

/**
 * How corrections are remembered.
 *
 * @param lasting whether they build a personal curve, or only the last one counts, as on Android
 * @param shortTermTimeoutMs how long the screen must be off before the last one may be let go
 */
public record LearningSettings(boolean lasting, long shortTermTimeoutMs) {

  public static LearningSettings android() {
    return new LearningSettings(false, 300_000);
  }

  public static LearningSettings laptop() {
    return new LearningSettings(true, 300_000);
  }
}
