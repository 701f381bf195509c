package nitsd.light;

/** What a sample or a timer did to the ambient lux. */
public enum AmbientChange {
  NONE,
  /** The first value, or a step. */
  SUDDEN,
  /** One small step of a drift. */
  GRADUAL,
  /** It caught up with the light in which the user last chose a brightness. */
  CAUGHT_UP
}
