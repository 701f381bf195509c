package nitsd.desktop.display;

/**
 * Hears from a {@link DisplayServer}. No method may call back into the display before it returns.
 */
public interface DisplayServerListener {
  /** The focused application's id, or the empty string for none. */
  void focused(String app);

  void idle(boolean idle);

  void present(boolean present);

  /** The back end needs {@link ColorBackend#show} again, or has something new to report. */
  void changed();

  /** The server has gone. */
  void lost();
}
