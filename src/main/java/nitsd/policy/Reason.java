package nitsd.policy;

/** The source of a brightness. */
public enum Reason {
  OFF,
  /** Another program's write, left alone. */
  EXTERNAL,
  DOZE,
  BOOST,
  OVERRIDE,
  /** A slider in mid-drag. */
  TEMPORARY,
  PAUSED,
  AUTOMATIC,
  /** Manual mode, and automatic mode while the light is unknown. */
  MANUAL
}
