package nitsd.device.quirks;

/** One way in which a driver departs from what the kernel's interface promises. */
public sealed interface Quirk {
  /** The quirks that need no number or name. */
  enum Flag implements Quirk {
    /** A fault that nitsd guards against on every driver. The row is there to be printed. */
    GUARDED_EVERYWHERE,
    /** A light sensor that is the firmware's copy of a reading, and ranks below a real driver. */
    FIRMWARE_COPY,
    /** A light sensor that reads -1 when the light is above its range. */
    MINUS_ONE_IS_OVER_RANGE,
    /** A light sensor whose scale is its gain, by which a reading must be divided. */
    SCALE_IS_GAIN,
    /** A proximity sensor that senses a person at the machine. */
    SENSES_PRESENCE,
    /** A proximity sensor that does not face the way that the screen does. */
    FACES_ELSEWHERE,
    /** A backlight that lights the panel whichever graphics card draws. */
    MULTIPLEXER,
    /** A backlight that is registered even where it does nothing. */
    OFTEN_INERT,
    /** A backlight of an external monitor, which is slow to write. */
    DDC_MONITOR,
    /** A backlight or a graphics card of a touch bar or another small screen. */
    SIDE_DISPLAY,
    /** A graphics card whose outputs' {@code dpms} files cannot be believed. */
    FALSE_DPMS,
    /** A power supply of a mouse, a pen or a controller. */
    PERIPHERAL
  }

  /** A light sensor that fills up at this count when it integrates for no longer than this. */
  record ShortIntegration(double seconds, int fullScaleCount) implements Quirk {}

  /** A backlight whose light, when it says {@code non-linear}, is this power of its level. */
  record NonLinearExponent(double exponent) implements Quirk {}

  /** A light whose default trigger never fires, and so does not own it. */
  record UnusedTrigger(String name) implements Quirk {}
}
