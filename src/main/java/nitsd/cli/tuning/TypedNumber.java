package nitsd.cli.tuning;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as someone types it, perhaps with a decimal comma or its unit. */
final class TypedNumber {
  /** A comma before three digits might group thousands, so it is not taken. */
  private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{0,9}|,\\d{1,2})?|\\.\\d{1,9})";

  private TypedNumber() {}

  /**
   * The number, if it is one within the range.
   *
   * @param units a pattern for what may follow it
   */
  static OptionalDouble number(String text, String units, double min, double max) {
    Matcher typed = Pattern.compile("(?i)" + NUMBER + " ?(?:" + units + ")?").matcher(text.strip());
    double value =
        typed.matches() ? Double.parseDouble(typed.group(1).replace(',', '.')) : Double.NaN;
    return value >= min && value <= max ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
