package nitsd.device.backlight;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whatever sets one screen's brightness. Every method belongs to the loop's thread and returns at
 * once. A device tells its display's controller of what others do to it, but never from within
 * {@link #show}.
 */
public interface BacklightDevice {
  /** The rate of a change with no ramp. */
  double AT_ONCE = Double.POSITIVE_INFINITY;

  PanelState state();

  Levels levels();

  /**
   * The scale that stored brightnesses must be brought to. Empty leaves the display's as it was.
   */
  default Optional<ScaleInUse> scale() {
    return Optional.empty();
  }

  /**
   * Moves there, evenly on the slider. Saying the same again costs nothing.
   *
   * @param byUser whether somebody asked for it, and not the light or the time
   */
  void show(double brightness, double sliderPerSecond, boolean byUser);

  /** Why it cannot be written; null if all is well. */
  @Nullable String problem();

  /** Whether the screen has power now. Our own blanking does not count. */
  default boolean hasPower() {
    return true;
  }

  /** Whether it is a monitor, which a lid does not cover. */
  default boolean isExternal() {
    return false;
  }

  /** Whether a desktop steps it for the up and down keys, and says so. */
  default boolean answersKeys() {
    return false;
  }

  /** While it stands by, a desktop writes it, and {@link #show} moves only what follows it. */
  default void standBy(boolean standingBy) {}

  /** Looks now for another program's write. */
  default void check() {}

  /** Writes the level even if the device claims to have it, since it may have been reset. */
  default void rewrite() {}

  /** Darkens the screen fully, for a covered proximity sensor. */
  default void blank(boolean dark) {}

  /**
   * Lets the screen go under its floor, down to level 1, so that calibration can find the floor.
   */
  default void liftFloor(boolean lifted) {}
}
