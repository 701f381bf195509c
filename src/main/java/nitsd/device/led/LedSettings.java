package nitsd.device.led;

import java.util.List;

/** The tables of the keyboard's light and of the buttons' light. */
public record LedSettings(LedTable keyboard, LedTable buttons) {
  /** A dim light in a room too dark to read the keys by, and none otherwise. */
  public static final LedSettings DEFAULT =
      new LedSettings(
          new LedTable(true, "*kbd_backlight*", List.of(15.0), List.of(0.3, 0.0), 0.5),
          new LedTable(true, "*button?backlight*", List.of(15.0), List.of(0.3, 0.0), 0.5));
}
