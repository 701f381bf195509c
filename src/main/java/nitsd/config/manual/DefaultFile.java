package nitsd.config.manual;

import java.util.ArrayList;
import java.util.List;
import nitsd.config.Key;

/** The config.toml that packages install: every key, commented out. */
public final class DefaultFile {
  private static final String INTRODUCTION =
      "nitsd needs no configuration. Each key is shown here with its default: to change one, remove"
          + " the # before it, edit the value, and run `nitsd reload`. Files in /etc/nitsd/config.d/"
          + " override this one. `nitsd config show` lists what applies, and `man 5 nitsd.toml` is"
          + " the reference.";

  private DefaultFile() {}

  /** Keys have their full names, so that each line works by itself, with no header to restore. */
  public static String text() {
    List<String> lines = new ArrayList<>(TomlLayout.comment(INTRODUCTION));
    TomlLayout.byTable(Entry.keys())
        .forEach(
            (table, keys) -> {
              if (!table.isEmpty()) {
                lines.add("");
                lines.add("### " + table + " " + "#".repeat(TomlLayout.WIDTH - table.length() - 5));
              }
              keys.forEach(key -> describe(key, lines));
            });
    return String.join("\n", lines) + "\n";
  }

  private static void describe(Key<?> key, List<String> lines) {
    String android = Entry.android(key).map(value -> " Under android: " + value + ".").orElse("");
    String unset = Entry.laptop(key).isEmpty() ? " Not set by default." : "";
    lines.add("");
    lines.addAll(TomlLayout.comment(Entry.meaning(key) + android + unset));
    List<String> assignment =
        key.sample()
            .map(value -> TomlLayout.assignment(key.name(), value))
            .orElse(List.of(key.name() + " ="));
    assignment.forEach(line -> lines.add("#" + line));
  }
}
