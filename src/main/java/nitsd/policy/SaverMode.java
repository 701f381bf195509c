package nitsd.policy;

/** When low power lowers the screen. {@code AUTO} follows the battery and the platform profile. */
public enum SaverMode {
  ON,
  OFF,
  AUTO
}
