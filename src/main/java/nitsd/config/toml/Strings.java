package nitsd.config.toml;

/** Rewrites each of TOML's four kinds of string as the plain kind in double quotes. */
final class Strings {
  private final Cursor in;
  private final StringBuilder out = new StringBuilder("\"");

  private Strings(Cursor in) {
    this.in = in;
  }

  static boolean startsAt(Cursor in) {
    return in.peek() == '"' || in.peek() == '\'';
  }

  static String rewrite(Cursor in) {
    return new Strings(in).read();
  }

  private String read() {
    int line = in.line();
    char quote = in.peek();
    String triple = String.valueOf(quote).repeat(3);
    boolean multiline = in.sees(triple);
    String fence = multiline ? triple : String.valueOf(quote);
    skip(fence.length());
    if (multiline) {
      in.take('\n');
    }
    while (!in.sees(fence) || (multiline && in.sees(triple + quote))) {
      char c = in.next();
      if (c == Cursor.END || (c == '\n' && !multiline)) {
        throw in.faultAt(line, "the text has no closing " + fence);
      } else if (c == '\\' && quote == '"') {
        escape(multiline);
      } else {
        append(c);
      }
      if (out.length() > TomlLimits.TEXT_LENGTH + 1) {
        throw in.faultAt(
            line, "the text is longer than the limit of " + TomlLimits.TEXT_LENGTH + " characters");
      }
    }
    skip(fence.length());
    return out.append('"').toString();
  }

  private void skip(int count) {
    for (int i = 0; i < count; i++) {
      in.next();
    }
  }

  private void escape(boolean multiline) {
    if (multiline && (in.peek() == '\n' || Cursor.isSpace(in.peek()))) {
      do {
        in.skipSpaces();
      } while (in.take('\n'));
      return;
    }
    int line = in.line();
    char c = in.next();
    switch (c) {
      case 'b', 't', 'n', 'f', 'r' -> out.append('\\').append(c);
      case '"', '\\' -> append(c);
      case 'u' -> append(codePoint(4));
      case 'U' -> append(codePoint(8));
      default ->
          throw in.faultAt(line, "a backslash in double quotes must be doubled, as in \"a\\\\b\"");
    }
  }

  private int codePoint(int digits) {
    int line = in.line();
    long value = 0;
    for (int i = 0; i < digits && value >= 0; i++) {
      int digit = Character.digit(in.next(), 16);
      value = digit < 0 ? -1 : value * 16 + digit;
    }
    if (value <= 0 || value > Character.MAX_CODE_POINT || (value >= 0xd800 && value <= 0xdfff)) {
      throw in.faultAt(line, "the escape needs " + digits + " hex digits that name a character");
    }
    return (int) value;
  }

  private void append(int c) {
    switch (c) {
      case '\\' -> out.append(Toml4j.BACKSLASH);
      case '"' -> out.append("\\\"");
      case 0xfffd ->
          throw in.fault("the text is in an unknown character set; save the file as UTF-8");
      default -> out.appendCodePoint(c);
    }
  }
}
