package nitsd.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nitsd.config.toml.Statement;
import nitsd.config.toml.TomlFault;
import nitsd.config.toml.TomlLimits;
import nitsd.config.toml.TomlScanner;
import nitsd.config.toml.TomlText;
import nitsd.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Lays files one over another, checking each value against its key. */
final class Loader {
  private static final int SHOWN_LENGTH = 80;

  private final List<Key<?>> keys;
  private final Map<List<String>, Config.Entry> entries = new LinkedHashMap<>();
  private final List<String> files = new ArrayList<>();

  Loader() {
    this(Schema.keys());
  }

  Loader(List<Key<?>> keys) {
    this.keys = keys;
  }

  Loader add(String file, String text) {
    files.add(file);
    try {
      for (Statement statement : TomlScanner.scan(text)) {
        Origin origin = new Origin(file, statement.line());
        if (statement instanceof Statement.Assignment assignment) {
          assign(assignment, origin);
        } else {
          checkTable(statement.path(), origin);
        }
      }
    } catch (TomlFault fault) {
      throw BadInput.at(file, fault.line(), explain(fault));
    }
    return this;
  }

  /** The result, once it has passed the checks across keys. */
  Config finish() {
    Config config = unchecked();
    Schema.check(config);
    return config;
  }

  /** The result, in which each value suits its key but they may not fit together. */
  Config unchecked() {
    return new Config(entries, files);
  }

  private void assign(Statement.Assignment assignment, Origin origin) {
    List<String> path = assignment.path();
    Key<?> key = find(path);
    if (key == null) {
      throw refusal(origin, "unknown key " + name(path) + Suggestions.forKey(path, keys));
    }
    Object parsed = assignment.value();
    if (!key.allows(parsed)) {
      String culprit = shortened(key.type().culprit(parsed));
      throw refusal(origin, name(path) + " must be " + key.allowed() + ", not " + culprit);
    }
    entries.remove(path);
    entries.put(path, new Config.Entry(parsed, origin));
    if (entries.size() > TomlLimits.STATEMENTS) {
      throw refusal(origin, "the files are past the limit of " + TomlLimits.STATEMENTS + " keys");
    }
  }

  private void checkTable(List<String> path, Origin origin) {
    for (Key<?> key : keys) {
      if (key.path().size() > path.size() && key.isAtOrUnder(path)) {
        return;
      }
    }
    Key<?> key = find(path);
    throw refusal(
        origin,
        key == null
            ? "unknown table [" + name(path) + "]" + Suggestions.forTable(path, keys)
            : name(path) + " must be " + key.allowed() + ", not a table");
  }

  private @Nullable Key<?> find(List<String> path) {
    for (Key<?> key : keys) {
      if (key.path().size() == path.size() && key.isAtOrUnder(path)) {
        return key;
      }
    }
    return null;
  }

  private String explain(TomlFault fault) {
    Key<?> key = find(fault.path());
    return (fault.path().isEmpty() ? "" : name(fault.path()) + ": ")
        + fault.getMessage()
        + (key == null ? "" : " (it must be " + key.allowed() + ")");
  }

  private static String name(List<String> path) {
    return shortened(TomlText.path(path));
  }

  private static String shortened(String text) {
    return text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH) + "...";
  }

  private static BadInput refusal(Origin origin, String message) {
    return BadInput.at(origin.file(), origin.line(), message);
  }
}
