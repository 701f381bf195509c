package nitsd.night;

import java.util.Set;

/**
 * The colours on their way to a {@link ColorTarget}. As on Android, night's switch and saturation
 * fade, and everything else changes at once.
 */
public final class ColorTransition {
  private ColorTarget look = ColorTarget.PLAIN;
  private Fade night = Fade.resting(0);
  private Fade saturation = Fade.resting(1);

  /** Sets off for a look. A fade that is under way continues from where it is. */
  public void aimAt(ColorTarget target, long nowMs) {
    look = target;
    night = night.towards(target.night() ? 1 : 0, nowMs);
    saturation = saturation.towards(target.color().saturation() / 100.0, nowMs);
  }

  public ColorTarget target() {
    return look;
  }

  public boolean isFading(long nowMs) {
    return night.isMoving(nowMs) || saturation.isMoving(nowMs);
  }

  /** The product of those of the present matrices that a display is able to show. */
  public Matrix matrixAt(long nowMs, Set<Effect> able) {
    Matrix product = Matrix.IDENTITY;
    for (Effect effect : Effect.values()) {
      if (able.contains(effect)) {
        product = product.after(matrixOf(effect, nowMs));
      }
    }
    return product;
  }

  private Matrix matrixOf(Effect effect, long nowMs) {
    ColorSettings color = look.color();
    return switch (effect) {
      case NIGHT -> Matrix.night(look.kelvin(), night.valueAt(nowMs));
      case SATURATION -> Matrix.saturation(saturation.valueAt(nowMs));
      case GRAYSCALE -> color.grayscale() ? Matrix.GRAYSCALE : Matrix.IDENTITY;
      case EXTRA_DIM ->
          color.extraDim() > 0 ? Matrix.extraDim(color.extraDim() / 100.0) : Matrix.IDENTITY;
      case INVERT -> color.invert() ? Matrix.INVERT : Matrix.IDENTITY;
    };
  }
}
