package nitsd.config;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import nitsd.config.toml.TomlText;
import org.jspecify.annotations.Nullable;

/** The values that a key allows. */
sealed interface ValueType<T> {
  /** What TOML4J parsed as this type, or null if it is not allowed. */
  @Nullable T read(Object parsed);

  /** What is allowed, to follow "must be". */
  String allowed();

  /** What to show of a value that {@link #read} refused, to follow "not". */
  default String culprit(Object parsed) {
    return TomlText.value(parsed);
  }

  private static String range(Number min, Number max) {
    return "from " + TomlText.value(min) + " to " + TomlText.value(max);
  }

  record Decimal(double min, double max) implements ValueType<Double> {
    @Override
    public @Nullable Double read(Object parsed) {
      double value = parsed instanceof Number number ? number.doubleValue() : Double.NaN;
      // Adding zero turns -0.0 into 0.0.
      return value >= min && value <= max ? value + 0.0 : null;
    }

    @Override
    public String allowed() {
      return "a number " + range(min, max);
    }
  }

  record Whole(int min, int max) implements ValueType<Integer> {
    @Override
    public @Nullable Integer read(Object parsed) {
      Long value = new Millis(min, max).read(parsed);
      return value == null ? null : value.intValue();
    }

    @Override
    public String allowed() {
      return "a whole number " + range(min, max);
    }
  }

  record Millis(long min, long max) implements ValueType<Long> {
    @Override
    public @Nullable Long read(Object parsed) {
      Double value = new Decimal((double) min, (double) max).read(parsed);
      return value == null || value != Math.rint(value) ? null : value.longValue();
    }

    @Override
    public String allowed() {
      return "a whole number of milliseconds " + range(min, max);
    }
  }

  record Flag() implements ValueType<Boolean> {
    @Override
    public @Nullable Boolean read(Object parsed) {
      return parsed instanceof Boolean flag ? flag : null;
    }

    @Override
    public String allowed() {
      return "true or false";
    }
  }

  record Text() implements ValueType<String> {
    @Override
    public @Nullable String read(Object parsed) {
      return parsed instanceof String text ? text : null;
    }

    @Override
    public String allowed() {
      return "text in quotes";
    }
  }

  record Choice<T>(List<T> choices) implements ValueType<T> {
    @Override
    public @Nullable T read(Object parsed) {
      for (T choice : choices) {
        if (parsed instanceof String text
            && TomlText.word(choice)
                .replace('_', '-')
                .equalsIgnoreCase(text.strip().replace('_', '-'))) {
          return choice;
        }
      }
      return null;
    }

    @Override
    public String allowed() {
      StringBuilder out = new StringBuilder();
      for (int i = 0; i < choices.size(); i++) {
        out.append(i == 0 ? "" : i == choices.size() - 1 ? " or " : ", ");
        out.append(TomlText.value(choices.get(i)));
      }
      return out.toString();
    }
  }

  /** One of the choices, or else a {@link Double}. */
  record ChoiceOrDecimal(Choice<?> choice, Decimal decimal) implements ValueType<Object> {
    @Override
    public @Nullable Object read(Object parsed) {
      return parsed instanceof Number ? decimal.read(parsed) : choice.read(parsed);
    }

    @Override
    public String allowed() {
      return choice.allowed() + ", or " + decimal.allowed();
    }
  }

  record Decimals(Decimal each, boolean rising) implements ValueType<List<Double>> {
    @Override
    public @Nullable List<Double> read(Object parsed) {
      if (!(parsed instanceof List<?> items)) {
        return null;
      }
      List<Double> good = goodStart(items);
      return good.size() == items.size() ? List.copyOf(good) : null;
    }

    private List<Double> goodStart(List<?> items) {
      List<Double> good = new ArrayList<>(items.size());
      double previous = Double.NEGATIVE_INFINITY;
      for (Object item : items) {
        Double value = each.read(item);
        if (value == null || (rising && value <= previous)) {
          break;
        }
        good.add(value);
        previous = value;
      }
      return good;
    }

    @Override
    public String allowed() {
      return "a list of " + (rising ? "rising " : "") + "numbers " + range(each.min, each.max);
    }

    @Override
    public String culprit(Object parsed) {
      if (!(parsed instanceof List<?> items)) {
        return TomlText.value(parsed);
      }
      int at = goodStart(items).size();
      String order =
          each.read(items.get(at)) == null ? "" : " after " + TomlText.value(items.get(at - 1));
      return TomlText.value(items.get(at)) + order + " (item " + (at + 1) + ")";
    }
  }

  record Texts() implements ValueType<List<String>> {
    @Override
    public @Nullable List<String> read(Object parsed) {
      if (!(parsed instanceof List<?> items)) {
        return null;
      }
      List<String> texts = new ArrayList<>(items.size());
      for (Object item : items) {
        if (!(item instanceof String text)) {
          return null;
        }
        texts.add(text);
      }
      return List.copyOf(texts);
    }

    @Override
    public String allowed() {
      return "a list of texts in quotes";
    }
  }

  record Time() implements ValueType<LocalTime> {
    @Override
    public @Nullable LocalTime read(Object parsed) {
      if (!(parsed instanceof String text)) {
        return null;
      }
      // LocalTime.parse would load java.time.format into the daemon, and refuses 7:30.
      String[] parts = text.strip().split(":", -1);
      if (parts.length < 2 || parts.length > 3 || parts[1].length() != 2) {
        return null;
      }
      try {
        int seconds = parts.length == 2 ? 0 : Integer.parseInt(parts[2].split("\\.", 2)[0]);
        return LocalTime.of(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), seconds);
      } catch (NumberFormatException | DateTimeException e) {
        return null;
      }
    }

    @Override
    public String allowed() {
      return "a time of day from 00:00 to 23:59";
    }
  }
}
