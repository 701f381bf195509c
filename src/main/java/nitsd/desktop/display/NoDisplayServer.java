package nitsd.desktop.display;

/** Stands in for a display server that is away, or that a back end can do without. */
public record NoDisplayServer(String reason) implements DisplayServer {
  @Override
  public ColorBackend gamma() {
    return new NoColorBackend(reason);
  }

  @Override
  public boolean reportsFocus() {
    return false;
  }

  @Override
  public boolean reportsIdleness() {
    return false;
  }

  @Override
  public void watchIdleness(int afterMs) {}

  @Override
  public void watchPresence() {}

  @Override
  public void close() {}
}
