package nitsd.device.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * An open evdev node. It is read only after the kernel has agreed to hold back all other events.
 */
final class EvdevNode {
  static final int EV_SYN = 0;
  static final int EV_KEY = 1;
  static final int EV_REL = 2;
  static final int EV_SW = 5;
  static final int SYN_REPORT = 0;
  static final int SYN_DROPPED = 3;
  static final int KEY_COUNT = 0x300;

  private static final int EVIOCSCLOCKID = 0x400445a0;
  private static final byte[] CLOCK_MONOTONIC = {1, 0, 0, 0};
  private static final int S_IFMT = 0xf000;
  private static final int S_IFIFO = 0x1000;
  private static final int EVENTS_AT_ONCE = 32;

  /** A FIFO can deliver a record in parts. A part that waits longer than this was rubbish. */
  private static final long PART_LIFE_MS = 500;

  interface Listener {
    void event(int type, int code, int value);

    /** The device has stopped working. */
    void failed();
  }

  private final Loop loop;
  private final Kernel kernel;
  private final Path path;
  private final Listener listener;
  private final byte[] buffer;
  private final ByteBuffer event;
  private Loop.@Nullable Watch watch;
  private String identity = "";
  private int fd = -1;
  private long lastReadMs;
  private boolean fifo;

  EvdevNode(Loop loop, Path path, Listener listener) {
    this.loop = loop;
    this.path = path;
    this.listener = listener;
    kernel = loop.kernel();
    // An input_event is two longs of time, even where time_t is wider, then type, code and value.
    event = ByteBuffer.allocate(2 * kernel.longBytes() + 8).order(ByteOrder.LITTLE_ENDIAN);
    buffer = new byte[EVENTS_AT_ONCE * event.capacity()];
  }

  /**
   * Opens it, letting through only these codes of these types. Returns what went wrong, or null.
   */
  @Nullable String open(Sysfs sysfs, Map<Integer, BitSet> wanted) {
    boolean real = sysfs.root().isReal();
    identity = Sysfs.identity(path);
    // Being one of a FIFO's writers keeps it from hanging up whenever another leaves.
    fd = kernel.open(path, Kernel.O_NONBLOCK | (real ? Kernel.O_RDONLY : Kernel.O_RDWR));
    if (fd < 0) {
      return Errno.describe(fd);
    }
    int masked = mask(wanted);
    // An emulator such as qemu-user gives ENOSYS for an ioctl that it does not know.
    boolean unknownCall = masked == -Errno.ENOTTY || masked == -Errno.ENOSYS;
    fifo = unknownCall && !real && isFifo(path);
    if (masked < 0 && !fifo) {
      kernel.close(fd);
      return "the kernel would not keep typing from us (" + Errno.describe(masked) + ")";
    }
    watch = loop.watch(fd, Loop.IN, events -> read());
    return null;
  }

  private static boolean isFifo(Path node) {
    try {
      return ((Integer) Files.getAttribute(node, "unix:mode") & S_IFMT) == S_IFIFO;
    } catch (IOException e) {
      return false;
    }
  }

  private int mask(Map<Integer, BitSet> wanted) {
    BitSet types = new BitSet();
    types.set(EV_SYN);
    wanted.keySet().forEach(types::set);
    // The mask of type 0 is of whole types. It stops EV_MSC, whose scan codes would tell of typing.
    int result = kernel.maskEvents(fd, EV_SYN, Arrays.copyOf(types.toByteArray(), Long.BYTES));
    for (int type = types.nextSetBit(1);
        type >= 0 && result >= 0;
        type = types.nextSetBit(type + 1)) {
      int bytes = type == EV_KEY ? KEY_COUNT / Byte.SIZE : Long.BYTES;
      BitSet codes = wanted.getOrDefault(type, new BitSet());
      result = kernel.maskEvents(fd, type, Arrays.copyOf(codes.toByteArray(), bytes));
    }
    // A change of clock makes the kernel discard, unread, what was typed before the masks.
    return result < 0 ? result : kernel.ioctl(fd, EVIOCSCLOCKID, CLOCK_MONOTONIC.clone());
  }

  Path path() {
    return path;
  }

  /** Whether it is a FIFO that stands in for a device. */
  boolean isStandIn() {
    return fifo;
  }

  /** Whether the path still leads to the node that we opened. */
  boolean isCurrent() {
    return identity.equals(Sysfs.identity(path));
  }

  /** The stamp of the event that is being reported, on the loop's clock. */
  long stampMs() {
    return event.getInt(0) * 1000L + event.getInt(kernel.longBytes()) / 1000;
  }

  int ioctl(int request, byte[] argument) {
    return kernel.ioctl(fd, request, argument);
  }

  /** Otherwise the kernel keeps the newest events, with their stamps, for a later {@link #read}. */
  void wakeOnEvents(boolean wake) {
    if (watch != null) {
      watch.want(wake ? Loop.IN : 0);
    }
  }

  /** Reports some of what has come, and says whether there may be more. */
  boolean read() {
    int length = watch == null ? -Errno.EAGAIN : kernel.read(fd, buffer);
    if (length <= 0) {
      if (!Errno.isTransient(length)) {
        listener.failed();
      }
      return false;
    }
    if (loop.nowMs() - lastReadMs > PART_LIFE_MS) {
      event.clear();
    }
    lastReadMs = loop.nowMs();
    for (int at = 0; at < length && watch != null; ) {
      int part = Math.min(event.remaining(), length - at);
      event.put(buffer, at, part);
      at += part;
      if (!event.hasRemaining()) {
        int end = event.clear().capacity();
        listener.event(event.getChar(end - 8), event.getChar(end - 6), event.getInt(end - 4));
      }
    }
    return length == buffer.length;
  }

  void close() {
    if (watch != null) {
      watch.cancel();
      watch = null;
      kernel.close(fd);
    }
  }
}
