package nitsd.config.toml;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/** Rewrites the values that have no quotes or brackets: numbers, booleans and times of day. */
final class BareValues {
  private static final int MAX_LENGTH = 100;
  private static final int DIGITS_IN_A_LONG = 18;

  private BareValues() {}

  /** In a list, every number gets a decimal point, since TOML4J refuses {@code [0, 2.5]}. */
  static String rewrite(Cursor in, boolean inList) {
    StringBuilder letters = new StringBuilder();
    while (!ends(in.peek()) && letters.length() <= MAX_LENGTH) {
      letters.append(in.next());
    }
    String word = letters.toString();
    if (word.isEmpty()) {
      throw in.fault("a value is missing");
    }
    if (word.length() > MAX_LENGTH) {
      throw in.fault("the value is longer than the limit of " + MAX_LENGTH + " characters");
    }
    if (word.equals("true") || word.equals("false")) {
      return word;
    }
    if (isTime(word)) {
      return '"' + word + '"';
    }
    String number = number(word);
    if (number == null) {
      throw in.fault("cannot read " + Printable.quoted(word) + hint(word));
    }
    boolean whole = number.indexOf('.') < 0;
    return whole && (inList || number.length() > DIGITS_IN_A_LONG) ? number + ".0" : number;
  }

  private static boolean ends(char c) {
    return c == Cursor.END || Cursor.isSpace(c) || "\n,]}#".indexOf(c) >= 0;
  }

  private static boolean isTime(String word) {
    int colon = word.indexOf(':');
    return (colon == 1 || colon == 2) && isDigits(word.replace(":", "").replace(".", ""), 10);
  }

  private static @Nullable String number(String word) {
    int radix = word.length() > 2 && word.charAt(0) == '0' ? radix(word.charAt(1)) : 10;
    if (radix != 10) {
      String digits = word.substring(2);
      return isDigits(digits, radix)
          ? new BigInteger(digits.replace("_", ""), radix).toString()
          : null;
    }
    int e = Math.max(word.indexOf('e'), word.indexOf('E'));
    if (e < 0) {
      return isDecimal(word) ? word : null;
    }
    if (!isDecimal(word.substring(0, e)) || !isDigits(unsigned(word.substring(e + 1)), 10)) {
      return null;
    }
    // TOML4J multiplies by a power of ten, which can be off in the last digit.
    double value = Double.parseDouble(word.replace("_", ""));
    return Double.isFinite(value) ? BigDecimal.valueOf(value).toPlainString() : null;
  }

  private static int radix(char letter) {
    return switch (letter) {
      case 'x' -> 16;
      case 'o' -> 8;
      case 'b' -> 2;
      default -> 10;
    };
  }

  private static boolean isDecimal(String word) {
    String digits = unsigned(word);
    int point = digits.indexOf('.');
    String whole = point < 0 ? digits : digits.substring(0, point);
    return isDigits(whole, 10)
        && (whole.length() == 1 || whole.charAt(0) != '0')
        && (point < 0 || isDigits(digits.substring(point + 1), 10));
  }

  private static String unsigned(String word) {
    return word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word;
  }

  private static boolean isDigits(String text, int radix) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean separator = c == '_' && i > 0 && i < text.length() - 1 && text.charAt(i - 1) != '_';
      if (!separator && (c > 0x7f || Character.digit(c, radix) < 0)) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static String hint(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    char first = unsigned(word + " ").charAt(0);
    if (lower.equals("true") || lower.equals("false")) {
      return "; write " + lower + " in lower case";
    } else if (first >= 0x2018 && first <= 0x201e) {
      return "; use straight quotes, not curly ones";
    } else if (first == '.' || word.endsWith(".")) {
      return "; a decimal point needs a digit on each side";
    } else if (first == '0' && isDigits(unsigned(word), 10)) {
      return "; a number has no leading zeros and no thousands separators";
    } else if (Character.isDigit(first)) {
      return "; write a number without a unit, or text in quotes";
    }
    return Character.isLetter(first) ? "; if it is text, put it in quotes" : "";
  }
}
