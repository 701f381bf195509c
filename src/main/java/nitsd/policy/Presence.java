package nitsd.policy;

/** Whether somebody has used the machine in the last few seconds. */
public enum Presence {
  ACTIVE,
  IDLE,
  /** There is neither a companion nor a pointer to tell. */
  UNKNOWN
}
