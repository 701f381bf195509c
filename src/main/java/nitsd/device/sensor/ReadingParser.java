package nitsd.device.sensor;

import java.util.OptionalDouble;

/** Turns the text of a sensor's file into a number. */
final class ReadingParser {
  private ReadingParser() {}

  /**
   * The number on the last line that is not blank, or empty if that line holds anything else. Of a
   * pair such as applesmc's {@code (4,0)} it is the larger, since many Macs fill only one side.
   */
  static OptionalDouble parse(byte[] text, int length) {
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
    if (text[start] != '(' || comma == end) {
      return OptionalDouble.empty();
    }
    OptionalDouble left = decimal(text, start + 1, comma);
    OptionalDouble right = decimal(text, comma + 1, end - 1);
    return left.isPresent() && right.isPresent()
        ? OptionalDouble.of(Math.max(left.getAsDouble(), right.getAsDouble()))
        : OptionalDouble.empty();
  }

  private static OptionalDouble decimal(byte[] text, int from, int end) {
    int start = from;
    // Bytes above 127 are negative: a byte-order mark from an editor.
    while (start < end && text[start] <= ' ') {
      start++;
    }
    int exponentAt = start;
    while (exponentAt < end && (text[exponentAt] | ' ') != 'e') {
      exponentAt++;
    }
    OptionalDouble value = plain(text, start, exponentAt);
    if (exponentAt == end || value.isEmpty()) {
      return value;
    }
    OptionalDouble exponent = plain(text, exponentAt + 1, end);
    return exponent.isEmpty()
        ? exponent
        : OptionalDouble.of(value.getAsDouble() * Math.pow(10, exponent.getAsDouble()));
  }

  private static OptionalDouble plain(byte[] text, int start, int end) {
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
        return OptionalDouble.empty();
      }
    }
    return any
        ? OptionalDouble.of((negative ? 0 - digits : digits) / Math.max(divisor, 1))
        : OptionalDouble.empty();
  }

  private static boolean blank(byte c) {
    return c >= 0 && c <= ' ';
  }
}
