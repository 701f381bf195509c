package nitsd.device.backlight;

import nitsd.curve.Slider;

/** A further backlight, which spreads the panel's slider over its own range. */
final class FollowerBacklight implements Backlight.Listener {
  private final Backlight backlight;
  private double panelPosition = Double.NaN;

  /** How far somebody has moved it from where we would put it. We keep that distance. */
  private double offset;

  FollowerBacklight(Backlight.Host host, BacklightInfo device) {
    backlight = new Backlight(host, device, true, this);
  }

  Backlight backlight() {
    return backlight;
  }

  void show(double panelBrightness, double sliderPerSecond) {
    panelPosition = Slider.position(panelBrightness);
    backlight.show(Slider.brightness(position() + offset), sliderPerSecond);
  }

  @Override
  public void written(int level, int replaced) {
    offset = Double.isNaN(panelPosition) ? 0 : backlight.levels().position(level) - position();
  }

  private double position() {
    Levels levels = backlight.levels();
    double low = levels.position(levels.floor());
    return low + panelPosition * (levels.position(levels.ceiling()) - low);
  }
}
