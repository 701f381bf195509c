package nitsd.desktop.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import nitsd.control.Message;
import nitsd.text.BadInput;

/**
 * KWin's automatic brightness, from Plasma 6.6, with a key for each built-in panel's connector.
 * KWin writes its file at each change and reads it only at its start, so a change goes by {@code
 * kscreen-doctor}.
 */
public record KwinAutoBrightness(Path file) implements DesktopSettings {
  private static final int MAX_BYTES = 256 * 1024;
  private static final String FIELD = "automaticBrightness";

  public static KwinAutoBrightness of(UnaryOperator<String> env) {
    String folder = env.apply("XDG_CONFIG_HOME");
    return new KwinAutoBrightness(
        Path.of(
            folder.isEmpty() ? env.apply("HOME") + "/.config" : folder, "kwinoutputconfig.json"));
  }

  @Override
  public Map<String, String> read() throws IOException {
    Map<String, String> values = new HashMap<>();
    try (InputStream content = Files.newInputStream(file)) {
      String json = new String(content.readNBytes(MAX_BYTES), UTF_8);
      for (Message section : Message.parse("{\"sections\":" + json + "}").parts("sections")) {
        if (section.text("name").equals("outputs")) {
          section.parts("data").forEach(output -> add(output, values));
        }
      }
    } catch (NoSuchFileException noWaylandSessionYet) {
      return Map.of();
    } catch (BadInput e) {
      throw new IOException(file + " is not in the form that KWin 6 writes", e);
    }
    return values;
  }

  private static void add(Message output, Map<String, String> values) {
    String connector = output.has("connectorName") ? output.text("connectorName") : "";
    boolean builtIn =
        connector.startsWith("eDP") || connector.startsWith("LVDS") || connector.startsWith("DSI");
    if (builtIn && output.has(FIELD)) {
      values.put(connector, String.valueOf(output.flag(FIELD)));
    }
  }

  @Override
  public void write(String connector, String value) throws IOException {
    String change = value.equals("true") ? "enable" : "disable";
    Programs.run("kscreen-doctor", "output." + connector + ".autoBrightness." + change);
  }
}
