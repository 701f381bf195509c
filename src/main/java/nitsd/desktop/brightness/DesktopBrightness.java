package nitsd.desktop.brightness;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import nitsd.control.DesktopDisplay;

/**
 * One desktop's interface to the brightness. A fraction is a position from 0 to 1 on the desktop's
 * slider, which is linear in raw levels.
 */
public interface DesktopBrightness {
  /** Hears from the desktop. */
  interface Listener {
    /** The interface is there, and its displays may be others than before. */
    void displaysChanged();

    /** The interface is not there. That is a problem only if the desktop owns the level. */
    void unavailable(Optional<String> problem);

    /** Something other than {@link #set} has changed a display. */
    void changed(String display, double fraction, DesktopDisplay.Source source);
  }

  /** Called once. */
  void watch(Listener listener);

  void list(Consumer<List<DesktopDisplay>> listed, Consumer<String> failed);

  /** Moves the desktop's slider, and with it the screen, without an on-screen display. */
  void set(String display, double fraction, Runnable done, Consumer<String> failed);

  /** The pause that the desktop needs between two steps of a ramp. */
  long stepIntervalMs();
}
