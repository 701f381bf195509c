package nitsd.policy;

/** A key that concerns the screen's brightness. */
public enum BrightnessKey {
  UP,
  DOWN,
  AUTO,
  MIN,
  MAX,
  CYCLE
}
