package nitsd.linux;

/** One interface of one object of a D-Bus service. */
public record BusObject(String service, String path, String interfaceName) {
  /** The bus itself. */
  public static final BusObject DRIVER =
      new BusObject("org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus");

  /** The same object's standard interface for properties. */
  public BusObject properties() {
    return new BusObject(service, path, "org.freedesktop.DBus.Properties");
  }

  /** A call that takes no arguments. */
  public BusCall method(String member) {
    return method(member, "");
  }

  /** A call whose arguments fit the signature, in the types that {@link BusValues} lists. */
  public BusCall method(String member, String signature, Object... arguments) {
    return new BusCall(this, member, signature, BusValues.of(arguments));
  }

  /** A call that is answered with the property's value. */
  public BusCall get(String property) {
    return properties().method("Get", "ss", interfaceName, property);
  }

  /** A call that is answered with a dictionary of all properties. */
  public BusCall getAll() {
    return properties().method("GetAll", "s", interfaceName);
  }

  public BusCall set(String property, String signature, Object value) {
    return properties()
        .method("Set", "ssv", interfaceName, property, new BusValues.Variant(signature, value));
  }
}
