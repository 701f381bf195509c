package nitsd.config.android;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/** The values of some overlays by name, the later file winning. What is read counts as used. */
final class Resources {
  private static final int MAX_REFERENCES = 8;

  private final Map<String, Element> byName = new LinkedHashMap<>();
  private final ConfigDraft draft;

  Resources(ConfigDraft draft) {
    this.draft = draft;
  }

  void add(Element root) {
    for (Element element : root.children) {
      String product = element.attribute("product");
      String name = element.attribute("name");
      if (!name.isEmpty()
          && (product.isEmpty() || product.equals("default") || !byName.containsKey(name))) {
        byName.put(name, element);
      }
    }
  }

  /** A number that is not negative: Android writes -1 or -2 for a value that is not set. */
  Optional<Double> number(String name) {
    return find(name).map(element -> element.number(name)).filter(value -> value >= 0);
  }

  Optional<Boolean> flag(String name) {
    return find(name)
        .map(
            element -> {
              if (!element.text().matches("(?i)true|false")) {
                throw element.fault(
                    name + " must be true or false, not " + Printable.quoted(element.text()));
              }
              return Boolean.parseBoolean(element.text());
            });
  }

  /** An array's numbers; empty if it is missing, or refers to a file that was not given. */
  List<Double> numbers(String name) {
    List<Double> numbers = new ArrayList<>();
    for (Element item : find(name).map(array -> array.all("item")).orElse(List.of())) {
      Element value = resolve(name, item);
      if (value == null) {
        return List.of();
      }
      numbers.add(value.number(name));
    }
    return numbers;
  }

  List<String> unusedNames() {
    return byName.entrySet().stream()
        .filter(entry -> !entry.getValue().used)
        .map(Map.Entry::getKey)
        .toList();
  }

  private Optional<Element> find(String name) {
    Element element = byName.get(name);
    return Optional.ofNullable(element == null ? null : resolve(name, element));
  }

  /** Follows references such as {@code @integer/other}. */
  private @Nullable Element resolve(String name, Element start) {
    Element element = start;
    for (int i = 0; element != null && i < MAX_REFERENCES; i++) {
      element.used = true;
      String text = element.text();
      if (!text.startsWith("@")) {
        return element;
      }
      element = byName.get(text.substring(text.indexOf('/') + 1));
    }
    if (!start.text().equals("@null")) {
      draft.leaveOut(
          name,
          "it refers to " + Printable.quoted(start.text()) + ", which has no value in these files");
    }
    return null;
  }
}
