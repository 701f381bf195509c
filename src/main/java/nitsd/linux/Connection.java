package nitsd.linux;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One end of a Unix stream socket. It never blocks. */
public final class Connection implements AutoCloseable {
  /** What {@link #read} and {@link #write} give once the other end has gone. */
  public static final int ENDED = -1;

  private static final int MAX_WRITE_BYTES = 16_384;
  private static final int MAX_GROUPS = 1024;

  private final Loop loop;
  private final int uid;
  private final int gid;
  private int @Nullable [] groups;
  private int fd;
  private Loop.@Nullable Watch watch;

  Connection(Loop loop, int fd, int uid, int gid) {
    this.loop = loop;
    this.fd = fd;
    this.uid = uid;
    this.gid = gid;
  }

  /** Connects to a listener, or throws if there is none or its queue is full. */
  public static Connection to(Loop loop, Path path) throws IOException {
    Kernel kernel = loop.kernel();
    int fd = kernel.socket(UnixAddress.AF_UNIX, UnixAddress.SOCK_STREAM, 0);
    int[] peer = new int[3];
    int result = fd < 0 ? fd : UnixAddress.with(kernel, path, to -> kernel.connect(fd, to));
    result = result < 0 ? result : kernel.peer(fd, peer);
    if (result < 0) {
      kernel.close(fd);
      throw new IOException("cannot connect to " + path + ": " + Errno.describe(result));
    }
    return new Connection(loop, fd, peer[1], peer[2]);
  }

  /** The user at the other end, as the kernel saw them when they connected. */
  public int uid() {
    return uid;
  }

  /**
   * Whether the other end had this group when it connected. Past 1024 groups only its own counts.
   */
  public boolean isInGroup(int wanted) {
    if (groups == null) {
      int[] found = new int[MAX_GROUPS];
      groups = Arrays.copyOf(found, Math.max(0, loop.kernel().peerGroups(fd, found)));
      Arrays.sort(groups);
    }
    return gid == wanted || Arrays.binarySearch(groups, wanted) >= 0;
  }

  /** The descriptor, for calls that this class does not make; -1 once closed. */
  public int descriptor() {
    return fd;
  }

  /** Calls the handler with {@link Loop}'s events: at first for input, errors and hang-ups. */
  public void onReady(IntConsumer handler) {
    if (watch != null) {
      watch.cancel();
    }
    watch = fd < 0 ? null : loop.watch(fd, Loop.IN, handler);
  }

  /** Chooses what else than errors and hang-ups wakes the handler. */
  public void want(boolean input, boolean roomToWrite) {
    if (watch != null) {
      watch.want((input ? Loop.IN : 0) | (roomToWrite ? Loop.OUT : 0));
    }
  }

  /** The number of bytes read, which may be 0, or {@link #ENDED}. */
  public int read(byte[] into) {
    int count = fd < 0 ? 0 : loop.kernel().read(fd, into);
    return count > 0 ? count : Errno.isTransient(count) ? 0 : ENDED;
  }

  /** The number of bytes that the kernel took, which may be 0, or {@link #ENDED}. */
  public int write(byte[] bytes, int offset, int length) {
    if (fd < 0) {
      return ENDED;
    }
    int taken = 0;
    while (taken < length) {
      int size = Math.min(length - taken, MAX_WRITE_BYTES);
      byte[] part = Arrays.copyOfRange(bytes, offset + taken, offset + taken + size);
      int count = loop.kernel().send(fd, part, size);
      if (count <= 0) {
        return count == 0 || Errno.isTransient(count) ? taken : ENDED;
      }
      taken += count;
    }
    return taken;
  }

  @Override
  public void close() {
    if (watch != null) {
      watch.cancel();
    }
    if (fd >= 0) {
      loop.kernel().close(fd);
      fd = -1;
    }
  }
}
