package nitsd.device.sensor;

import java.util.Optional;

/**
 * How one channel is stored in a record of an IIO buffer, from text such as {@code le:s12/16>>4}.
 */
record ScanType(boolean bigEndian, boolean signed, int bits, int bytes, int repeat, int shift) {
  private static final int MAX_REPEAT = 16;

  static Optional<ScanType> parse(String text) {
    int slash = text.indexOf('/');
    int arrows = text.indexOf(">>");
    int end = arrows < 0 ? text.length() : arrows;
    int times = text.indexOf('X');
    if (slash < 4 || !(text.startsWith("le:") || text.startsWith("be:"))) {
      return Optional.empty();
    }
    try {
      int storageBits = Integer.parseInt(text, slash + 1, times < 0 ? end : times, 10);
      ScanType type =
          new ScanType(
              text.charAt(0) == 'b',
              Character.toLowerCase(text.charAt(3)) == 's',
              Integer.parseInt(text, 4, slash, 10),
              storageBits / 8,
              times < 0 ? 1 : Integer.parseInt(text, times + 1, end, 10),
              arrows < 0 ? 0 : Integer.parseInt(text, arrows + 2, text.length(), 10));
      return storageBits % 8 == 0 && type.possible() ? Optional.of(type) : Optional.empty();
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  private boolean possible() {
    return bytes <= Long.BYTES
        && bits > 0
        && shift >= 0
        && shift <= bytes * 8 - bits
        && repeat > 0
        && repeat <= MAX_REPEAT;
  }

  int storageBytes() {
    return bytes * repeat;
  }

  long decode(byte[] data, int offset) {
    long word = 0;
    for (int i = 0; i < bytes; i++) {
      word = word << 8 | (data[offset + (bigEndian ? i : bytes - 1 - i)] & 0xff);
    }
    long atTop = word << (Long.SIZE - bits - shift);
    return signed ? atTop >> (Long.SIZE - bits) : atTop >>> (Long.SIZE - bits);
  }
}
