package nitsd.desktop.display;

/**
 * A connection to the display server. What happens there goes to an {@link DisplayServerListener}.
 */
public interface DisplayServer extends AutoCloseable {
  /** The user counts as present for this long after an input. */
  int PRESENCE_MS = 5000;

  /** The server's own gamma tables. It is able to show nothing where they are out of reach. */
  ColorBackend gamma();

  boolean reportsFocus();

  boolean reportsIdleness();

  /** From now on, reports idleness after this long without input. Zero stops the reports. */
  void watchIdleness(int afterMs);

  /** From now on, reports presence, if the server can. The user is present at the start. */
  void watchPresence();

  @Override
  void close();
}
