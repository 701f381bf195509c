package nitsd.device.backlight;

import java.util.List;
import java.util.OptionalDouble;
import nitsd.curve.Slider;

/**
 * A further backlight. A second built-in panel, the twin, gets the panel's own brightness. Any
 * other spreads the panel's slider over its own range.
 */
final class FollowerBacklight implements Backlight.Listener {
  private final Backlight backlight;
  private final boolean twin;
  private final PanelPower power;
  private OptionalDouble panelPosition = OptionalDouble.empty();
  private boolean on = true;

  /** How far somebody has moved it from where we would put it. Only a twin does not keep that. */
  private double offset;

  FollowerBacklight(Backlight.Host host, BacklightInfo device, boolean twin) {
    this.twin = twin;
    backlight = new Backlight(host, device, !twin, this);
    power = new PanelPower(host.sysfs(), device, List.of());
  }

  Backlight backlight() {
    return backlight;
  }

  boolean isTwin() {
    return twin;
  }

  /** The panel has been asked for {@code wanted}, and has these levels to show it with. */
  void show(double wanted, Levels panel, double sliderPerSecond) {
    panelPosition = OptionalDouble.of(Slider.position(wanted));
    backlight.show(
        twin ? panel.reachable(wanted) : Slider.brightness(position() + offset), sliderPerSecond);
  }

  /** A driver drops what is written while the output is off, as when a keyboard lies on it. */
  void rewriteIfPoweredOn() {
    boolean before = on;
    on = !twin || power.isOn(false);
    if (on && !before) {
      backlight.rewrite();
    }
  }

  @Override
  public void written(int level, int replaced) {
    offset = panelPosition.isEmpty() ? 0 : backlight.levels().position(level) - position();
  }

  private double position() {
    Levels levels = backlight.levels();
    double low = levels.position(levels.floor());
    return low + panelPosition.getAsDouble() * (levels.position(levels.ceiling()) - low);
  }
}
