package nitsd.device;

/** What turned the screen off, or what ended so that it came on. */
public enum ScreenCause {
  LID,
  PANEL_POWER,
  SLEEP
}
