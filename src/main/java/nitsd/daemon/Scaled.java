package nitsd.daemon;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import nitsd.control.Message;
import nitsd.device.backlight.LevelScale;
import nitsd.device.backlight.ScaleInUse;
import nitsd.text.BadInput;

/**
 * A stored value with brightnesses in it, and the scale by which they were worked out from the
 * panel's levels. The user chose levels by eye, so when the scale changes it is those that stay.
 *
 * @param basis empty in a file of release 0.1.0, and for a display that has no scale of its own
 */
record Scaled<T>(T value, Optional<Basis> basis) {
  private static final String DRIVER = "scale_for";
  private static final String SCALE = "scale";

  /** As {@link ScaleInUse} has them. */
  record Basis(String driver, LevelScale scale) {}

  static <T> Scaled<T> read(T value, Message json) {
    if (!json.has(SCALE)) {
      return new Scaled<>(value, Optional.empty());
    }
    return new Scaled<>(value, Optional.of(new Basis(json.text(DRIVER), scale(json.text(SCALE)))));
  }

  private static LevelScale scale(String word) {
    try {
      return switch (word) {
        case "linear" -> LevelScale.LINEAR;
        case "perceptual" -> LevelScale.PERCEPTUAL;
        default -> new LevelScale.Power(Double.parseDouble(word));
      };
    } catch (IllegalArgumentException e) {
      throw new BadInput("\"" + SCALE + "\" must be linear, perceptual or an exponent");
    }
  }

  /** Adds the basis to the value's own fields. */
  Message write(Message json) {
    basis.ifPresent(known -> json.put(DRIVER, known.driver()).put(SCALE, known.scale().word()));
    return json;
  }

  /** A new value, which was reached under the scale that is in use, if that is known. */
  Scaled<T> with(T next, Optional<ScaleInUse> inUse) {
    return new Scaled<>(
        next, inUse.map(now -> new Basis(now.driver(), now.scale())).or(() -> basis));
  }

  /** The value with the same raw levels under the scale that is in use. */
  Scaled<T> convertedTo(Optional<ScaleInUse> inUse, BiFunction<T, DoubleUnaryOperator, T> map) {
    if (inUse.isEmpty()) {
      return this;
    }
    ScaleInUse now = inUse.get();
    Basis old = basis.orElse(new Basis(now.driver(), now.unrecorded()));
    // Under another driver the same level gives other light, so the brightness is what holds.
    if (!old.driver().equals(now.driver()) || old.scale().word().equals(now.scale().word())) {
      return this;
    }
    T converted = map.apply(value, before -> now.scale().brightness(old.scale().share(before)));
    return converted.equals(value) ? this : with(converted, inUse);
  }
}
