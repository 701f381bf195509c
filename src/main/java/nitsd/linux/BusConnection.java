package nitsd.linux;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** sd-bus in our own loop. It never waits for the bus, and connects again when that restarts. */
final class BusConnection implements AutoCloseable {
  private static final long FIRST_RETRY_MS = 1000;
  private static final long LAST_RETRY_MS = 300_000;
  private static final int MAX_AT_ONCE = 32;

  /** Hears from the connection. */
  interface Listener {
    void opened();

    /** The message is valid until this returns. */
    void received(Pointer message);

    /** The connection has ended, or could not be made. */
    void lost();
  }

  private final Loop loop;
  private final Optional<String> address;
  private final Listener listener;
  private final Loop.Timer next;
  private @Nullable Pointer bus;
  private Loop.@Nullable Watch watch;
  private long retryMs = FIRST_RETRY_MS;
  private long connectedAtMs;

  /** Connects in the loop's next turn: to the system bus, if there is no address. */
  BusConnection(Loop loop, Optional<String> address, Listener listener) {
    this.loop = loop;
    this.address = address;
    this.listener = listener;
    next = loop.timer(this::process);
    next.after(0);
  }

  /** Queues the call, and returns the cookie that its reply will carry, unless there is no bus. */
  OptionalLong send(BusCall call) {
    Pointer open = bus;
    BusObject to = call.object();
    long[] made = {0};
    if (open == null
        || LibSystemd.sd_bus_message_new_method_call(
                open, made, to.service(), to.path(), to.interfaceName(), call.member())
            < 0) {
      return OptionalLong.empty();
    }
    LibSystemd.sd_bus_message_set_auto_start(new Pointer(made[0]), 0);
    return fillAndSend(open, made[0], call.signature(), call.arguments().values());
  }

  /** Broadcasts a signal, unless there is no bus. */
  void emit(String path, String interfaceName, String member, String signature, List<?> values) {
    Pointer open = bus;
    long[] made = {0};
    if (open != null
        && LibSystemd.sd_bus_message_new_signal(open, made, path, interfaceName, member) >= 0) {
      fillAndSend(open, made[0], signature, values);
    }
  }

  void reply(Pointer call, String signature, List<?> values) {
    long[] made = {0};
    if (awaitsAnswer(call) && LibSystemd.sd_bus_message_new_method_return(call, made) >= 0) {
      fillAndSend(LibSystemd.sd_bus_message_get_bus(call), made[0], signature, values);
    }
  }

  void fail(Pointer call, String name, String text) {
    long[] made = {0};
    long[] error = new long[3];
    LibSystemd.sd_bus_error_set(error, name, BusCodec.terminated(text));
    if (awaitsAnswer(call) && LibSystemd.sd_bus_message_new_method_error(call, made, error) >= 0) {
      fillAndSend(LibSystemd.sd_bus_message_get_bus(call), made[0], "", List.of());
    }
    LibSystemd.sd_bus_error_free(error);
  }

  /** A call may have come over a connection that has ended since. */
  private boolean awaitsAnswer(Pointer call) {
    return LibSystemd.sd_bus_message_get_bus(call).equals(bus)
        && LibSystemd.sd_bus_message_get_expect_reply(call) > 0;
  }

  @CanIgnoreReturnValue
  private OptionalLong fillAndSend(Pointer open, long made, String signature, List<?> values) {
    Pointer message = new Pointer(made);
    try {
      BusCodec.write(message, signature, values);
      long[] cookie = {0};
      next.after(0);
      return LibSystemd.sd_bus_send(open, message, cookie) < 0
          ? OptionalLong.empty()
          : OptionalLong.of(cookie[0]);
    } finally {
      LibSystemd.sd_bus_message_unref(message);
    }
  }

  private void connect() {
    connectedAtMs = loop.nowMs();
    if (!LibSystemd.PRESENT) {
      listener.lost();
      return;
    }
    int fd = open();
    if (fd < 0) {
      retry();
      return;
    }
    watch = loop.watch(fd, Loop.IN, events -> process());
    next.after(0);
    listener.opened();
  }

  /** Returns the descriptor, or minus an errno. */
  private int open() {
    long[] made = {0};
    int result =
        address.isEmpty() ? LibSystemd.sd_bus_open_system(made) : LibSystemd.sd_bus_new(made);
    if (result < 0) {
      return result;
    }
    Pointer opened = new Pointer(made[0]);
    bus = opened;
    if (address.isPresent()) {
      LibSystemd.sd_bus_set_address(opened, BusCodec.terminated(address.get()));
      LibSystemd.sd_bus_set_bus_client(opened, 1);
      result = LibSystemd.sd_bus_start(opened);
    }
    return result < 0 ? result : LibSystemd.sd_bus_get_fd(opened);
  }

  private void process() {
    Pointer open = bus;
    if (open == null) {
      connect();
      return;
    }
    // If a listener throws, the rest of what sd-bus has already read must still be handled.
    next.after(0);
    int result = 1;
    for (int i = 0; i < MAX_AT_ONCE && result > 0; i++) {
      long[] message = {0};
      result = LibSystemd.sd_bus_process(open, message);
      if (message[0] != 0) {
        deliver(new Pointer(message[0]));
      }
      if (bus == null) {
        return;
      }
    }
    int events = result < 0 ? result : LibSystemd.sd_bus_get_events(open);
    if (events < 0) {
      retry();
    } else if (result == 0 && watch != null) {
      next.cancel();
      watch.want(events);
    }
  }

  private void deliver(Pointer message) {
    try {
      listener.received(message);
    } finally {
      LibSystemd.sd_bus_message_unref(message);
    }
  }

  private void retry() {
    close();
    if (loop.nowMs() - connectedAtMs > retryMs) {
      retryMs = FIRST_RETRY_MS;
    }
    next.after(retryMs);
    retryMs = Math.min(2 * retryMs, LAST_RETRY_MS);
    listener.lost();
  }

  @Override
  public void close() {
    next.cancel();
    if (watch != null) {
      watch.cancel();
      watch = null;
    }
    if (bus != null) {
      LibSystemd.sd_bus_close(bus);
      LibSystemd.sd_bus_unref(bus);
      bus = null;
    }
  }
}
