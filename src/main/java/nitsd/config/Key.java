package nitsd.config;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.config.toml.TomlText;
import org.jspecify.annotations.Nullable;

/**
 * One setting: its name, what it allows, its default under each preset, and what it is for.
 *
 * <pre>{@code
 * Key.millis("filter.darken_after_ms", 0, 600_000).byDefault(5000L).android(8000L).doc("...")
 * }</pre>
 *
 * <p>A key without a default is optional, and is read with {@link Config#find}. A {@code *} in the
 * name stands for a name that the user chooses, as in {@code apps.*.scale}: see {@link #of} and
 * {@link Config#names}.
 */
public final class Key<T> {
  static final String ANY_NAME = "*";

  private final List<String> path;
  private final ValueType<T> type;
  private final @Nullable T laptop;
  private final @Nullable T android;
  private final @Nullable T example;
  private final String doc;

  private Key(
      List<String> path,
      ValueType<T> type,
      @Nullable T laptop,
      @Nullable T android,
      @Nullable T example,
      String doc) {
    this.path = path;
    this.type = type;
    this.laptop = laptop;
    this.android = android;
    this.example = example;
    this.doc = doc;
  }

  private static <T> Key<T> named(String name, ValueType<T> type) {
    return new Key<>(List.of(name.split("\\.", -1)), type, null, null, null, "");
  }

  /** Both ends of this and every other range are allowed. */
  public static Key<Double> number(String name, double min, double max) {
    return named(name, new ValueType.Decimal(min, max));
  }

  public static Key<Integer> integer(String name, int min, int max) {
    return named(name, new ValueType.Whole(min, max));
  }

  public static Key<Long> millis(String name, long min, long max) {
    return named(name, new ValueType.Millis(min, max));
  }

  public static Key<Boolean> flag(String name) {
    return named(name, new ValueType.Flag());
  }

  public static Key<String> text(String name) {
    return named(name, new ValueType.Text());
  }

  /** One of some strings or enum constants. A file spells {@code LOW_POWER} as "low-power". */
  public static <T> Key<T> choice(String name, List<T> choices) {
    return named(name, new ValueType.Choice<>(choices));
  }

  /** One of the choices, or a {@link Double} in a range. */
  static Key<Object> choiceOrNumber(String name, List<?> choices, double min, double max) {
    return named(
        name,
        new ValueType.ChoiceOrDecimal(
            new ValueType.Choice<>(choices), new ValueType.Decimal(min, max)));
  }

  /** A list, which may be empty, of numbers in a range. */
  public static Key<List<Double>> numbers(String name, double min, double max) {
    return named(name, new ValueType.Decimals(new ValueType.Decimal(min, max), false));
  }

  /** As {@link #numbers}, and each is greater than the one before. */
  public static Key<List<Double>> risingNumbers(String name, double min, double max) {
    return named(name, new ValueType.Decimals(new ValueType.Decimal(min, max), true));
  }

  public static Key<List<String>> texts(String name) {
    return named(name, new ValueType.Texts());
  }

  public static Key<LocalTime> time(String name) {
    return named(name, new ValueType.Time());
  }

  /** A value for a list of numbers, which spares writing each with a decimal point. */
  public static List<Double> list(double... values) {
    List<Double> list = new ArrayList<>(values.length);
    for (double value : values) {
      list.add(value);
    }
    return List.copyOf(list);
  }

  /** Gives both presets this default. */
  public Key<T> byDefault(T value) {
    return new Key<>(path, type, value, value, example, doc);
  }

  /** Gives the Android preset a default of its own. It follows {@link #byDefault}. */
  public Key<T> android(T value) {
    return new Key<>(path, type, laptop, value, example, doc);
  }

  /** The value that the default file and the manual show for a key that has no default. */
  public Key<T> example(T value) {
    return new Key<>(path, type, laptop, android, value, doc);
  }

  /** Says what the key is for, in whole sentences, without its range or default. */
  public Key<T> doc(String sentences) {
    return new Key<>(path, type, laptop, android, example, sentences);
  }

  /** The member of this family under the user's name. */
  public Key<T> of(String name) {
    List<String> named = new ArrayList<>(path);
    named.set(path.indexOf(ANY_NAME), name);
    return new Key<>(List.copyOf(named), type, laptop, android, example, doc);
  }

  public boolean isFamily() {
    return path.contains(ANY_NAME);
  }

  /** The dotted names of the tables above the key; empty at the top of a file. */
  public String table() {
    return TomlText.path(path.subList(0, path.size() - 1));
  }

  /** The name within its table. */
  public String lastName() {
    return path.get(path.size() - 1);
  }

  /** The dotted name, as a file would spell it. */
  public String name() {
    return TomlText.path(path);
  }

  public List<String> path() {
    return path;
  }

  public Optional<T> defaultUnder(Preset preset) {
    return Optional.ofNullable(preset == Preset.ANDROID ? android : laptop);
  }

  /** Whether a file may give the key this value. */
  public boolean allows(Object value) {
    return type.read(value) != null;
  }

  /** What the key allows, in words that follow "must be". */
  public String allowed() {
    return type.allowed();
  }

  public String description() {
    return doc;
  }

  /** The value to show in an example. */
  public Optional<T> sample() {
    return Optional.ofNullable(laptop != null ? laptop : example);
  }

  ValueType<T> type() {
    return type;
  }

  /** Whether the path is this key's, or that of a table above it. */
  boolean isAtOrUnder(List<String> names) {
    boolean same = names.size() <= path.size();
    for (int i = 0; same && i < names.size(); i++) {
      same = path.get(i).equals(ANY_NAME) || path.get(i).equals(names.get(i));
    }
    return same;
  }

  @Override
  public String toString() {
    return name();
  }
}
