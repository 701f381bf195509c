package nitsd.linux;

import java.util.function.Consumer;

/** logind's PrepareForSleep. It is silent where there is no bus, logind or libsystemd. */
public final class SleepSignal implements AutoCloseable {
  private static final BusObject LOGIND =
      new BusObject(
          "org.freedesktop.login1", "/org/freedesktop/login1", "org.freedesktop.login1.Manager");

  private final Bus bus;

  /** The listener gets true before sleep, and false after it or when it has failed. */
  public SleepSignal(Loop loop, Consumer<Boolean> goingToSleep) {
    bus = Bus.system(loop);
    bus.onSignal(LOGIND, "PrepareForSleep", signal -> goingToSleep.accept(signal.flag(0)));
  }

  @Override
  public void close() {
    bus.close();
  }
}
