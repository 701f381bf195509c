package nitsd.config.android;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nitsd.config.Config;
import nitsd.config.Key;
import nitsd.config.Preset;
import nitsd.config.manual.TomlLayout;
import nitsd.text.BadInput;
import nitsd.text.Printable;

/** The configuration being written. It takes only what leaves it valid. */
final class ConfigDraft {
  /** Android holds these numbers as floats. */
  private static final MathContext DIGITS = new MathContext(7);

  private static final int MAX_NOTES = 200;
  private static final int MAX_NAME = 100;

  private final Set<String> unmatched = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private Map<Key<?>, Object> values = new LinkedHashMap<>(Map.of(Config.PRESET, Preset.ANDROID));

  /** Sets keys that belong together, or else says why their source was left out. */
  void set(String source, Map<Key<?>, Object> together, Key<?>... displaced) {
    Map<Key<?>, Object> next = new LinkedHashMap<>(values);
    next.keySet().removeAll(List.of(displaced));
    together.forEach((key, value) -> next.put(key, rounded(value)));
    try {
      Config.parse(String.join("\n", TomlLayout.file(next)));
      values = next;
    } catch (BadInput refusal) {
      leaveOut(
          source,
          String.valueOf(refusal.getMessage()).replaceFirst("^\\S+: ", "").replaceFirst(";.*", ""));
    }
  }

  void set(String source, Key<?> key, Object value) {
    set(source, Map.of(key, value));
  }

  boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  /** Whether it says nothing but its preset. */
  boolean isEmpty() {
    return values.size() == 1;
  }

  void leaveOut(String source, String reason) {
    note("Left out " + source + ": " + reason + ".");
  }

  void leaveOutAll(List<String> names) {
    unmatched.addAll(names);
  }

  void note(String sentence) {
    notes.add(Printable.of(sentence));
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(notes.stream().limit(MAX_NOTES).toList());
    if (!unmatched.isEmpty()) {
      List<String> shown =
          unmatched.stream()
              .limit(MAX_NOTES)
              .map(name -> name.length() > MAX_NAME ? name.substring(0, MAX_NAME) : name)
              .toList();
      String more =
          shown.size() < unmatched.size()
              ? ", and " + (unmatched.size() - shown.size()) + " more."
              : ".";
      all.add(0, Printable.of("Left out: " + String.join(", ", shown) + more));
    }
    return all;
  }

  List<String> lines() {
    return TomlLayout.file(values);
  }

  static double round(double number) {
    return BigDecimal.valueOf(number).round(DIGITS).doubleValue();
  }

  private static Object rounded(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(ConfigDraft::rounded).toList();
    }
    return value instanceof Double number && number != Math.rint(number) ? round(number) : value;
  }
}
