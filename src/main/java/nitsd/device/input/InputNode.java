package nitsd.device.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.policy.BrightnessKey;
import nitsd.policy.KeyPress;
import org.jspecify.annotations.Nullable;

/** An open evdev node. It is read only after the kernel has agreed to hold back all other keys. */
final class InputNode {
  static final int SW_LID = 0;

  private static final int EV_SYN = 0;
  private static final int EV_KEY = 1;
  private static final int EV_SW = 5;
  private static final int SYN_REPORT = 0;
  private static final int SYN_DROPPED = 3;
  private static final int KEY_COUNT = 0x300;
  private static final int REPEAT = 2;
  private static final int EVIOCGSW_8 = 0x8008451b;
  private static final int EVIOCSCLOCKID = 0x400445a0;
  private static final byte[] CLOCK_MONOTONIC = {1, 0, 0, 0};
  private static final int S_IFMT = 0xf000;
  private static final int S_IFIFO = 0x1000;
  private static final int EVENTS_AT_ONCE = 32;

  /** A FIFO can deliver a record in parts. A part that waits longer than this was rubbish. */
  private static final long PART_LIFE_MS = 500;

  /** What a node reports to {@link Inputs}. */
  interface Listener {
    void keyboardLightKey();

    void lidMoved();

    void failed(InputNode node);
  }

  private final Loop loop;
  private final Kernel kernel;
  private final InputDevice device;
  private final InputListener user;
  private final Listener listener;
  private final byte[] buffer;
  private final ByteBuffer event;
  private Loop.@Nullable Watch watch;
  private String identity = "";
  private int fd = -1;
  private long lastReadMs;
  private boolean evdev;
  private boolean dropping;
  private boolean lidShut;

  InputNode(Loop loop, InputDevice device, InputListener user, Listener listener) {
    this.user = user;
    this.loop = loop;
    this.device = device;
    this.listener = listener;
    kernel = loop.kernel();
    // An input_event is two longs of time, even where time_t is wider, then type, code and value.
    event = ByteBuffer.allocate(2 * kernel.longBytes() + 8).order(ByteOrder.LITTLE_ENDIAN);
    buffer = new byte[EVENTS_AT_ONCE * event.capacity()];
  }

  /** Opens and masks the node. Returns what went wrong, or null. */
  @Nullable String open(Sysfs sysfs) {
    boolean real = sysfs.root().isReal();
    identity = Sysfs.identity(device.node());
    // Being one of a FIFO's writers keeps it from hanging up whenever another leaves.
    fd = kernel.open(device.node(), Kernel.O_NONBLOCK | (real ? Kernel.O_RDONLY : Kernel.O_RDWR));
    if (fd < 0) {
      return Errno.describe(fd);
    }
    int masked = mask();
    // An emulator such as qemu-user gives ENOSYS for an ioctl that it does not know.
    boolean unknownCall = masked == -Errno.ENOTTY || masked == -Errno.ENOSYS;
    if (masked < 0 && !(unknownCall && !real && isFifo(device.node()))) {
      kernel.close(fd);
      return "the kernel would not keep typing from us (" + Errno.describe(masked) + ")";
    }
    evdev = masked >= 0;
    watch = loop.watch(fd, Loop.IN, events -> read());
    askLid();
    return null;
  }

  private static boolean isFifo(Path node) {
    try {
      return ((Integer) Files.getAttribute(node, "unix:mode") & S_IFMT) == S_IFIFO;
    } catch (IOException e) {
      return false;
    }
  }

  private int mask() {
    byte[] keys = new byte[KEY_COUNT / Byte.SIZE];
    for (int code = 0; code < KEY_COUNT; code++) {
      if (KeyCodes.brightnessKey(code) != null || KeyCodes.isKeyboardLight(code)) {
        keys[code / Byte.SIZE] |= (byte) (1 << (code % Byte.SIZE));
      }
    }
    // The mask of type 0 is of whole types. It stops EV_MSC, whose scan codes would tell of typing.
    int result = kernel.maskEvents(fd, EV_SYN, bitmap(1 << EV_SYN | 1 << EV_KEY | 1 << EV_SW));
    result = result < 0 ? result : kernel.maskEvents(fd, EV_KEY, keys);
    result = result < 0 ? result : kernel.maskEvents(fd, EV_SW, bitmap(1 << SW_LID));
    // A change of clock makes the kernel discard, unread, what was typed before the masks.
    return result < 0 ? result : kernel.ioctl(fd, EVIOCSCLOCKID, CLOCK_MONOTONIC.clone());
  }

  private static byte[] bitmap(int lowBits) {
    return new byte[] {(byte) lowBits, 0, 0, 0, 0, 0, 0, 0};
  }

  InputDevice device() {
    return device;
  }

  /** Whether the path still leads to the node that we opened. */
  boolean isCurrent() {
    return identity.equals(Sysfs.identity(device.node()));
  }

  boolean lidShut() {
    return lidShut;
  }

  /** When the kernel saw the present event. A FIFO's stamps say nothing. */
  private long stampMs() {
    return evdev ? event.getInt(0) * 1000L + event.getInt(kernel.longBytes()) / 1000 : loop.nowMs();
  }

  /** Only changes are sent, so the state is asked for whenever one may have been missed. */
  void askLid() {
    byte[] switches = new byte[8];
    if (device.lid() && kernel.ioctl(fd, EVIOCGSW_8, switches) >= 0) {
      lidShut = (switches[0] & 1 << SW_LID) != 0;
    }
  }

  private void read() {
    int length = kernel.read(fd, buffer);
    if (length <= 0) {
      if (!Errno.isTransient(length)) {
        listener.failed(this);
      }
      return;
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
        handle(event.getChar(end - 8), event.getChar(end - 6), event.getInt(end - 4));
      }
    }
  }

  private void handle(int type, int code, int value) {
    if (type == EV_SYN && code == SYN_DROPPED) {
      dropping = true;
      askLid();
      listener.lidMoved();
    } else if (dropping) {
      dropping = type != EV_SYN || code != SYN_REPORT;
      askLid();
      listener.lidMoved();
    } else if (type == EV_KEY && (value == 1 || value == REPEAT)) {
      pressed(code, value == REPEAT);
    } else if (type == EV_SW && code == SW_LID) {
      lidShut = value != 0;
      listener.lidMoved();
    }
  }

  private void pressed(int code, boolean repeat) {
    BrightnessKey key = KeyCodes.brightnessKey(code);
    if (key != null) {
      user.key(new KeyPress(key, Sysfs.name(device.node()), repeat, stampMs()));
    } else if (KeyCodes.isKeyboardLight(code)) {
      listener.keyboardLightKey();
    }
  }

  void close() {
    if (watch != null) {
      watch.cancel();
      watch = null;
      kernel.close(fd);
    }
  }
}
