package nitsd.device.monitor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import nitsd.linux.Errno;

/** A monitor's side of DDC/CI. It fails the test at a message that is hasty or not allowed. */
public final class FakeMonitor {
  public enum Fault {
    NONE,
    MUTE,
    BUSY,
    GARBLED,
    DOUBLED,
    UNSUPPORTED,
    DEAF,
    /** It misses every other Set. */
    HARD_OF_HEARING,
    /** It keeps only multiples of 5. */
    ROUNDS,
    REVERTS,
    HANGS
  }

  public final byte[] edid;
  public final int max;
  public final List<Integer> sets = new ArrayList<>();
  public int level;
  public Fault fault = Fault.NONE;
  private long readyAtMs;
  private long revertsAtMs = Long.MAX_VALUE;
  private int oldLevel;

  public FakeMonitor(String model, int serial, int level, int max) {
    edid = edid(0x4d2d, 0x2401, serial, model, "");
    this.level = level;
    this.max = max;
  }

  /** An EDID's first block. An empty text is left out. */
  public static byte[] edid(int maker, int product, int serial, String model, String serialText) {
    ByteBuffer block =
        ByteBuffer.allocate(128).putLong(0x00ffffffffffff00L).putShort((short) maker);
    block.order(ByteOrder.LITTLE_ENDIAN).putShort((short) product).putInt(serial);
    describe(block, 72, 0xfc, model);
    describe(block, 108, 0xff, serialText);
    byte[] bytes = block.array();
    for (int i = 0; i < 127; i++) {
      bytes[127] -= bytes[i];
    }
    return bytes;
  }

  private static void describe(ByteBuffer block, int at, int tag, String text) {
    if (!text.isEmpty()) {
      block.put(at + 3, (byte) tag);
      block.put(at + 5, (text + "\n" + " ".repeat(13)).getBytes(ISO_8859_1), 0, 13);
    }
  }

  /** Each virtual kernel starts its clock at 0. */
  void forgetTime() {
    readyAtMs = 0;
  }

  int write(long nowMs, byte[] bytes) {
    if (!hears(nowMs)) {
      return -Errno.ENXIO;
    }
    int sum = 0x6e;
    for (byte each : bytes) {
      sum ^= each & 0xff;
    }
    boolean set = bytes.length == 7 && bytes[2] == 3;
    if (sum != 0 || bytes[3] != 0x10 || !(set || (bytes.length == 5 && bytes[2] == 1))) {
      throw new AssertionError("neither a Get nor a Set of the brightness");
    }
    readyAtMs = nowMs + (set ? 50 : 40);
    if (set) {
      set(nowMs, (bytes[4] & 0xff) << 8 | (bytes[5] & 0xff));
    }
    return bytes.length;
  }

  private void set(long nowMs, int wanted) {
    sets.add(wanted);
    if (fault == Fault.REVERTS) {
      oldLevel = level;
      revertsAtMs = nowMs + 1000;
    }
    if (fault != Fault.DEAF && (fault != Fault.HARD_OF_HEARING || sets.size() % 2 == 0)) {
      level = fault == Fault.ROUNDS ? wanted / 5 * 5 : wanted;
    }
  }

  int read(long nowMs, byte[] into) {
    if (!hears(nowMs)) {
      return -Errno.ENXIO;
    }
    int result = fault == Fault.UNSUPPORTED ? 1 : 0;
    int[] reply =
        fault == Fault.BUSY
            ? new int[] {0x6e, 0x80}
            : new int[] {0x6e, 0x88, 2, result, 0x10, 0, max >> 8, max, level >> 8, level};
    ByteBuffer out = ByteBuffer.wrap(into);
    if (fault == Fault.DOUBLED) {
      out.put((byte) 0x6e);
    }
    int sum = fault == Fault.GARBLED ? 0x51 : 0x50;
    for (int each : reply) {
      out.put((byte) each);
      sum ^= each;
    }
    out.put((byte) sum);
    return into.length;
  }

  private boolean hears(long nowMs) {
    if (nowMs < readyAtMs) {
      throw new AssertionError("the monitor was given too little time");
    }
    if (nowMs >= revertsAtMs) {
      level = oldLevel;
      revertsAtMs = Long.MAX_VALUE;
    }
    return fault != Fault.MUTE;
  }
}
