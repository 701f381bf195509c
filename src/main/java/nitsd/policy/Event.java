package nitsd.policy;

import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.curve.UserPoint;
import nitsd.learn.LuxSource;
import nitsd.learn.Profile;
import nitsd.night.Place;

/**
 * Everything that the {@link Policy} can be told. A brightness is linear, from 0 to 1. Each kind
 * needs a handler in the policy and a row in {@code trace.EventFormat}; a test checks both.
 */
public sealed interface Event {
  /** What the machine and its surroundings do. */
  sealed interface Sensed extends Event {}

  /** What the user wants from now on. */
  sealed interface UserRequest extends Event {}

  /** What lasts only as long as its cause, and is never learned. */
  sealed interface Temporary extends Event {}

  /** What decides which modifiers apply. */
  sealed interface Context extends Event {}

  /** What the daemon itself does. */
  sealed interface Lifecycle extends Event {}

  record Lux(double lux) implements Sensed {}

  /** The lid, the panel's power and sleep, taken together. */
  record Screen(boolean on) implements Sensed {}

  record Proximity(boolean near) implements Sensed {}

  /**
   * The brightness at which a panel was found. It stands until there is a better one.
   *
   * @param hotplugged whether the panel appeared after the daemon had started
   */
  record PanelAdded(double brightness, boolean hotplugged) implements Sensed {}

  /**
   * Another program set the backlight with no key press, over {@code replaced} if that is known.
   */
  record ExternalWrite(double brightness, OptionalDouble replaced) implements Sensed {}

  /** The desktop says that one of its own rules, such as a power profile, set this. */
  record SystemWrite(double brightness) implements Sensed {}

  /** Whether somebody is there. It holds until the next such event. */
  record PresenceChanged(Presence presence) implements Sensed {}

  /** Something at which a desktop applies the level that it has stored. */
  record Session(SessionChange change) implements Sensed {}

  enum SessionChange {
    LOGIN,
    /** A monitor was plugged in or unplugged. */
    MONITOR
  }

  /** A monitor turns out to have been set by its own buttons, in this light or else the present. */
  record MonitorSet(double brightness, OptionalDouble lux) implements Sensed {}

  /** The lid is shut over the light source, while this screen stays on. */
  record SensorCovered(boolean covered) implements Sensed {}

  record UserSet(double brightness, Via via) implements UserRequest {}

  /** How the user chose a brightness. */
  enum Via {
    /** A key or {@code nitsd up}; the step is ours to show. */
    KEY,
    /** A key that the desktop or the firmware has already answered. */
    ANSWERED_KEY,
    /** A slider that the desktop says the user moved. It is already shown. */
    SLIDER,
    COMMAND
  }

  record Adjust(double adjustment) implements UserRequest {}

  record SetMode(Mode mode) implements UserRequest {}

  /** A point for the curve, whatever the present light. */
  record Teach(double lux, double brightness) implements UserRequest {}

  /** Takes back the last lesson, or all of them. */
  record Forget(boolean all) implements UserRequest {}

  /** Replaces all that was learned. */
  record Import(Profile profile) implements UserRequest {}

  /** Freezes the screen, at this brightness or else where it is. */
  record Pause(long durationMs, OptionalDouble brightness) implements Temporary {
    /** How long a pause lasts when nobody says. */
    public static final long USUAL_MS = 3_600_000;

    public Pause(long durationMs) {
      this(durationMs, OptionalDouble.empty());
    }
  }

  record Resume() implements Temporary {}

  record Preview(double brightness) implements Temporary {}

  record PreviewAdjustment(double adjustment) implements Temporary {}

  /** An application's override. Only calibration may go {@code belowFloor}. */
  record Hold(long holder, double brightness, boolean belowFloor) implements Temporary {}

  record Release(long holder) implements Temporary {}

  record Boost() implements Temporary {}

  record Dim(boolean on) implements Temporary {}

  record Doze(boolean on) implements Temporary {}

  record Saver(SaverMode mode) implements Context {}

  /** The charge counts only on battery. */
  record Power(boolean onBattery, int chargePercent, boolean lowPowerProfile) implements Context {
    public static final Power MAINS = new Power(false, 100, false);
  }

  /** The focused application's id; empty for none. */
  record Focus(String app) implements Context {}

  /** The wall clock, in milliseconds since 1970, and how far the local time is ahead of it. */
  record Clock(long wallMs, ZoneOffset zone) implements Context {
    public Clock(long wallMs) {
      this(wallMs, ZoneOffset.UTC);
    }
  }

  /** Where the time zone says that the machine is. A configured place wins over it. */
  record Location(Place place) implements Context {}

  /** New settings, with the TOML that they were made from, which is what a trace keeps. */
  record Configure(PolicySettings settings, String toml) implements Lifecycle {}

  /** What is stored for the user at the seat. Nothing temporary of the last user's stays. */
  record UserLoaded(Preferences preferences, Profile profile) implements Lifecycle {}

  /** The correction that still holds, if any. A recording opens with it; it teaches nothing. */
  record CorrectionInForce(Optional<UserPoint> point) implements Lifecycle {}

  /** Whether the light is measured by a camera, which has lessons of its own. */
  record Camera(boolean inUse) implements Lifecycle {
    LuxSource source() {
      return inUse ? LuxSource.CAMERA : LuxSource.SENSOR;
    }
  }

  /** The daemon is about to stop. What is left is the brightness that should outlast it. */
  record Stop() implements Lifecycle {}
}
