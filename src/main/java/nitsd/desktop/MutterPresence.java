package nitsd.desktop;

import java.util.Optional;
import java.util.function.Consumer;
import nitsd.desktop.display.DisplayServer;
import nitsd.linux.Bus;
import nitsd.linux.BusObject;
import nitsd.linux.Loop;

/**
 * Presence from Mutter's idle monitor. Its idle watches stand still while a film inhibits idleness,
 * so we ask for the idle time instead: every few seconds during input, and never at rest.
 */
final class MutterPresence {
  private static final String SERVICE = "org.gnome.Mutter.IdleMonitor";
  private static final BusObject MONITOR =
      new BusObject(SERVICE, "/org/gnome/Mutter/IdleMonitor/Core", SERVICE);

  private final Bus bus;
  private final Consumer<Optional<Boolean>> present;
  private final Loop.Timer next;
  private boolean awaitsInput;

  /** The listener hears nothing but "unknown", an empty value, where there is no Mutter. */
  static void watch(Loop loop, Bus bus, Consumer<Optional<Boolean>> present) {
    new MutterPresence(loop, bus, present).subscribe();
  }

  private MutterPresence(Loop loop, Bus bus, Consumer<Optional<Boolean>> present) {
    this.bus = bus;
    this.present = present;
    next = loop.timer(this::ask);
  }

  private void subscribe() {
    bus.onSignal(
        MONITOR,
        "WatchFired",
        watch -> {
          awaitsInput = false;
          heard(0);
        });
    bus.onOwner(
        SERVICE,
        owned -> {
          awaitsInput = false;
          if (owned) {
            ask();
          } else {
            next.cancel();
            present.accept(Optional.empty());
          }
        });
  }

  private void ask() {
    bus.call(MONITOR.method("GetIdletime"), reply -> heard(reply.integer(0)), this::failed);
  }

  private void heard(long idleMs) {
    if (idleMs < DisplayServer.PRESENCE_MS) {
      present.accept(Optional.of(true));
      next.after(DisplayServer.PRESENCE_MS - idleMs);
    } else if (awaitsInput) {
      present.accept(Optional.of(false));
    } else {
      // Asking again once the watch stands catches an input that came just before it.
      awaitsInput = true;
      bus.call(MONITOR.method("AddUserActiveWatch"), id -> ask(), this::failed);
    }
  }

  private void failed(String error) {
    awaitsInput = false;
    present.accept(Optional.empty());
    next.after(60_000);
  }
}
