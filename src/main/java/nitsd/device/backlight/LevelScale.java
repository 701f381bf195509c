package nitsd.device.backlight;

import nitsd.curve.Slider;
import nitsd.text.Numbers;

/** How a backlight's light depends on its level, taken as a share of the highest level. */
public sealed interface LevelScale {
  LevelScale LINEAR = new Power(1);
  LevelScale PERCEPTUAL = new Perceptual();

  double MIN_EXPONENT = 0.2;
  double MAX_EXPONENT = 5;

  double brightness(double share);

  double share(double brightness);

  /** What {@code backlight.scale} calls it. */
  String word();

  /** The light is this power of the level. */
  record Power(double exponent) implements LevelScale {
    public Power {
      if (!(exponent >= MIN_EXPONENT && exponent <= MAX_EXPONENT)) {
        throw new IllegalArgumentException("no backlight has the exponent " + exponent);
      }
    }

    @Override
    public double brightness(double share) {
      return Math.pow(Math.max(0, Math.min(1, share)), exponent);
    }

    @Override
    public double share(double brightness) {
      return Math.pow(Math.max(0, Math.min(1, brightness)), 1 / exponent);
    }

    @Override
    public String word() {
      return exponent == 1 ? "linear" : Numbers.upTo(exponent, 6);
    }
  }

  /** The levels already look evenly spaced, like the slider's percents. */
  record Perceptual() implements LevelScale {
    @Override
    public double brightness(double share) {
      return share >= 1 ? 1 : Slider.brightness(share);
    }

    @Override
    public double share(double brightness) {
      return Slider.position(brightness);
    }

    @Override
    public String word() {
      return "perceptual";
    }
  }
}
