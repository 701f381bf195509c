package nitsd.desktop.tray;

/**
 * Turns a host's scrolling into steps. The specification gives neither a unit nor a sign. Hosts
 * that use Qt send 120 for a notch up, and less from a touchpad; waybar and its like send one call
 * of -1 or -2.
 */
final class ScrollSteps {
  private static final int QT_NOTCH = 120;

  /** Fewer notches than this come at once from any wheel. */
  private static final int LEAST_QT_DELTA = 10;

  private static final int MAX_STEPS = 5;

  private boolean fromQt;
  private long rest;

  /** Positive is brighter. */
  int of(long delta, String orientation) {
    if (!orientation.equalsIgnoreCase("vertical")) {
      return 0;
    }
    // Only Plasma writes it with a capital.
    fromQt |= orientation.equals("Vertical") || Math.abs(delta) >= LEAST_QT_DELTA;
    long total =
        fromQt ? delta + (rest * delta < 0 ? 0 : rest) : -Long.signum(delta) * (long) QT_NOTCH;
    rest = total % QT_NOTCH;
    return (int) Math.max(-MAX_STEPS, Math.min(MAX_STEPS, total / QT_NOTCH));
  }
}
