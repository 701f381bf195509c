package nitsd.night;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The colour matrices, in the order in which Android multiplies them. The last acts first. */
public enum Effect {
  NIGHT("night"),
  WHITE("white"),
  SATURATION("saturation"),
  GRAYSCALE("grayscale"),
  EXTRA_DIM("extra-dim"),
  INVERT("invert");

  private final String label;

  Effect(String label) {
    this.label = label;
  }

  /** The name in commands and messages. */
  public String label() {
    return label;
  }

  /** The labels of these effects, in Android's order. */
  public static List<String> labels(Set<Effect> effects) {
    List<String> labels = new ArrayList<>();
    for (Effect effect : values()) {
      if (effects.contains(effect)) {
        labels.add(effect.label);
      }
    }
    return labels;
  }
}
