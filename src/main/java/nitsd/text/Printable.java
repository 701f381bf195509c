package nitsd.text;

/** Keeps outside text from forging log lines or steering a terminal. */
public final class Printable {
  private static final int MAX_QUOTED_LENGTH = 60;

  private Printable() {}

  /** The text on one line, with a question mark for each control or direction character. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      safe.append(steers(c) ? '?' : c);
    }
    return safe.toString();
  }

  /** The start of the text, made printable. */
  public static String brief(String text, int maxLength) {
    return of(text.substring(0, Math.min(text.length(), maxLength)));
  }

  /** The text in quotes, cut short enough for a message. */
  public static String quoted(String text) {
    boolean fits = text.length() <= MAX_QUOTED_LENGTH;
    return '"' + of(fits ? text : text.substring(0, MAX_QUOTED_LENGTH) + "...") + '"';
  }

  private static boolean steers(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
