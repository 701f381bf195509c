package nitsd.config.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import nitsd.config.Key;
import nitsd.config.Schema;
import nitsd.config.toml.TomlText;
import nitsd.text.Wrap;

/** Sets keys and values out as a person would in a file. */
public final class TomlLayout {
  public static final int WIDTH = 80;

  private static final Pattern LIST_OF_NUMBERS = Pattern.compile("\\[[^\"]*]");

  private TomlLayout() {}

  /** The keys under their tables' names, each table where its first key stands. */
  public static Map<String, List<Key<?>>> byTable(List<Key<?>> keys) {
    Map<String, List<Key<?>>> tables = new LinkedHashMap<>();
    for (Key<?> key : keys) {
      tables.computeIfAbsent(key.table(), table -> new ArrayList<>()).add(key);
    }
    return tables;
  }

  /** A file that sets these keys, under their tables, in the order of the reference. */
  public static List<String> file(Map<Key<?>, Object> values) {
    List<Key<?>> keys = new ArrayList<>(values.keySet());
    List<Key<?>> order = Schema.keys();
    keys.sort(
        Comparator.comparingInt(key -> order.contains(key) ? order.indexOf(key) : order.size()));
    List<String> lines = new ArrayList<>();
    byTable(keys)
        .forEach(
            (table, members) -> {
              lines.addAll(table.isEmpty() ? List.of("") : List.of("", "[" + table + "]"));
              for (Key<?> key : members) {
                lines.addAll(assignment(key.lastName(), Objects.requireNonNull(values.get(key))));
              }
            });
    return lines;
  }

  /** One line, or several for a long list of numbers. */
  public static List<String> assignment(String name, Object value) {
    return assignment(name, value, WIDTH);
  }

  public static List<String> assignment(String name, Object value, int width) {
    String text = TomlText.value(value);
    if (name.length() + text.length() + 4 <= width || !LIST_OF_NUMBERS.matcher(text).matches()) {
      return List.of(name + " = " + text);
    }
    List<String> lines = new ArrayList<>(List.of(name + " = ["));
    for (String items : Wrap.lines(text.substring(1, text.length() - 1) + ",", width - 3)) {
      lines.add("  " + items);
    }
    lines.add("]");
    return lines;
  }

  public static List<String> comment(String text) {
    return Wrap.lines(text, WIDTH - 2).stream().map(line -> "# " + line).toList();
  }
}
