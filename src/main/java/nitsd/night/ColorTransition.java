package nitsd.night;

import java.util.Set;

/**
 * The colours on their way to a {@link ColorTarget}. As on Android, night's switch, the white point
 * and saturation fade, and everything else changes at once.
 */
public final class ColorTransition {
  private ColorTarget target = ColorTarget.PLAIN;
  private Fade night = Fade.resting(0);
  private Fade saturation = Fade.resting(1);
  private Fade whiteProgress = Fade.resting(1);
  private Matrix whiteFrom = Matrix.IDENTITY;
  private Matrix whiteTo = Matrix.IDENTITY;

  /** Sets off for a target. A fade that is under way continues from where it is. */
  public void aimAt(ColorTarget next, long nowMs) {
    target = next;
    night = night.towards(next.night() ? 1 : 0, nowMs);
    saturation = saturation.towards(next.color().saturation() / 100.0, nowMs);
    Matrix white =
        next.effects().contains(Effect.WHITE)
            ? WhitePoint.at(next.color().whiteKelvin().getAsInt())
            : Matrix.IDENTITY;
    if (!white.equals(whiteTo)) {
      whiteFrom = matrixOf(Effect.WHITE, nowMs);
      whiteTo = white;
      whiteProgress = new Fade(0, 1, nowMs);
    }
  }

  public ColorTarget target() {
    return target;
  }

  public boolean isFading(long nowMs) {
    return night.isMoving(nowMs) || saturation.isMoving(nowMs) || whiteProgress.isMoving(nowMs);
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
    ColorSettings color = target.color();
    return switch (effect) {
      case NIGHT -> Matrix.night(target.tint(), target.kelvin(), night.valueAt(nowMs));
      case WHITE -> whiteFrom.towards(whiteTo, whiteProgress.valueAt(nowMs));
      case SATURATION -> Matrix.saturation(saturation.valueAt(nowMs));
      case GRAYSCALE -> color.grayscale() ? Matrix.GRAYSCALE : Matrix.IDENTITY;
      case EXTRA_DIM ->
          color.extraDim() > 0 ? Matrix.extraDim(color.extraDim() / 100.0) : Matrix.IDENTITY;
      case INVERT -> color.invert() ? Matrix.INVERT : Matrix.IDENTITY;
    };
  }
}
