package nitsd.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nitsd.config.toml.TomlText;
import nitsd.text.BadInput;

/** What the user's files set, over a preset's defaults. {@link ConfigFiles} loads and checks it. */
public final class Config {
  public static final Key<Preset> PRESET =
      Key.choice("preset", List.of(Preset.values()))
          .byDefault(Preset.LAPTOP)
          .doc(
              "Supplies the default of every other key. \"laptop\" is tuned for laptops, and"
                  + " \"android\" has Android's filter, defaults and one-point learning. The manual's page android.md lists the differences.");

  /** A value as TOML4J parsed it, known to suit its key. */
  record Entry(Object parsed, Origin origin) {}

  private final Map<List<String>, Entry> entries;
  private final List<String> files;

  /** The entries are in the order in which they were read. */
  Config(Map<List<String>, Entry> entries, List<String> files) {
    this.entries = Collections.unmodifiableMap(entries);
    this.files = List.copyOf(files);
  }

  /** What applies with no file at all. */
  public static Config defaults() {
    return new Config(Map.of(), List.of());
  }

  /**
   * Loads and checks a file's text, under the name {@code config.toml}.
   *
   * @throws BadInput at the first mistake
   */
  public static Config parse(String toml) {
    return new Loader().add("config.toml", toml).finish();
  }

  public Preset preset() {
    return isSet(PRESET) ? get(PRESET) : Preset.LAPTOP;
  }

  /** The user's value or the preset's, of a key that has a default. */
  public <T> T get(Key<T> key) {
    Optional<T> value = find(key);
    if (value.isEmpty()) {
      throw new IllegalStateException(key + " has no default");
    }
    return value.get();
  }

  /** The user's value or the preset's, if there is either. */
  public <T> Optional<T> find(Key<T> key) {
    Entry entry = entries.get(key.path());
    return entry == null
        ? key.defaultUnder(preset())
        : Optional.ofNullable(key.type().read(entry.parsed()));
  }

  /** As {@link #get}, in a new array. */
  public double[] array(Key<List<Double>> key) {
    List<Double> list = get(key);
    double[] values = new double[list.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = list.get(i);
    }
    return values;
  }

  /** Whether a file sets the key. */
  public boolean isSet(Key<?> key) {
    return entries.containsKey(key.path());
  }

  /** Where the key was set; empty if the preset decides. */
  public Optional<Origin> origin(Key<?> key) {
    Entry entry = entries.get(key.path());
    return entry == null ? Optional.empty() : Optional.of(entry.origin());
  }

  /** The names under which the user set any key of this key's family, in the order read. */
  public List<String> names(Key<?> family) {
    int at = family.path().indexOf(Key.ANY_NAME);
    Set<String> names = new LinkedHashSet<>();
    for (List<String> path : entries.keySet()) {
      if (path.size() > at + 1 && family.isAtOrUnder(path.subList(0, at))) {
        names.add(path.get(at));
      }
    }
    return List.copyOf(names);
  }

  /** Every key, with a family's once for each name that the user gave. */
  public List<Key<?>> keys() {
    List<Key<?>> keys = new ArrayList<>();
    for (Key<?> key : Schema.keys()) {
      if (!key.isFamily()) {
        keys.add(key);
        continue;
      }
      for (String name : names(key)) {
        keys.add(key.of(name));
      }
    }
    return keys;
  }

  /** What the files set, as TOML with one key on each line, which {@link #parse} reads back. */
  public String toToml() {
    StringBuilder toml = new StringBuilder();
    for (Map.Entry<List<String>, Entry> entry : entries.entrySet()) {
      toml.append(TomlText.path(entry.getKey())).append(" = ");
      toml.append(TomlText.value(entry.getValue().parsed())).append('\n');
    }
    return toml.toString();
  }

  /** What the files set outside these keys. */
  Config without(List<Key<?>> keys) {
    Map<List<String>, Entry> rest = new LinkedHashMap<>(entries);
    keys.forEach(key -> rest.remove(key.path()));
    return new Config(rest, files);
  }

  /** The files that were read, in order. */
  public List<String> files() {
    return files;
  }

  /**
   * A refusal for a check across keys, to be thrown: "FILE:LINE: KEY COMPLAINT". If the user did
   * not set the key, the place is that of the first of the related keys that they did set.
   *
   * @param complaint words that follow the key's name, such as "needs 5 values, one for each lux"
   */
  public BadInput refuse(Key<?> key, String complaint, Key<?>... related) {
    List<Key<?>> suspects = new ArrayList<>(List.of(related));
    suspects.add(0, key);
    suspects.add(PRESET);
    String message = key.name() + (isSet(key) ? " " : " (not set) ") + complaint;
    for (Key<?> suspect : suspects) {
      Entry entry = entries.get(suspect.path());
      if (entry != null) {
        return BadInput.at(entry.origin().file(), entry.origin().line(), message);
      }
    }
    return new BadInput(String.join(", ", files) + (files.isEmpty() ? "" : ": ") + message);
  }
}
