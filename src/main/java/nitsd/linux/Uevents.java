package nitsd.linux;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The kernel's announcements of devices that come, go or change. It needs no udev. */
public final class Uevents implements AutoCloseable {
  private static final int AF_NETLINK = 16;
  private static final int NETLINK_KOBJECT_UEVENT = 15;
  private static final int MAX_AT_ONCE = 64;

  /** A {@code sockaddr_nl} for group 1, to which only the kernel and root can send. */
  private static final byte[] KERNEL_GROUP = {AF_NETLINK, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0};

  /** One announcement: {@code KEY=value} fields, each after a NUL. */
  public record Event(String text) {
    /** Stands for announcements that did not fit in the socket. */
    public boolean isLoss() {
      return text.isEmpty();
    }

    /** The field's value, or "". */
    public String get(String key) {
      int at = text.indexOf('\0' + key + '=');
      int start = at + key.length() + 2;
      int end = at < 0 ? -1 : text.indexOf('\0', start);
      return at < 0 ? "" : text.substring(start, end < 0 ? text.length() : end);
    }
  }

  private final Loop loop;
  private final Consumer<Event> listener;
  private final byte[] buffer = new byte[4096];
  private Loop.@Nullable Watch watch;
  private int fd = -1;

  public Uevents(Loop loop, Consumer<Event> listener) {
    this.loop = loop;
    this.listener = listener;
  }

  /** Starts listening, unless it already does. Returns 0, or minus an {@link Errno}. */
  public int open() {
    if (watch != null) {
      return 0;
    }
    fd = loop.kernel().socket(AF_NETLINK, UnixAddress.SOCK_DGRAM, NETLINK_KOBJECT_UEVENT);
    int result = fd < 0 ? fd : loop.kernel().bind(fd, KERNEL_GROUP);
    if (result == 0) {
      watch = loop.watch(fd, Loop.IN, events -> drain());
    } else if (fd >= 0) {
      loop.kernel().close(fd);
    }
    return result;
  }

  /** Hands over what is waiting, now. */
  public void drain() {
    for (int i = 0; i < MAX_AT_ONCE && watch != null; i++) {
      int length = loop.kernel().read(fd, buffer);
      if (length <= 0 && length != -Errno.ENOBUFS) {
        if (!Errno.isTransient(length)) {
          watch.rest();
        }
        return;
      }
      listener.accept(
          new Event(new String(buffer, 0, Math.max(0, length), StandardCharsets.ISO_8859_1)));
    }
  }

  @Override
  public void close() {
    if (watch != null) {
      watch.cancel();
      watch = null;
      loop.kernel().close(fd);
    }
  }
}
