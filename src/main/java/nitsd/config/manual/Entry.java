package nitsd.config.manual;

import java.util.List;
import java.util.Optional;
import nitsd.config.Key;
import nitsd.config.Preset;
import nitsd.config.Schema;
import nitsd.config.toml.TomlText;

/** The words about a key that every form of the reference shares. */
final class Entry {
  private Entry() {}

  /** All keys, with NAME where the user chooses one. */
  static List<Key<?>> keys() {
    return Schema.keys().stream()
        .<Key<?>>map(key -> key.isFamily() ? key.of("NAME") : key)
        .toList();
  }

  /** What it is for, and what it allows. */
  static String meaning(Key<?> key) {
    String allowed = key.allowed();
    boolean choice = allowed.contains(" or ");
    return key.description()
        + (choice
            ? " Either " + allowed
            : " " + Character.toUpperCase(allowed.charAt(0)) + allowed.substring(1))
        + ".";
  }

  static Optional<String> laptop(Key<?> key) {
    return key.defaultUnder(Preset.LAPTOP).map(TomlText::value);
  }

  /** The Android preset's default, where it differs. */
  static Optional<String> android(Key<?> key) {
    Optional<String> android = key.defaultUnder(Preset.ANDROID).map(TomlText::value);
    return android.equals(laptop(key)) ? Optional.empty() : android;
  }

  /** The defaults, with each value in backticks. */
  static String defaults(Key<?> key) {
    String none =
        key.sample()
            .map(value -> "none; for example `" + TomlText.value(value) + "`")
            .orElse("none");
    return laptop(key).map(value -> "`" + value + "`").orElse(none)
        + android(key).map(value -> "; android: `" + value + "`").orElse("");
  }
}
