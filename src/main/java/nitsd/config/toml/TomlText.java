package nitsd.config.toml;

import java.math.BigDecimal;
import java.util.List;
import nitsd.text.EnumNames;
import nitsd.text.Printable;

/** Writes names and values as TOML that reads back the same, and is safe to print. */
public final class TomlText {
  private TomlText() {}

  /** A dotted name, with quotes where a part needs them. */
  public static String path(List<String> names) {
    StringBuilder out = new StringBuilder();
    for (String name : names) {
      boolean bare = !name.isEmpty();
      for (int i = 0; i < name.length(); i++) {
        bare &= isBare(name.charAt(i));
      }
      out.append(out.length() == 0 ? "" : ".").append(bare ? name : quoted(name));
    }
    return out.toString();
  }

  /** A number, boolean, list, enum constant, text or time of day, on one line. */
  public static String value(Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    if (value instanceof List<?> items) {
      StringBuilder out = new StringBuilder("[");
      for (Object item : items) {
        out.append(out.length() == 1 ? "" : ", ").append(value(item));
      }
      return out.append(']').toString();
    }
    return quoted(word(value));
  }

  /** How a file spells a choice: {@code LOW_POWER} is {@code low-power}. */
  public static String word(Object choice) {
    return choice instanceof Enum<?> constant ? EnumNames.of(constant) : choice.toString();
  }

  static boolean isBare(char c) {
    return c == '_' || c == '-' || (c < 0x7f && Character.isLetterOrDigit(c));
  }

  private static String quoted(String text) {
    String printable = Printable.of(text);
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != printable.charAt(i)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }
}
