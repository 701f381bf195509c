package nitsd.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import nitsd.text.BadInput;
import nitsd.text.Encoding;
import nitsd.text.InputFiles;
import org.jspecify.annotations.Nullable;

/** A stream's lines, whatever its encoding and line ends. It never waits for more than one. */
final class Lines {
  /** The longest real line is a recording's, with a full profile. */
  static final int MAX_LENGTH = 1 << 18;

  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final String file;
  private final InputStream bytes;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder partial = new StringBuilder();
  private final Deque<Line> putBack = new ArrayDeque<>();
  private @Nullable Reader reader;
  private int at;
  private int end;
  private long count;
  private boolean afterReturn;

  Lines(String file, InputStream bytes) {
    this.file = file;
    this.bytes = bytes;
  }

  /** The next line, or null at the end. */
  @Nullable Line next() {
    if (!putBack.isEmpty()) {
      return putBack.pop();
    }
    partial.setLength(0);
    while (end >= 0 && (at < end || fill())) {
      if (afterReturn && buffer[at] == '\n') {
        at++;
      }
      afterReturn = false;
      int start = at;
      at = lineEnd(buffer, start, end);
      if (at < end && partial.length() == 0) {
        afterReturn = buffer[at++] == '\r';
        return line(new String(buffer, start, at - 1 - start));
      }
      if (partial.append(buffer, start, at - start).length() > MAX_LENGTH) {
        throw BadInput.at(
            file, count + 1, "the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
      if (at < end) {
        afterReturn = buffer[at++] == '\r';
        return line(partial.toString());
      }
    }
    return partial.length() == 0 ? null : line(partial.toString());
  }

  /** Makes these the next lines again. */
  void putBack(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      putBack.push(lines.get(i));
    }
  }

  private static int lineEnd(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text[i] == '\n' || text[i] == '\r') {
        return i;
      }
    }
    return to;
  }

  private Line line(String text) {
    boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
    return new Line(file, ++count, marked ? text.substring(1) : text);
  }

  private boolean fill() {
    try {
      if (reader == null) {
        reader = open();
      }
      at = 0;
      end = reader.read(buffer);
      return end > 0;
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private Reader open() throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, Encoding.SIGNATURE_BYTES);
    byte[] start = in.readNBytes(Encoding.SIGNATURE_BYTES);
    in.unread(start);
    String signature = new String(start, StandardCharsets.ISO_8859_1);
    if (signature.startsWith("PK\3\4") || signature.startsWith("\320\317\21\340")) {
      throw new BadInput(file + ": this is a workbook or an archive; save the sheet as CSV");
    }
    if (signature.startsWith("\37\213")) {
      throw new BadInput(file + ": this is compressed; use: zcat FILE | nitsd replay -");
    }
    return new InputStreamReader(in, Encoding.of(start));
  }
}
