package nitsd.night;

import java.util.EnumSet;
import java.util.Set;

/** How the screen should look once any fade has ended: what the daemon tells a companion. */
public record ColorTarget(boolean night, int kelvin, NightTint tint, ColorSettings color) {
  public static final ColorTarget PLAIN =
      new ColorTarget(false, NightSettings.DEFAULT.kelvin(), NightTint.STOCK, ColorSettings.PLAIN);

  /** The effects that are switched on and not suspended. */
  public Set<Effect> effects() {
    Set<Effect> on = EnumSet.noneOf(Effect.class);
    for (Effect effect : Effect.values()) {
      if (has(effect)) {
        on.add(effect);
      }
    }
    return on;
  }

  /** Whether a white point is set, but gives way to night light or inversion. */
  public boolean isWhiteSuspended() {
    return color.whiteKelvin().isPresent() && (night || color.invert());
  }

  private boolean has(Effect effect) {
    return switch (effect) {
      case NIGHT -> night;
      case WHITE -> color.whiteKelvin().isPresent() && !isWhiteSuspended();
      case SATURATION -> color.saturation() < 100;
      case GRAYSCALE -> color.grayscale();
      case EXTRA_DIM -> color.extraDim() > 0;
      case INVERT -> color.invert();
    };
  }
}
