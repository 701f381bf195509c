package nitsd.device.input;

import org.jspecify.annotations.Nullable;

/** A key that concerns the screen's brightness. */
public enum BrightnessKey {
  UP,
  DOWN,
  AUTO,
  MIN,
  MAX,
  CYCLE;

  /** The key with this evdev code. KEY_ALS_TOGGLE means the same as KEY_BRIGHTNESS_AUTO. */
  static @Nullable BrightnessKey of(int code) {
    return switch (code) {
      case 224 -> DOWN;
      case 225 -> UP;
      case 243 -> CYCLE;
      case 244, 0x230 -> AUTO;
      case 0x250 -> MIN;
      case 0x251 -> MAX;
      default -> null;
    };
  }

  /** Whether the code is one of the keyboard light's: toggle, down or up. */
  static boolean isKeyboardLight(int code) {
    return code >= 228 && code <= 230;
  }
}
