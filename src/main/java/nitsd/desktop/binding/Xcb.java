package nitsd.desktop.binding;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A connection to an X server through libxcb, which finds the server, authenticates, and carries
 * requests as bytes. Unlike Xlib it never ends the process: after a fault, replies are just absent.
 */
public final class Xcb implements AutoCloseable {
  private static final int CHECKED = 1;
  private static final int EVENT_BYTES = 32;

  // In words: an xcb_protocol_request_t, then two iovecs for libxcb's own use, then ours.
  private static final int OPCODE = 2;
  private static final int IOVEC = 7;
  private static final int REQUEST = 9;

  private final Pointer connection;
  private final int screen;

  private Xcb(Pointer connection, int screen) {
    this.connection = connection;
    this.screen = screen;
  }

  /** Connects to a display such as {@code :0}. */
  public static Xcb connect(String display) throws IOException {
    int[] screen = {0};
    Xcb xcb;
    try {
      xcb = new Xcb(Library.xcb_connect(display, screen), screen[0]);
    } catch (LinkageError e) {
      throw new IOException("X11 needs libxcb.so.1; install the package libxcb1 or libxcb", e);
    }
    if (xcb.isBroken()) {
      xcb.close();
      throw new IOException(
          "cannot open the X display " + display + "; check DISPLAY and XAUTHORITY");
    }
    return xcb;
  }

  public int descriptor() {
    return Library.xcb_get_file_descriptor(connection);
  }

  public boolean isBroken() {
    return Library.xcb_connection_has_error(connection) != 0;
  }

  public int newId() {
    return Library.xcb_generate_id(connection);
  }

  /** The root window of the display's screen, from the server's greeting. */
  public int rootWindow() {
    Pointer setup = Library.xcb_get_setup(connection);
    long at = 40 + ((setup.getShort(24) + 3) & ~3) + 8L * setup.getByte(29);
    for (int skipped = 0; skipped < screen; skipped++) {
      int depths = setup.getByte(at + 39);
      at += 40;
      for (int depth = 0; depth < depths; depth++) {
        at += 8 + 24L * setup.getShort(at + 2);
      }
    }
    return setup.getInt(at);
  }

  /** Queues a request that has no reply. libxcb fills in its length. An error comes as an event. */
  public void tell(byte[] request) {
    send(request, false);
  }

  /** The reply to a request, or nothing if the server refused it or has gone. */
  public Optional<ByteBuffer> ask(byte[] request) {
    int sequence = send(request, true);
    Pointer reply = sequence == 0 ? null : Library.xcb_wait_for_reply(connection, sequence, null);
    return reply == null ? Optional.empty() : take(reply, EVENT_BYTES + 4 * reply.getInt(4));
  }

  /** Sends what is queued, and returns an event if one has come. */
  public Optional<ByteBuffer> nextEvent() {
    Library.xcb_flush(connection);
    Pointer event = Library.xcb_poll_for_event(connection);
    return event == null ? Optional.empty() : take(event, EVENT_BYTES);
  }

  private int send(byte[] request, boolean hasReply) {
    try (NativeStruct words = new NativeStruct(REQUEST, request)) {
      words.setNumber(0, 1);
      words.at(OPCODE).write(0, new byte[] {request[0], (byte) (hasReply ? 0 : 1)}, 0, 2);
      words.setLink(IOVEC, REQUEST);
      words.setNumber(IOVEC + 1, request.length);
      return Library.xcb_send_request(
          connection, hasReply ? CHECKED : 0, words.at(IOVEC), words.at(0));
    }
  }

  private static Optional<ByteBuffer> take(Pointer allocated, int length) {
    byte[] bytes = allocated.getByteArray(0, length);
    Native.free(Pointer.nativeValue(allocated));
    return Optional.of(ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()));
  }

  @Override
  public void close() {
    Library.xcb_disconnect(connection);
  }

  /** Loaded at the first call, so that a Wayland session needs no libxcb. */
  private static final class Library {
    static {
      Native.register(Library.class, "libxcb.so.1");
    }

    static native Pointer xcb_connect(String display, int[] screen);

    static native int xcb_connection_has_error(Pointer connection);

    static native int xcb_get_file_descriptor(Pointer connection);

    static native Pointer xcb_get_setup(Pointer connection);

    static native int xcb_generate_id(Pointer connection);

    static native int xcb_send_request(
        Pointer connection, int flags, Pointer vector, Pointer request);

    static native @Nullable Pointer xcb_wait_for_reply(
        Pointer connection, int sequence, @Nullable Pointer error);

    static native @Nullable Pointer xcb_poll_for_event(Pointer connection);

    static native void xcb_flush(Pointer connection);

    static native void xcb_disconnect(Pointer connection);
  }
}
