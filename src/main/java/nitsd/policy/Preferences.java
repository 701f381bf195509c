package nitsd.policy;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * What a user has set for good, beside their curve and its adjustment.
 *
 * @param manualBrightness empty until they first use manual mode
 * @param saverAuto whether low power follows the battery; {@code saver on} is not kept
 */
public record Preferences(Mode mode, OptionalDouble manualBrightness, boolean saverAuto) {
  public static final Preferences NEW_USER =
      new Preferences(Mode.AUTO, OptionalDouble.empty(), false);

  /** The same preferences on another scale of brightness. */
  public Preferences mapBrightness(DoubleUnaryOperator conversion) {
    return new Preferences(mode, manualBrightness.stream().map(conversion).findAny(), saverAuto);
  }
}
