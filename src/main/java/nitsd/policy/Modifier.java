package nitsd.policy;

/** What can change a brightness after its source has given it, in the order of application. */
public enum Modifier {
  TWILIGHT,
  APP,
  DIM,
  SAVER,
  /** The user's own change to the result of {@link #APP} or {@link #SAVER}, lasting as they do. */
  NUDGE
}
