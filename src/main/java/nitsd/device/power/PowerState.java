package nitsd.device.power;

import java.util.OptionalInt;

/**
 * How the machine is powered.
 *
 * @param chargePercent of all its own batteries together; empty if it has none that says
 * @param lowPowerProfile whether the platform profile is "low-power" or "quiet"
 */
public record PowerState(boolean onBattery, OptionalInt chargePercent, boolean lowPowerProfile) {
  /** What is assumed until the supplies have been read, and of a machine that shows none. */
  public static final PowerState MAINS = new PowerState(false, OptionalInt.empty(), false);
}
