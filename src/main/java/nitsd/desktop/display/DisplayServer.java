package nitsd.desktop.display;

/**
 * A connection to the display server. What happens there goes to an {@link DisplayServerListener}.
 */
public interface DisplayServer extends AutoCloseable {
  /** The server's own gamma tables. It is able to show nothing where they are out of reach. */
  ColorBackend gamma();

  boolean reportsFocus();

  boolean reportsIdleness();

  /** From now on, reports idleness after this long without input. Zero stops the reports. */
  void watchIdleness(int afterMs);

  @Override
  void close();
}
