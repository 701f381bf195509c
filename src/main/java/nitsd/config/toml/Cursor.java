package nitsd.config.toml;

import java.util.List;
import nitsd.text.Printable;

/** A place in a file's text. */
final class Cursor {
  /** What {@link #peek} gives past the last character. */
  static final char END = '\0';

  private final String text;
  private int at;
  private int line = 1;
  private List<String> key = List.of();

  Cursor(String text) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    checkLines();
  }

  private void checkLines() {
    int number = 1;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        number++;
        start = i + 1;
      } else if (c == END) {
        throw faultAt(number, "this is not a text file: it holds a zero byte");
      } else if (i - start >= TomlLimits.LINE_LENGTH) {
        throw faultAt(
            number,
            "the line is longer than the limit of " + TomlLimits.LINE_LENGTH + " characters");
      }
    }
  }

  int line() {
    return line;
  }

  /** Names the key that faults are about from here on; empty for none. */
  void within(List<String> path) {
    key = path;
  }

  char peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  char next() {
    char c = peek();
    at++;
    if (c == '\n') {
      line++;
    }
    return c;
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  /** Whether this character comes before the line ends or a comment starts. */
  boolean laterOnLine(char wanted) {
    for (int i = at; i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '#'; i++) {
      if (text.charAt(i) == wanted) {
        return true;
      }
    }
    return false;
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    if (found) {
      next();
    }
    return found;
  }

  /** Passes what looks blank: web pages paste no-break spaces, and joined files bring marks. */
  void skipSpaces() {
    while (isSpace(peek())) {
      at++;
    }
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || (c > 0x7f && Character.isSpaceChar(c)) || isInvisible(c);
  }

  private static boolean isInvisible(char c) {
    return c == 0xfeff || c == 0x200b || c == 0x1a || c == '\f';
  }

  /** Passes spaces and a comment, and tells whether that was all of the line. */
  boolean atEndOfLine() {
    skipSpaces();
    if (peek() == '#') {
      int end = text.indexOf('\n', at);
      at = end < 0 ? text.length() : end;
    }
    return peek() == '\n' || peek() == END;
  }

  void skipBlankLines() {
    while (atEndOfLine() && peek() != END) {
      next();
    }
  }

  /** The rest of the line, quoted for a message. */
  String rest() {
    int from = Math.min(at, text.length());
    int end = text.indexOf('\n', from);
    return Printable.quoted(text.substring(from, end < 0 ? text.length() : end));
  }

  TomlFault fault(String message) {
    return faultAt(line, message);
  }

  TomlFault faultAt(int number, String message) {
    return new TomlFault(number, key, message);
  }
}
