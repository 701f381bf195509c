package nitsd.device.monitor;

/** The bytes of DDC/CI's Get and Set of feature 0x10, the brightness. Nothing else is ever sent. */
final class DdcMessages {
  /** A reply has 11 bytes, but some monitors send the first one twice. */
  static final int REPLY_BYTES = 12;

  private static final int MONITOR = 0x6e;
  private static final int HOST = 0x51;
  private static final int HOST_IN_REPLIES = 0x50;
  private static final int LENGTH_MARK = 0x80;
  private static final int GET = 0x01;
  private static final int GET_REPLY = 0x02;
  private static final int SET = 0x03;
  private static final int BRIGHTNESS = 0x10;
  private static final int GET_REPLY_PAYLOAD = 8;

  private DdcMessages() {}

  static byte[] get() {
    return request(GET, BRIGHTNESS);
  }

  static byte[] set(int level) {
    return request(SET, BRIGHTNESS, level >> 8, level);
  }

  /** Reads the {@link #REPLY_BYTES} that answer a Get. */
  static MonitorLevel parseReply(byte[] bytes) throws MonitorException {
    int start = at(bytes, 0) == MONITOR && at(bytes, 1) == MONITOR ? 1 : 0;
    int length = at(bytes, start + 1) - LENGTH_MARK;
    if (at(bytes, start) != MONITOR
        || (length != 0 && length != GET_REPLY_PAYLOAD)
        || checksum(HOST_IN_REPLIES, bytes, start, length + 3) != 0) {
      throw new MonitorException(
          isBlank(bytes) ? MonitorProblem.NO_ANSWER : MonitorProblem.GARBLED);
    }
    if (length == 0) {
      throw new MonitorException(MonitorProblem.BUSY);
    }
    int payload = start + 2;
    // Another program's question may have been answered in place of ours.
    if (at(bytes, payload) != GET_REPLY || at(bytes, payload + 2) != BRIGHTNESS) {
      throw new MonitorException(MonitorProblem.GARBLED);
    }
    int max = at(bytes, payload + 4) << 8 | at(bytes, payload + 5);
    int level = at(bytes, payload + 6) << 8 | at(bytes, payload + 7);
    if (at(bytes, payload + 1) != 0 || max == 0) {
      throw new MonitorException(MonitorProblem.UNSUPPORTED);
    }
    if (level > max) {
      throw new MonitorException(MonitorProblem.GARBLED);
    }
    return new MonitorLevel(level, max);
  }

  private static byte[] request(int... payload) {
    byte[] bytes = new byte[payload.length + 3];
    bytes[0] = HOST;
    bytes[1] = (byte) (LENGTH_MARK + payload.length);
    for (int i = 0; i < payload.length; i++) {
      bytes[2 + i] = (byte) payload[i];
    }
    bytes[bytes.length - 1] = (byte) checksum(MONITOR, bytes, 0, bytes.length - 1);
    return bytes;
  }

  private static int checksum(int address, byte[] bytes, int start, int count) {
    int sum = address;
    for (int i = start; i < start + count; i++) {
      sum ^= at(bytes, i);
    }
    return sum;
  }

  /** A bus on which nothing speaks reads as all zeros or all ones. */
  private static boolean isBlank(byte[] bytes) {
    boolean blank = bytes[0] == 0 || bytes[0] == -1;
    for (byte each : bytes) {
      blank &= each == bytes[0];
    }
    return blank;
  }

  private static int at(byte[] bytes, int index) {
    return Byte.toUnsignedInt(bytes[index]);
  }
}
