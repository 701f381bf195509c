package nitsd.desktop.wayland;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import nitsd.desktop.binding.SharedFile;
import nitsd.linux.Connection;
import nitsd.linux.Loop;

/** Wayland's framing: an object's id, a size and an opcode, then arguments in 32-bit words. */
final class WaylandProtocol implements AutoCloseable {
  static final int DISPLAY = 1;

  private static final int HEADER_BYTES = 8;
  private static final int DISPLAY_SYNC = 0;
  private static final int PATIENCE_MS = 5000;

  /** What an object does with its events. */
  interface Handler {
    void on(int opcode, ByteBuffer arguments);
  }

  private final Loop loop;
  private final Connection socket;
  private final Runnable lost;
  private final Map<Integer, Handler> objects = new HashMap<>();
  private final byte[] chunk = new byte[4096];

  /** Room for a chunk after the start of the longest message. */
  private final ByteBuffer received = buffer(0x10000 + chunk.length);

  private int lastId = DISPLAY;
  private boolean broken;

  WaylandProtocol(Loop loop, Path path, Runnable lost) throws IOException {
    this.loop = loop;
    this.lost = lost;
    socket = Connection.to(loop, path);
    socket.onReady(events -> read());
  }

  /** The id for a new object. The request that creates it must be the next to be sent. */
  int create(Handler handler) {
    objects.put(++lastId, handler);
    return lastId;
  }

  /** Handles the events of an object that the compositor created. */
  void adopt(int id, Handler handler) {
    objects.put(id, handler);
  }

  /** Sends an object's destructor, and drops the events that are already on their way. */
  void destroy(int id, int opcode) {
    objects.remove(id);
    send(id, opcode);
  }

  void send(int object, int opcode, int... words) {
    byte[] message = frame(object, opcode, words);
    check(socket.write(message, 0, message.length) == message.length);
  }

  /** Sends a request whose only argument is a file with this content. */
  void sendFile(int object, int opcode, byte[] content) {
    check(SharedFile.send(loop.kernel(), socket.descriptor(), frame(object, opcode), content));
  }

  /** Binds a global: the one request of ours that holds a string. */
  int bind(int registry, int global, String type, int version, Handler handler) {
    int id = create(handler);
    ByteBuffer arguments = buffer(16 + ((type.length() + 4) & ~3));
    arguments.putInt(global).putInt(type.length() + 1).put(type.getBytes(UTF_8));
    arguments.position(arguments.capacity() - 8).putInt(version).putInt(id);
    int[] words = new int[arguments.capacity() / 4];
    arguments.rewind().asIntBuffer().get(words);
    send(registry, 0, words);
    return id;
  }

  /** Blocks until the compositor has answered everything so far. False if it does not. */
  boolean catchUp() {
    int callback = lastId + 1;
    send(DISPLAY, DISPLAY_SYNC, create((opcode, arguments) -> objects.remove(callback)));
    long deadlineMs = loop.nowMs() + PATIENCE_MS;
    while (objects.containsKey(callback) && !broken && loop.nowMs() < deadlineMs) {
      loop.kernel().poll(new int[] {socket.descriptor(), Loop.IN}, 1, PATIENCE_MS);
      read();
    }
    return !objects.containsKey(callback);
  }

  /** Reads a string argument. */
  static String string(ByteBuffer arguments) {
    int length = arguments.getInt();
    byte[] padded = new byte[(length + 3) & ~3];
    arguments.get(padded);
    return new String(padded, 0, Math.max(0, length - 1), UTF_8);
  }

  private void read() {
    int count = socket.read(chunk);
    check(count != Connection.ENDED);
    received.put(chunk, 0, Math.max(0, count)).flip();
    try {
      while (!broken && received.remaining() >= HEADER_BYTES) {
        int start = received.position();
        int size = received.getInt(start + 4) >>> 16;
        check(size >= HEADER_BYTES);
        if (broken || size > received.remaining()) {
          break;
        }
        received.position(start + size);
        Handler handler = objects.get(received.getInt(start));
        if (handler != null) {
          ByteBuffer arguments = received.slice(start + HEADER_BYTES, size - HEADER_BYTES);
          handler.on(received.getInt(start + 4) & 0xffff, arguments.order(received.order()));
        }
      }
    } finally {
      received.compact();
    }
  }

  private void check(boolean fine) {
    if (!fine && !broken) {
      close();
      lost.run();
    }
  }

  private static byte[] frame(int object, int opcode, int... words) {
    ByteBuffer message = buffer(HEADER_BYTES + 4 * words.length);
    message.asIntBuffer().put(object).put((message.capacity() << 16) | opcode).put(words);
    byte[] bytes = new byte[message.capacity()];
    message.get(bytes);
    return bytes;
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
  }

  @Override
  public void close() {
    broken = true;
    socket.close();
  }
}
