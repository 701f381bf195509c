package nitsd.config.toml;

import com.moandjiezana.toml.Toml;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The one class that names TOML4J, so that a file without values never loads it. */
final class Toml4j {
  /** Stands in for an escaped backslash, which TOML4J misreads before a quote or a letter. */
  static final char BACKSLASH = '\0';

  private Toml4j() {}

  /** One value at a time: TOML4J copies the rest of its input at each value that it meets. */
  static Object parse(String value) {
    return restore(Objects.requireNonNull(new Toml().read("v=" + value + "\n").toMap().get("v")));
  }

  private static Object restore(Object value) {
    if (value instanceof String text) {
      return text.replace(BACKSLASH, '\\');
    }
    if (value instanceof List<?> items) {
      List<Object> restored = new ArrayList<>(items.size());
      for (Object item : items) {
        restored.add(restore(item));
      }
      return restored;
    }
    return value;
  }
}
