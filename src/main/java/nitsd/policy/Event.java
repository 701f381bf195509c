package nitsd.policy;

import java.util.OptionalDouble;
import nitsd.night.Place;

/** Everything that the {@link Policy} can be told. A brightness is linear, from 0 to 1. */
public sealed interface Event {
  /** What the machine and its surroundings do. */
  sealed interface Sensed extends Event {}

  /** What the user wants from now on. */
  sealed interface Wish extends Event {}

  /** What lasts only as long as its cause, and is never learned. */
  sealed interface Temporary extends Event {}

  /** What decides how the automatic level is shaded. */
  sealed interface Context extends Event {}

  record Lux(double lux) implements Sensed {}

  /** The lid, the panel's power and sleep, taken together. */
  record Screen(boolean on) implements Sensed {}

  record Proximity(boolean near) implements Sensed {}

  /** The level at which a panel was found. It stands until there is a better one. */
  record PanelAdded(double brightness) implements Sensed {}

  /**
   * Another program set the backlight with no key press, over {@code replaced} if that is known.
   */
  record ExternalWrite(double brightness, OptionalDouble replaced) implements Sensed {}

  record UserSet(double brightness, Via via) implements Wish {}

  /** How the user chose a level. */
  enum Via {
    /** A key or {@code nitsd up}; the step is ours to show. */
    KEY,
    /** A key that the desktop or the firmware has already answered. */
    ANSWERED_KEY,
    COMMAND
  }

  record Adjust(double adjustment) implements Wish {}

  record SetMode(Mode mode) implements Wish {}

  record Pause(long durationMs) implements Temporary {
    /** How long a pause lasts when nobody says. */
    public static final long USUAL_MS = 3_600_000;
  }

  record Resume() implements Temporary {}

  record Preview(double brightness) implements Temporary {}

  /** An application's override. Only calibration may go {@code belowFloor}. */
  record Hold(long holder, double brightness, boolean belowFloor) implements Temporary {}

  record Release(long holder) implements Temporary {}

  record Boost() implements Temporary {}

  record Dim(boolean on) implements Temporary {}

  record Doze(boolean on) implements Temporary {}

  record Saver(SaverMode mode) implements Context {}

  /** The charge counts only on battery. */
  record Power(boolean onBattery, int chargePercent, boolean lowPowerProfile) implements Context {}

  /** The focused application's id; empty for none. */
  record Focus(String app) implements Context {}

  /** The wall clock, in milliseconds since 1970. */
  record Clock(long wallMs) implements Context {}

  /** Where the time zone says that the machine is. A configured place wins over it. */
  record Location(Place place) implements Context {}
}
