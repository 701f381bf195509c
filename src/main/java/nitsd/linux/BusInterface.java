package nitsd.linux;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One interface of an object that we serve, as a table. Calls, {@code Get}, {@code GetAll}, {@code
 * PropertiesChanged} and {@code Introspect} are all made from it. Properties are read-only.
 */
public final class BusInterface {
  record Method(String takes, String returns, Consumer<BusRequest> handler) {}

  record Property(String signature, Supplier<?> value) {}

  final String path;
  final String name;
  final Map<String, Method> methods = new LinkedHashMap<>();
  final Map<String, Property> properties = new LinkedHashMap<>();
  final Map<String, String> signals = new LinkedHashMap<>();

  public BusInterface(String path, String name) {
    this.path = path;
    this.name = name;
  }

  /** The handler gets only calls with the signature {@code takes}, and must answer each. */
  public BusInterface method(
      String member, String takes, String returns, Consumer<BusRequest> handler) {
    methods.put(member, new Method(takes, returns, handler));
    return this;
  }

  public BusInterface property(String member, String signature, Supplier<?> value) {
    properties.put(member, new Property(signature, value));
    return this;
  }

  public BusInterface signal(String member, String signature) {
    signals.put(member, signature);
    return this;
  }

  Map<String, BusValues.Variant> propertyValues() {
    Map<String, BusValues.Variant> values = new LinkedHashMap<>();
    properties.forEach(
        (member, property) ->
            values.put(
                member, new BusValues.Variant(property.signature(), property.value().get())));
    return values;
  }

  /** This interface's element in the introspection format. */
  String xml() {
    StringBuilder xml = new StringBuilder("<interface name=\"" + name + "\">\n");
    methods.forEach(
        (member, method) ->
            xml.append("<method name=\"" + member + "\">")
                .append(arguments(method.takes(), " direction=\"in\""))
                .append(arguments(method.returns(), " direction=\"out\""))
                .append("</method>\n"));
    signals.forEach(
        (member, signature) ->
            xml.append("<signal name=\"" + member + "\">")
                .append(arguments(signature, ""))
                .append("</signal>\n"));
    properties.forEach(
        (member, property) ->
            xml.append("<property name=\"" + member + "\" type=\"" + property.signature())
                .append("\" access=\"read\"/>\n"));
    return xml + "</interface>\n";
  }

  private static String arguments(String signature, String direction) {
    StringBuilder xml = new StringBuilder();
    int start = 0;
    while (start < signature.length()) {
      int end = BusCodec.endOfType(signature, start);
      xml.append("<arg type=\"" + signature.substring(start, end) + "\"" + direction + "/>");
      start = end;
    }
    return xml.toString();
  }
}
