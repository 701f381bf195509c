package nitsd.cli.tuning;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.cli.Subcommand;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.CurveKeys;
import nitsd.config.Key;
import nitsd.config.Origin;
import nitsd.config.Schema;
import nitsd.config.manual.TomlLayout;
import nitsd.config.toml.TomlText;
import nitsd.control.Message;
import nitsd.text.BadInput;
import nitsd.text.Nearest;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description = "List each value that the files and the preset give, and where it came from.",
    footer = {
      "  nitsd config show --changed",
      "  nitsd config show filter",
      "  nitsd config show curve.lux --json"
    })
final class ConfigShowCommand extends Subcommand {
  private static final int ORIGIN_COLUMN = 36;

  @Parameters(paramLabel = "KEY", arity = "0..1", description = "Show only this key or table.")
  private String only = "";

  @Option(names = "--changed", description = "Show only what a file sets.")
  private boolean changed;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read FILE in place of config.toml, and then the drop-ins.")
  private @Nullable Path main;

  @Option(names = "--json", description = "Print JSON, and not TOML.")
  private boolean json;

  @Override
  protected int run() {
    Config config = ConfigFiles.load(root(), main);
    List<Key<?>> keys = chosenKeys(config);
    if (json) {
      printJson(config, keys);
    } else if (keys.isEmpty()) {
      out().println("# No file sets anything" + (only.isEmpty() ? "." : " here."));
    } else {
      printToml(config, keys);
    }
    return 0;
  }

  private List<Key<?>> chosenKeys(Config config) {
    List<Key<?>> keys = config.keys();
    List<String> known = new ArrayList<>();
    for (Key<?> key : Schema.keys()) {
      known.addAll(List.of(key.name(), key.table()));
    }
    keys.removeIf(key -> !isAsked(key.name()) || (changed && !config.isSet(key)));
    if (keys.isEmpty() && known.stream().noneMatch(this::isAsked)) {
      known.removeIf(String::isEmpty);
      throw new BadInput(
          "unknown key "
              + Printable.quoted(only)
              + "; did you mean "
              + Nearest.to(only, known)
              + "?");
    }
    return keys;
  }

  private boolean isAsked(String name) {
    return only.isEmpty() || (name + ".").startsWith(only + ".");
  }

  private void printToml(Config config, List<Key<?>> keys) {
    int columns = terminal().columns();
    int width = terminal().outIsTerminal() ? Math.min(columns, TomlLayout.WIDTH) : TomlLayout.WIDTH;
    String gap = "";
    for (var table : TomlLayout.byTable(keys).entrySet()) {
      out().print(table.getKey().isEmpty() ? "" : gap + "[" + table.getKey() + "]\n");
      gap = "\n";
      for (Key<?> key : table.getValue()) {
        Optional<?> value = value(config, key);
        if (value.isEmpty()) {
          out().println("# " + key.lastName() + " is not set");
        } else {
          print(
              TomlLayout.assignment(key.lastName(), value.get(), width),
              origin(config, key),
              columns);
        }
      }
    }
  }

  /** The origin goes beside the value, or above it on a terminal that has no room there. */
  private void print(List<String> lines, String origin, int columns) {
    String first = lines.get(0);
    String beside = first + " ".repeat(Math.max(1, ORIGIN_COLUMN - first.length())) + "# " + origin;
    boolean fits = beside.length() <= columns || !terminal().outIsTerminal();
    out().println(fits ? beside : "# " + origin + "\n" + first);
    lines.subList(1, lines.size()).forEach(out()::println);
  }

  private void printJson(Config config, List<Key<?>> keys) {
    Message values = new Message();
    for (Key<?> key : keys) {
      Message entry = new Message();
      entry
          .json()
          .add("value", value(config, key).map(ConfigShowCommand::json).orElse(JsonNull.INSTANCE));
      Optional<Origin> origin = config.origin(key);
      entry.put("file", origin.map(Origin::file).orElse(null));
      entry.json().addProperty("line", origin.map(Origin::line).orElse(null));
      values.put(key.name(), entry);
    }
    Message all = new Message().put("preset", TomlText.word(config.preset()));
    out().println(all.putTexts("files", config.files()).put("keys", values));
  }

  private static JsonElement json(Object value) {
    if (value instanceof List<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(json(item)));
      return array;
    }
    return value instanceof Number || value instanceof Boolean
        ? JsonParser.parseString(TomlText.value(value))
        : new JsonPrimitive(TomlText.word(value));
  }

  /** A curve given as brightness puts the preset's nits out of use. */
  private static Optional<?> value(Config config, Key<?> key) {
    boolean displaced =
        key.equals(CurveKeys.NITS) && !config.isSet(key) && config.isSet(CurveKeys.BRIGHTNESS);
    return displaced ? Optional.empty() : config.find(key);
  }

  private static String origin(Config config, Key<?> key) {
    String preset =
        key.equals(Config.PRESET) ? "default" : TomlText.word(config.preset()) + " preset";
    return config.origin(key).map(Origin::toString).orElse(preset);
  }
}
