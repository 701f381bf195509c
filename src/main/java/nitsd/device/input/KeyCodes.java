package nitsd.device.input;

import nitsd.policy.BrightnessKey;
import org.jspecify.annotations.Nullable;

/** The evdev codes of the keys that concern us. */
final class KeyCodes {
  static final int BTN_LEFT = 0x110;
  static final int BTN_MIDDLE = 0x112;
  static final int BTN_TOUCH = 0x14a;

  private KeyCodes() {}

  /** KEY_ALS_TOGGLE means the same as KEY_BRIGHTNESS_AUTO. */
  static @Nullable BrightnessKey brightnessKey(int code) {
    return switch (code) {
      case 224 -> BrightnessKey.DOWN;
      case 225 -> BrightnessKey.UP;
      case 243 -> BrightnessKey.CYCLE;
      case 244, 0x230 -> BrightnessKey.AUTO;
      case 0x250 -> BrightnessKey.MIN;
      case 0x251 -> BrightnessKey.MAX;
      default -> null;
    };
  }

  /** Whether the code is one of the keyboard light's: toggle, down or up. */
  static boolean isKeyboardLight(int code) {
    return code >= 228 && code <= 230;
  }
}
