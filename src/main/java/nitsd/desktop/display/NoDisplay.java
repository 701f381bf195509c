package nitsd.desktop.display;

/** Stands in for a display server that is away, or that a back end can do without. */
public record NoDisplay(String reason) implements Display {
  @Override
  public Backend gamma() {
    return new NoBackend(reason);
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
  public void close() {}
}
