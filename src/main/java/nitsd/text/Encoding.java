package nitsd.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells how a text file was saved from its first bytes. */
public final class Encoding {
  /** How many bytes {@link #of} looks at. */
  public static final int SIGNATURE_BYTES = 4;

  private Encoding() {}

  /**
   * UTF-16 or UTF-32 if a byte-order mark or the zero bytes around a first letter say so, and
   * otherwise UTF-8. Decoding may leave the mark in the text.
   */
  public static Charset of(byte[] start) {
    if (start.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = start[0] & 0xff;
    int second = start[1] & 0xff;
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
      return isZeroPair(start, 2) ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return isZeroPair(start, 0) ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_8;
  }

  private static boolean isZeroPair(byte[] bytes, int at) {
    return bytes.length >= at + 2 && bytes[at] == 0 && bytes[at + 1] == 0;
  }
}
