package nitsd.desktop.x11;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import nitsd.desktop.binding.Xcb;

/**
 * The core X protocol, as far as we speak it. A request is a row of 32-bit words, in which smaller
 * fields are packed little-endian.
 */
final class X11Protocol {
  static final int INTEGER = 19;

  /** Where the variable part of a reply starts. */
  static final int REPLY_DATA = 32;

  private static final byte[] NOTHING = {};
  private static final int CHANGE_WINDOW_ATTRIBUTES = 2;
  private static final int INTERN_ATOM = 16;
  private static final int CHANGE_PROPERTY = 18;
  private static final int DELETE_PROPERTY = 19;
  private static final int GET_PROPERTY = 20;
  private static final int GET_INPUT_FOCUS = 43;
  private static final int QUERY_EXTENSION = 98;
  private static final int EVENT_MASK = 1 << 11;
  private static final int PROPERTY_CHANGE_MASK = 1 << 22;
  private static final int MAX_PROPERTY_WORDS = 1 << 17;

  private final Xcb xcb;
  private final int root;
  private final Map<String, Integer> atoms = new HashMap<>();

  /** The numbers that this server gave to an extension. */
  record Extension(int opcode, int firstEvent) {}

  X11Protocol(Xcb xcb) {
    this.xcb = xcb;
    root = xcb.rootWindow();
  }

  int root() {
    return root;
  }

  int newId() {
    return xcb.newId();
  }

  Optional<ByteBuffer> ask(int major, int minor, int... words) {
    return xcb.ask(request(major, minor, NOTHING, words));
  }

  void tell(int major, int minor, int... words) {
    tell(major, minor, NOTHING, words);
  }

  /** The tail goes after the words. */
  void tell(int major, int minor, byte[] tail, int... words) {
    xcb.tell(request(major, minor, tail, words));
  }

  /** Returns once the server has carried out every request. */
  void catchUp() {
    ask(GET_INPUT_FOCUS, 0);
  }

  Optional<Extension> extension(String name) {
    return askByName(QUERY_EXTENSION, name)
        .filter(reply -> reply.get(8) != 0)
        .map(reply -> new Extension(reply.get(9) & 0xff, reply.get(10) & 0xff));
  }

  int atom(String name) {
    return atoms.computeIfAbsent(
        name, unused -> askByName(INTERN_ATOM, name).map(reply -> reply.getInt(8)).orElse(0));
  }

  /** The value of a window's property, which is empty if either is missing. */
  byte[] property(int window, String name) {
    return value(ask(GET_PROPERTY, 0, window, atom(name), 0, 0, MAX_PROPERTY_WORDS));
  }

  /** Sets a property of the root window. An empty value deletes it. */
  void setRootProperty(String name, byte[] value) {
    if (value.length == 0) {
      tell(DELETE_PROPERTY, 0, root, atom(name));
    } else {
      tell(CHANGE_PROPERTY, 0, value, root, atom(name), INTEGER, Byte.SIZE, value.length);
    }
  }

  void watchRootProperties() {
    tell(CHANGE_WINDOW_ATTRIBUTES, 0, root, EVENT_MASK, PROPERTY_CHANGE_MASK);
  }

  /** The bytes in a reply about a window's or an output's property. */
  static byte[] value(Optional<ByteBuffer> reply) {
    return reply
        .map(r -> slice(r, REPLY_DATA, r.get(1) / Byte.SIZE * r.getInt(16)))
        .orElse(NOTHING);
  }

  static byte[] slice(ByteBuffer reply, int from, int length) {
    byte[] bytes = new byte[length];
    reply.get(from, bytes);
    return bytes;
  }

  static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  static int padded(int length) {
    return (length + 3) & ~3;
  }

  private Optional<ByteBuffer> askByName(int opcode, String name) {
    return xcb.ask(request(opcode, 0, name.getBytes(US_ASCII), name.length()));
  }

  private static byte[] request(int major, int minor, byte[] tail, int... words) {
    byte[] bytes = new byte[4 + 4 * words.length + padded(tail.length)];
    ByteBuffer request = wrap(bytes).putInt(major | (minor << 8));
    for (int word : words) {
      request.putInt(word);
    }
    request.put(tail);
    return bytes;
  }
}
