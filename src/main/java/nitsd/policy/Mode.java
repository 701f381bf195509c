package nitsd.policy;

/** Whether the screen follows the light. */
public enum Mode {
  AUTO,
  MANUAL
}
