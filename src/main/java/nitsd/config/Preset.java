package nitsd.config;

/** A set of defaults. Both run the same code. */
public enum Preset {
  LAPTOP,
  ANDROID
}
