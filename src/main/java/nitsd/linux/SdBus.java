package nitsd.linux;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Routes what arrives on a {@link BusConnection}: replies by cookie, and signals by their sender.
 * Anyone can address a signal to us, so we follow who owns each name that we listen to.
 */
final class SdBus implements Bus, BusConnection.Listener {
  private static final byte METHOD_CALL = 1;
  private static final byte METHOD_RETURN = 2;
  private static final byte METHOD_ERROR = 3;
  private static final byte SIGNAL = 4;

  private static final int DO_NOT_QUEUE = 4;
  private static final int NAME_IS_TAKEN = 3;

  private static final String OWNER_CHANGED = "NameOwnerChanged";
  private static final String NO_BUS = "org.freedesktop.DBus.Error.Disconnected: there is no bus";

  private record Subscription(BusObject object, String member, Consumer<BusValues> listener) {}

  private final Loop loop;
  private final BusConnection connection;
  private final BusReplies replies;
  private final BusExports exports;
  private final Map<String, Consumer<String>> ownNames = new LinkedHashMap<>();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final Set<String> matches = new LinkedHashSet<>();
  private final Map<String, List<Consumer<Boolean>>> ownerListeners = new LinkedHashMap<>();

  /** The unique name of each service's owner, or the empty string, once that is known. */
  private final Map<String, String> owners = new HashMap<>();

  private boolean open;
  private boolean closed;

  SdBus(Loop loop, Optional<String> address) {
    this.loop = loop;
    replies = new BusReplies(loop);
    connection = new BusConnection(loop, address, this);
    exports = new BusExports(connection);
  }

  @Override
  public void call(BusCall call, Consumer<BusValues> replied, Consumer<String> failed) {
    if (!send(call, replied, failed)) {
      // The first connection is made in the loop's next turn, before this runs.
      later(
          () -> {
            if (!send(call, replied, failed)) {
              failed.accept(NO_BUS);
            }
          });
    }
  }

  private boolean send(BusCall call, Consumer<BusValues> replied, Consumer<String> failed) {
    OptionalLong cookie = connection.send(call);
    cookie.ifPresent(sent -> replies.expect(sent, replied, failed));
    return cookie.isPresent();
  }

  private void later(Runnable action) {
    loop.timer(
            () -> {
              if (!closed) {
                action.run();
              }
            })
        .after(0);
  }

  @Override
  public void onSignal(BusObject object, String member, Consumer<BusValues> listener) {
    subscriptions.add(new Subscription(object, member, listener));
    follow(object.service());
    match(rule(object, member));
  }

  @Override
  public void offSignal(BusObject object, String member) {
    subscriptions.removeIf(each -> each.object().equals(object) && each.member().equals(member));
    if (matches.remove(rule(object, member)) && open) {
      call(BusObject.DRIVER.method("RemoveMatch", "s", rule(object, member)));
    }
  }

  @Override
  public void onOwner(String service, Consumer<Boolean> listener) {
    later(
        () -> {
          follow(service).add(listener);
          String owner = owners.get(service);
          if (owner != null) {
            listener.accept(!owner.isEmpty());
          } else if (!open) {
            setOwner(service, "");
          }
        });
  }

  @Override
  public void own(String service, Consumer<String> refused) {
    ownNames.put(service, refused);
    if (open) {
      requestName(service, refused);
    }
  }

  private void requestName(String service, Consumer<String> refused) {
    call(
        BusObject.DRIVER.method("RequestName", "su", service, DO_NOT_QUEUE),
        reply -> {
          if (reply.integer(0) == NAME_IS_TAKEN) {
            refused.accept("another program owns " + service);
          }
        },
        error -> {
          if (!error.equals(NO_BUS)) {
            refused.accept(error);
          }
        });
  }

  @Override
  public void export(BusInterface served) {
    exports.add(served);
  }

  @Override
  public void unexport(BusInterface served) {
    exports.remove(served);
  }

  @Override
  public void emit(BusInterface served, String member, Object... values) {
    String signature = Objects.requireNonNull(served.signals.get(member), member);
    connection.emit(served.path, served.name, member, signature, List.of(values));
  }

  @Override
  public void announceProperties(BusInterface served) {
    exports.announceProperties(served);
  }

  private List<Consumer<Boolean>> follow(String service) {
    List<Consumer<Boolean>> listeners = ownerListeners.get(service);
    if (listeners == null) {
      listeners = new ArrayList<>();
      ownerListeners.put(service, listeners);
      if (open) {
        askForOwner(service);
      }
    }
    return listeners;
  }

  /** The bus answers in order, so the owner is known before any signal of a later match. */
  private void askForOwner(String service) {
    addMatch(ownerRule(service));
    call(
        BusObject.DRIVER.method("GetNameOwner", "s", service),
        reply -> setOwner(service, reply.text(0)),
        error -> setOwner(service, ""));
  }

  private void match(String rule) {
    if (matches.add(rule) && open) {
      addMatch(rule);
    }
  }

  private void addMatch(String rule) {
    call(BusObject.DRIVER.method("AddMatch", "s", rule));
  }

  private static String ownerRule(String service) {
    return rule(BusObject.DRIVER, OWNER_CHANGED) + ",arg0='" + service + "'";
  }

  private static String rule(BusObject object, String member) {
    return "type='signal',sender='"
        + object.service()
        + "',path='"
        + object.path()
        + "',interface='"
        + object.interfaceName()
        + "',member='"
        + member
        + "'";
  }

  private void setOwner(String service, String owner) {
    List<Consumer<Boolean>> listeners = ownerListeners.get(service);
    if (listeners == null || owner.equals(owners.get(service))) {
      return;
    }
    String before = owners.put(service, owner);
    if (owner.isEmpty() && service.startsWith(":")) {
      ownerListeners.remove(service);
      owners.remove(service);
      send(BusObject.DRIVER.method("RemoveMatch", "s", ownerRule(service)), r -> {}, e -> {});
    }
    for (Consumer<Boolean> listener : List.copyOf(listeners)) {
      if (before != null && !before.isEmpty() && !owner.isEmpty()) {
        listener.accept(false);
      }
      listener.accept(!owner.isEmpty());
    }
  }

  @Override
  public void opened() {
    open = true;
    ownerListeners.keySet().forEach(this::askForOwner);
    matches.forEach(this::addMatch);
    ownNames.forEach(this::requestName);
  }

  @Override
  public void lost() {
    open = false;
    replies.failAll(NO_BUS);
    List.copyOf(ownerListeners.keySet()).forEach(service -> setOwner(service, ""));
  }

  @Override
  public void received(Pointer message) {
    byte[] type = {0};
    LibSystemd.sd_bus_message_get_type(message, type);
    switch (type[0]) {
      case METHOD_CALL -> exports.answer(message);
      case METHOD_RETURN, METHOD_ERROR -> reply(message, type[0] == METHOD_RETURN);
      case SIGNAL -> signal(message);
      default -> {}
    }
  }

  private void reply(Pointer message, boolean succeeded) {
    long[] cookie = {0};
    if (LibSystemd.sd_bus_message_get_reply_cookie(message, cookie) < 0
        || !replies.expects(cookie[0])) {
      return;
    }
    BusValues values = new BusValues(BusCodec.read(message));
    if (succeeded) {
      replies.replied(cookie[0], values);
    } else {
      String name = LibSystemd.sd_bus_message_get_error(message).getPointer(0).getString(0);
      replies.failed(cookie[0], name + ": " + (values.size() > 0 ? values.values().get(0) : ""));
    }
  }

  private void signal(Pointer message) {
    String sender = Objects.toString(LibSystemd.sd_bus_message_get_sender(message));
    String path = LibSystemd.sd_bus_message_get_path(message);
    String type = LibSystemd.sd_bus_message_get_interface(message);
    String member = LibSystemd.sd_bus_message_get_member(message);
    if (sender.equals(BusObject.DRIVER.service()) && OWNER_CHANGED.equals(member)) {
      BusValues change = new BusValues(BusCodec.read(message));
      setOwner(change.text(0), change.text(2));
      return;
    }
    BusValues values = null;
    for (Subscription each : List.copyOf(subscriptions)) {
      BusObject object = each.object();
      if (sender.equals(owners.get(object.service()))
          && object.path().equals(path)
          && object.interfaceName().equals(type)
          && each.member().equals(member)) {
        values = values == null ? new BusValues(BusCodec.read(message)) : values;
        tell(each, values);
      }
    }
  }

  private static void tell(Subscription subscription, BusValues values) {
    try {
      subscription.listener().accept(values);
    } catch (BusValues.Mismatch anotherVersionOfTheInterface) {
      // There is nobody to tell: a signal has no reply.
    }
  }

  @Override
  public void close() {
    closed = true;
    open = false;
    replies.clear();
    connection.close();
  }
}
