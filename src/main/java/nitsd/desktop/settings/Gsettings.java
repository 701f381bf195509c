package nitsd.desktop.settings;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Some keys of one schema, through {@code gsettings}. A key that the schema lacks is left out. */
public record Gsettings(String schema, List<String> keys) implements DesktopSettings {
  @Override
  public Map<String, String> read() throws IOException {
    Map<String, String> values = new HashMap<>();
    for (String line : Programs.run("gsettings", "list-recursively", schema).split("\n", -1)) {
      String[] words = line.split(" ", 3);
      if (words.length == 3 && words[0].equals(schema) && keys.contains(words[1])) {
        values.put(words[1], words[2]);
      }
    }
    return values;
  }

  @Override
  public void write(String key, String value) throws IOException {
    Programs.run("gsettings", "set", schema, key, value);
  }
}
