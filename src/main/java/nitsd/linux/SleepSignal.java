package nitsd.linux;

import com.sun.jna.Pointer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * logind's PrepareForSleep, by sd-bus in our own loop. It never waits for the bus, connects again
 * when the bus restarts, and is silent where there is no bus, logind or libsystemd.
 */
public final class SleepSignal implements AutoCloseable {
  private static final String MANAGER = "org.freedesktop.login1.Manager";
  private static final String MEMBER = "PrepareForSleep";
  private static final String MATCH =
      "type='signal',sender='org.freedesktop.login1',path='/org/freedesktop/login1',interface='"
          + MANAGER
          + "',member='"
          + MEMBER
          + "'";
  private static final long FIRST_RETRY_MS = 1000;
  private static final long LAST_RETRY_MS = 300_000;
  private static final int MAX_AT_ONCE = 32;

  private final Loop loop;
  private final Consumer<Boolean> goingToSleep;
  private final Loop.Timer next;
  private @Nullable Pointer bus;
  private Loop.@Nullable Watch watch;
  private long retryMs = FIRST_RETRY_MS;
  private long connectedAtMs;

  /** The listener gets true before sleep, and false after it or when it has failed. */
  public SleepSignal(Loop loop, Consumer<Boolean> goingToSleep) {
    this.loop = loop;
    this.goingToSleep = goingToSleep;
    next = loop.timer(this::process);
    if (LibSystemd.PRESENT) {
      next.after(0);
    }
  }

  private void connect() {
    long[] address = {0};
    connectedAtMs = loop.nowMs();
    if (LibSystemd.sd_bus_open_system(address) < 0) {
      retry();
      return;
    }
    Pointer opened = new Pointer(address[0]);
    bus = opened;
    int fd = LibSystemd.sd_bus_get_fd(opened);
    if (fd < 0 || LibSystemd.sd_bus_add_match_async(opened, null, MATCH, null, null, null) < 0) {
      retry();
      return;
    }
    watch = loop.watch(fd, Loop.IN, events -> process());
    next.after(0);
  }

  private void process() {
    Pointer open = bus;
    if (open == null) {
      connect();
      return;
    }
    int result = 1;
    for (int i = 0; i < MAX_AT_ONCE && result > 0; i++) {
      long[] message = {0};
      result = LibSystemd.sd_bus_process(open, message);
      if (message[0] != 0) {
        handle(new Pointer(message[0]));
      }
    }
    int events = result < 0 ? result : LibSystemd.sd_bus_get_events(open);
    if (events < 0) {
      retry();
    } else if (result > 0) {
      next.after(0);
    } else if (watch != null) {
      watch.want(events);
    }
  }

  private void handle(Pointer message) {
    int[] start = {0};
    // Anyone can address a signal to us. Only a broadcast has passed our match on its sender.
    boolean genuine =
        LibSystemd.sd_bus_message_is_signal(message, MANAGER, MEMBER) > 0
            && LibSystemd.sd_bus_message_get_destination(message) == null
            && LibSystemd.sd_bus_message_read_basic(message, (byte) 'b', start) > 0;
    LibSystemd.sd_bus_message_unref(message);
    if (genuine) {
      goingToSleep.accept(start[0] != 0);
    }
  }

  private void retry() {
    close();
    if (loop.nowMs() - connectedAtMs > retryMs) {
      retryMs = FIRST_RETRY_MS;
    }
    next.after(retryMs);
    retryMs = Math.min(2 * retryMs, LAST_RETRY_MS);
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
