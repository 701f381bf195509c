package nitsd.device.sensor;

/** Turns the text of a sensor's file into a number, without allocating. */
final class ReadingParser {
  private ReadingParser() {}

  /**
   * The number on the last line that is not blank, or NaN if that line holds anything else. Of a
   * pair such as applesmc's {@code (4,0)} it is the larger, since many Macs fill only one side.
   */
  static double parse(byte[] text, int length) {
    int end = length;
    while (end > 0 && blank(text[end - 1])) {
      end--;
    }
    int start = end;
    while (start > 0 && text[start - 1] != '\n') {
      start--;
    }
    if (end == start || text[end - 1] != ')') {
      return decimal(text, start, end);
    }
    int comma = start;
    while (comma < end && text[comma] != ',') {
      comma++;
    }
    return text[start] == '(' && comma < end
        ? Math.max(decimal(text, start + 1, comma), decimal(text, comma + 1, end - 1))
        : Double.NaN;
  }

  private static double decimal(byte[] text, int from, int end) {
    int start = from;
    // Bytes above 127 are negative: a byte-order mark from an editor.
    while (start < end && text[start] <= ' ') {
      start++;
    }
    int exponentAt = start;
    while (exponentAt < end && (text[exponentAt] | ' ') != 'e') {
      exponentAt++;
    }
    double value = plain(text, start, exponentAt);
    return exponentAt == end ? value : value * Math.pow(10, plain(text, exponentAt + 1, end));
  }

  private static double plain(byte[] text, int start, int end) {
    boolean negative = start < end && text[start] == '-';
    boolean signed = negative || (start < end && text[start] == '+');
    double digits = 0;
    double divisor = 0;
    boolean any = false;
    for (int i = signed ? start + 1 : start; i < end; i++) {
      int c = text[i];
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        divisor *= 10;
        any = true;
      } else if (c == '.' && divisor == 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    return any ? (negative ? 0 - digits : digits) / Math.max(divisor, 1) : Double.NaN;
  }

  private static boolean blank(byte c) {
    return c >= 0 && c <= ' ';
  }
}
