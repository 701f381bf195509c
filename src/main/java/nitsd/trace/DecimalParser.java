package nitsd.trace;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import nitsd.trace.Hints.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Numbers with a decimal point or comma, and with or without thousands separators. */
final class DecimalParser {
  private static final int MAX_LENGTH = 400;
  private static final int EXACT_DIGITS = 15;
  private static final Pattern WITH_POINT = grammar("\\.", ",");
  private static final Pattern WITH_COMMA = grammar(",", "\\.");

  private DecimalParser() {}

  private static Pattern grammar(String decimal, String thousands) {
    String grouped = "[1-9]\\d{0,2}([ '’" + thousands + "]\\d{3}){1,6}";
    String fraction = "(" + decimal + "\\d*)?";
    String plain = "(\\d+" + fraction + "|" + decimal + "\\d+)";
    // Nobody groups thousands before an exponent, so the mark in 1.005E+02 is a decimal one.
    return Pattern.compile("[+-]?(" + plain + "([eE][+-]?\\d{1,3})?|" + grouped + fraction + ")");
  }

  /** The finite number that the text is under this mark, if it is one. */
  static OptionalDouble parse(String text, DecimalMark mark) {
    OptionalDouble simple = simple(text, mark == DecimalMark.POINT ? '.' : ',');
    if (simple.isPresent() || text.isEmpty() || text.length() > MAX_LENGTH) {
      return simple;
    }
    boolean point = mark == DecimalMark.POINT;
    if (text.charAt(0) > '9' || !(point ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    String digits = point ? text.replace(",", "") : text.replace(".", "").replace(',', '.');
    double value = Double.parseDouble(digits.replace(" ", "").replace("'", "").replace("’", ""));
    // Adding zero turns -0.0 into 0.0.
    return finite(value + 0.0);
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Nearly every cell is a few digits, which one division reads exactly. */
  private static OptionalDouble simple(String text, char mark) {
    if (text.isEmpty() || text.length() > EXACT_DIGITS || text.charAt(0) == mark) {
      return OptionalDouble.empty();
    }
    long digits = 0;
    long divisor = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        divisor *= 10;
      } else if (c == mark && divisor == 0) {
        divisor = 1;
      } else {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(digits / (double) Math.max(1, divisor));
  }

  static boolean isNumber(String text) {
    return parse(text, DecimalMark.POINT).isPresent() || parse(text, DecimalMark.COMMA).isPresent();
  }

  /** Whether it is like 1,234 or 1.234, which the two marks read differently. */
  static boolean isAmbiguous(String text) {
    int mark = text.length() - 4;
    return mark >= 1
        && mark <= 4
        && (text.charAt(mark) == ',' || text.charAt(mark) == '.')
        && markOf(text) == null
        && !parse(text, DecimalMark.POINT).equals(parse(text, DecimalMark.COMMA));
  }

  /** The only mark under which the text is a number, if there is just one. */
  static @Nullable DecimalMark markOf(String text) {
    boolean point = parse(text, DecimalMark.POINT).isPresent();
    boolean comma = parse(text, DecimalMark.COMMA).isPresent();
    return point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** The text without a unit typed after its number. */
  static String withoutUnit(String text) {
    int end = text.length();
    while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end).trim();
  }
}
