package nitsd.linux;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A D-Bus connection in the loop: the seam to other services. Nothing here waits, no listener is
 * called from within a call to these methods, and no call starts a service. Subscriptions last over
 * a restart of the bus or of the service. Where there is no bus, every call fails and no name has
 * an owner.
 */
public interface Bus extends AutoCloseable {
  /** The system bus. */
  static Bus system(Loop loop) {
    return new SdBus(loop, Optional.empty());
  }

  /** The user's own bus, or none if the environment does not lead to one. */
  static Bus session(Loop loop, UnaryOperator<String> env) {
    String address = env.apply("DBUS_SESSION_BUS_ADDRESS");
    return at(
        loop, address.isEmpty() ? "unix:path=" + env.apply("XDG_RUNTIME_DIR") + "/bus" : address);
  }

  /** The bus at an address such as {@code unix:path=/run/user/1000/bus}. */
  static Bus at(Loop loop, String address) {
    return new SdBus(loop, Optional.of(address));
  }

  /**
   * Exactly one of the listeners hears of the outcome, within 25 s, unless the bus is closed first.
   * If {@code replied} finds values of the wrong types, {@code failed} hears that as well.
   *
   * @param failed gets the error's name, a colon and its text
   */
  void call(BusCall call, Consumer<BusValues> replied, Consumer<String> failed);

  /** A call whose outcome does not matter. */
  default void call(BusCall call) {
    call(call, values -> {}, error -> {});
  }

  /**
   * Hears a signal, whether broadcast or addressed to us, but only from the owner of the service's
   * name. A signal with values of the wrong types is dropped.
   */
  void onSignal(BusObject object, String member, Consumer<BusValues> listener);

  /** Ends every subscription to this signal, so that it no longer wakes us. */
  void offSignal(BusObject object, String member);

  /**
   * Hears whether the name has an owner, once that is known and then at each change. A new owner in
   * place of an old one comes as false and then true. A unique name, such as a caller's, is
   * forgotten once it has gone.
   */
  void onOwner(String service, Consumer<Boolean> listener);

  /**
   * Asks for a name, now and after each restart of the bus, without waiting in line for it.
   *
   * @param refused hears why the bus or another owner would not let us have it
   */
  void own(String service, Consumer<String> refused);

  /** Serves the interface, whose table must be complete, until the bus is closed. */
  void export(BusInterface served);

  void unexport(BusInterface served);

  /** Broadcasts a signal that the interface declares. */
  void emit(BusInterface served, String member, Object... values);

  /** Broadcasts the properties of an exported interface that have changed, if any have. */
  void announceProperties(BusInterface served);

  @Override
  void close();
}
