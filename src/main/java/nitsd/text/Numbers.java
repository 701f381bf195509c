package nitsd.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Decimal text without {@code String.format}, which is slow, heavy and follows the locale. */
public final class Numbers {
  private static final long[] POWERS_OF_TEN = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};

  private Numbers() {}

  /** The value with exactly this many decimals, from 0 to 6. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (Math.abs(value) >= 1e12) {
      return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }
    long unit = POWERS_OF_TEN[decimals];
    long scaled = Math.round(Math.abs(value) * unit);
    String whole = (value < 0 && scaled != 0 ? "-" : "") + scaled / unit;
    return decimals == 0 ? whole : whole + "." + Long.toString(unit + scaled % unit).substring(1);
  }

  /** The value with at most this many decimals, and no trailing zeros. */
  public static String upTo(double value, int decimals) {
    String text = fixed(value, decimals);
    if (text.indexOf('.') < 0) {
      return text;
    }
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  /** The value as a person would say it: 0.25, 3.5, 120. */
  public static String brief(double value) {
    double size = Math.abs(value);
    return upTo(value, size < 1 ? 2 : size < 10 ? 1 : 0);
  }
}
