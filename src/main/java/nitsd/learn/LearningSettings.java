package nitsd.learn;

import java.util.OptionalInt;

/**
 * How corrections are remembered.
 *
 * @param lasting whether they build a personal curve, or only the last one counts, as on Android
 * @param shortTermTimeoutMs how long the screen must be off before the last one may be let go
 * @param byHour whether the hour's effect is learned
 * @param byPower whether the power source's is
 * @param withoutSensor whether, with no light sensor, a brightness is learned from those two alone
 */
public record LearningSettings(
    boolean lasting,
    long shortTermTimeoutMs,
    boolean byHour,
    boolean byPower,
    boolean withoutSensor) {

  public static LearningSettings android() {
    return new LearningSettings(false, 300_000, true, true, true);
  }

  public static LearningSettings laptop() {
    return new LearningSettings(true, 300_000, true, true, true);
  }

  /** Whether the same lessons lead to the same brightness under both. */
  boolean learnsAs(LearningSettings other) {
    return lasting == other.lasting
        && byHour == other.byHour
        && byPower == other.byPower
        && withoutSensor == other.withoutSensor;
  }

  /** The conditions, with those that are not learned from made unknown. */
  Conditions heeded(Conditions conditions) {
    Conditions timed = byHour ? conditions : conditions.withMinute(OptionalInt.empty());
    return byPower ? timed : timed.withSupply(Conditions.Supply.UNKNOWN);
  }
}
