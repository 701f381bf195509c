package nitsd.policy;

/** How the screen should get to the brightness that has just been decided. */
public enum Transition {
  /** The brightness has not changed, or another program has already put the screen there. */
  NONE,
  /** The light moved it. */
  SLOW,
  /** Someone asked for it. */
  FAST,
  AT_ONCE
}
