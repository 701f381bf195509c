package nitsd.text;

/** Name patterns as in a shell: {@code *} stands for any text and {@code ?} for one character. */
public final class Glob {
  private Glob() {}

  /** Whether the pattern covers the whole text. */
  public static boolean matches(String pattern, String text) {
    int at = 0;
    int star = -1;
    int starEnd = 0;
    int i = 0;
    while (i < text.length()) {
      int wanted = at < pattern.length() ? pattern.charAt(at) : -1;
      if (wanted == '*') {
        star = at++;
        starEnd = i;
      } else if (wanted == '?' || wanted == text.charAt(i)) {
        at++;
        i++;
      } else if (star >= 0) {
        at = star + 1;
        i = ++starEnd;
      } else {
        return false;
      }
    }
    while (at < pattern.length() && pattern.charAt(at) == '*') {
      at++;
    }
    return at == pattern.length();
  }
}
