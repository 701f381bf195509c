package nitsd.policy;

import java.util.OptionalDouble;

/** The mode, the manual brightness, and the brightness that stands in while neither gives one. */
final class ModeState {
  private Mode mode = Mode.AUTO;
  private OptionalDouble manual = OptionalDouble.empty();
  private double fallback = 0.5;
  private boolean hadPanel;

  Mode mode() {
    return mode;
  }

  /** Empty until manual mode is first used. */
  OptionalDouble manual() {
    return manual;
  }

  /** The latest automatic or manual brightness. */
  double fallback() {
    return fallback;
  }

  void setFallback(double brightness) {
    fallback = brightness;
  }

  void setManual(double brightness) {
    manual = OptionalDouble.of(brightness);
  }

  void switchTo(Mode next, PolicySettings settings) {
    if (next == Mode.MANUAL && manual.isEmpty()) {
      setManual(settings.visible(fallback));
    }
    mode = next;
  }

  void restore(Preferences preferences, PolicySettings settings) {
    manual = preferences.manualBrightness();
    switchTo(preferences.mode(), settings);
  }

  /** A panel that returns gets the brightness from before, not the one that it came back with. */
  void panelAdded(double brightness) {
    fallback = hadPanel ? fallback : brightness;
    hadPanel = true;
  }
}
