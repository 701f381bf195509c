package nitsd.desktop.brightness;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import nitsd.control.DesktopDisplay;
import nitsd.control.DesktopDisplay.Source;
import nitsd.linux.Loop;

/**
 * Keeps one of the desktop's displays at the latest fraction that the daemon or the user chose.
 * There is one call at a time, so a slow desktop skips steps of a ramp and never falls behind.
 */
final class DisplayRelay {
  /** Mutter and PowerDevil may take a late report of their own earlier write for news. */
  static final long ECHO_MS = 3000;

  /** Twice the step of Plasma's scale. */
  private static final double ROUNDING = 2e-4;

  /** A fraction that the desktop had until then. */
  private record Recent(long untilMs, double fraction) {}

  private final Loop loop;
  private final DesktopBrightness desktop;
  private final String id;
  private final boolean internal;
  private final Consumer<String> failed;
  private final Loop.Timer pause;
  private final Deque<Recent> recent = new ArrayDeque<>();

  /** Empty until the daemon sends a level, and after it has taken the display back. */
  private OptionalDouble wanted = OptionalDouble.empty();

  /** What the desktop last took from us or from the user. */
  private OptionalDouble taken = OptionalDouble.empty();

  private boolean unsent;
  private boolean calling;
  private long settlingUntilMs;

  DisplayRelay(
      Loop loop, DesktopBrightness desktop, DesktopDisplay display, Consumer<String> failed) {
    this.loop = loop;
    this.desktop = desktop;
    id = display.id();
    internal = display.internal();
    this.failed = failed;
    pause = loop.timer(this::send);
  }

  void set(double fraction) {
    if (wanted.isEmpty()) {
      // The desktop may yet notice what the daemon last wrote to the backlight itself.
      settlingUntilMs = loop.nowMs() + ECHO_MS;
    }
    wanted = OptionalDouble.of(fraction);
    unsent = true;
    send();
  }

  /** The desktop has rearranged its displays, and may have applied a level that it had stored. */
  void setAgain() {
    settlingUntilMs = loop.nowMs() + ECHO_MS;
    unsent = true;
    send();
  }

  void release() {
    wanted = OptionalDouble.empty();
  }

  /** Takes note of a change that the desktop reports, and says whether the daemon should hear. */
  boolean changed(double fraction, Source source) {
    if (wanted.isEmpty()) {
      // The daemon sees the panel's level for itself, but a monitor's only through us.
      return !internal;
    }
    boolean asWanted = Math.abs(fraction - wanted.getAsDouble()) <= ROUNDING;
    if (source == Source.OTHER && (asWanted || isEcho(fraction))) {
      unsent |= !asWanted;
      send();
      return false;
    }
    wanted = OptionalDouble.of(fraction);
    take(fraction);
    // A call that is still on its way will overwrite this change, so that must be put back.
    unsent = calling;
    return true;
  }

  private boolean isEcho(double fraction) {
    forgetOld();
    for (Recent each : recent) {
      if (Math.abs(each.fraction() - fraction) <= ROUNDING) {
        return true;
      }
    }
    boolean isTaken = taken.isPresent() && Math.abs(taken.getAsDouble() - fraction) <= ROUNDING;
    return isTaken || calling || loop.nowMs() < settlingUntilMs;
  }

  private void send() {
    if (!unsent || calling || pause.isSet() || wanted.isEmpty()) {
      return;
    }
    unsent = false;
    calling = true;
    pause.after(desktop.stepIntervalMs());
    double fraction = wanted.getAsDouble();
    desktop.set(
        id,
        fraction,
        () -> {
          take(fraction);
          calling = false;
          send();
        },
        error -> {
          calling = false;
          if (wanted.isPresent()) {
            failed.accept(error);
          }
        });
  }

  private void take(double fraction) {
    forgetOld();
    taken.ifPresent(left -> recent.add(new Recent(loop.nowMs(), left)));
    taken = OptionalDouble.of(fraction);
  }

  private void forgetOld() {
    while (!recent.isEmpty() && recent.getFirst().untilMs() < loop.nowMs() - ECHO_MS) {
      recent.removeFirst();
    }
  }
}
