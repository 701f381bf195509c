package nitsd.linux;

import static nitsd.linux.BusRequest.ERROR;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Answers every method call to us, from the interfaces that are exported and the standard ones. */
final class BusExports {
  private static final String PROPERTIES = "org.freedesktop.DBus.Properties";
  private static final int MAX_ARGUMENT_BYTES = 4096;

  private final BusConnection connection;

  /** Each interface, and its properties as they were last announced. */
  private final Map<BusInterface, Map<String, Object>> exported = new LinkedHashMap<>();

  BusExports(BusConnection connection) {
    this.connection = connection;
  }

  void add(BusInterface served) {
    Map<String, Object> announced = new HashMap<>();
    served.properties.forEach((member, property) -> announced.put(member, property.value().get()));
    exported.put(served, announced);
  }

  void remove(BusInterface served) {
    exported.remove(served);
  }

  void announceProperties(BusInterface served) {
    Map<String, Object> announced = Objects.requireNonNull(exported.get(served));
    Map<String, BusValues.Variant> changed = new LinkedHashMap<>();
    served.properties.forEach(
        (member, property) -> {
          Object value = property.value().get();
          if (!value.equals(announced.put(member, value))) {
            changed.put(member, new BusValues.Variant(property.signature(), value));
          }
        });
    if (!changed.isEmpty()) {
      List<?> values = List.of(served.name, changed, List.of());
      connection.emit(served.path, PROPERTIES, "PropertiesChanged", "sa{sv}as", values);
    }
  }

  void answer(Pointer call) {
    String path = Objects.toString(LibSystemd.sd_bus_message_get_path(call));
    String name = LibSystemd.sd_bus_message_get_interface(call);
    String member = LibSystemd.sd_bus_message_get_member(call);
    // The standard interfaces are made on demand, which most calls need not wait for.
    BusInterface.Method method = find(exported.keySet(), path, name, member);
    method = method != null ? method : find(interfacesAt(path), path, name, member);
    if (method != null) {
      invoke(method, call);
    } else {
      connection.fail(call, ERROR + "UnknownMethod", path + " has no method " + member);
    }
  }

  /** A caller may leave the interface's name out. */
  private static BusInterface.@Nullable Method find(
      Collection<BusInterface> among, String path, @Nullable String name, @Nullable String member) {
    for (BusInterface served : among) {
      if (served.path.equals(path)
          && (name == null || name.equals(served.name))
          && served.methods.containsKey(member)) {
        return served.methods.get(member);
      }
    }
    return null;
  }

  private void invoke(BusInterface.Method method, Pointer call) {
    if (!method.takes().equals(LibSystemd.sd_bus_message_get_signature(call, 1))) {
      connection.fail(
          call, ERROR + "InvalidArgs", "the signature must be '" + method.takes() + "'");
      return;
    }
    Optional<List<Object>> arguments = BusCodec.readAtMost(call, MAX_ARGUMENT_BYTES);
    if (arguments.isEmpty()) {
      connection.fail(
          call,
          ERROR + "LimitsExceeded",
          "a call may have at most " + MAX_ARGUMENT_BYTES + " bytes");
      return;
    }
    BusRequest request =
        new BusRequest(connection, call, method.returns(), new BusValues(arguments.get()));
    try {
      method.handler().accept(request);
    } catch (BusValues.Mismatch insideAVariant) {
      request.fail(ERROR + "InvalidArgs", String.valueOf(insideAVariant.getMessage()));
    } catch (RuntimeException bug) {
      request.fail(ERROR + "Failed", "an internal error, which has been logged");
      throw bug;
    }
  }

  private List<BusInterface> interfacesAt(String path) {
    List<BusInterface> found = new ArrayList<>(exported.keySet());
    found.removeIf(served -> !served.path.equals(path));
    if (!found.isEmpty()) {
      found.add(
          new BusInterface(path, PROPERTIES)
              .method("Get", "ss", "v", request -> get(path, request))
              .method("GetAll", "s", "a{sv}", request -> getAll(path, request))
              .method("Set", "ssv", "", BusExports::refuseToSet)
              .signal("PropertiesChanged", "sa{sv}as"));
    }
    found.add(
        new BusInterface(path, "org.freedesktop.DBus.Introspectable")
            .method("Introspect", "", "s", request -> request.reply(introspect(path))));
    return found;
  }

  private void get(String path, BusRequest request) {
    String member = request.arguments().text(1);
    Optional<BusValues.Variant> value =
        propertiesOf(path, request.arguments().text(0)).map(all -> all.get(member));
    if (value.isPresent()) {
      request.reply(value.get());
    } else {
      request.fail(ERROR + "UnknownProperty", path + " has no such property");
    }
  }

  private void getAll(String path, BusRequest request) {
    Optional<Map<String, BusValues.Variant>> all = propertiesOf(path, request.arguments().text(0));
    if (all.isPresent()) {
      request.reply(all.get());
    } else {
      request.fail(ERROR + "UnknownInterface", path + " has no such interface");
    }
  }

  private static void refuseToSet(BusRequest request) {
    request.fail(ERROR + "PropertyReadOnly", "the properties are read-only; call a method");
  }

  /** An empty name stands for the object's first interface. */
  private Optional<Map<String, BusValues.Variant>> propertiesOf(String path, String name) {
    for (BusInterface served : interfacesAt(path)) {
      if (name.isEmpty() || name.equals(served.name)) {
        return Optional.of(served.propertyValues());
      }
    }
    return Optional.empty();
  }

  private String introspect(String path) {
    StringBuilder xml = new StringBuilder("<node>\n");
    interfacesAt(path).forEach(served -> xml.append(served.xml()));
    String prefix = path.equals("/") ? path : path + "/";
    Set<String> children = new TreeSet<>();
    for (BusInterface served : exported.keySet()) {
      if (served.path.startsWith(prefix) && !served.path.equals(path)) {
        children.add(served.path.substring(prefix.length()).split("/", 2)[0]);
      }
    }
    children.forEach(child -> xml.append("<node name=\"" + child + "\"/>\n"));
    return xml + "</node>\n";
  }
}
