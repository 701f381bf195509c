package nitsd.night;

/** The colour matrices, in the order in which Android multiplies them. The last acts first. */
public enum Effect {
  NIGHT("night"),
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
}
