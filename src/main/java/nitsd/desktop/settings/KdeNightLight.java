package nitsd.desktop.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** KWin's Night Light, through {@code kwinrc}. An empty value is a key that is not set. */
public final class KdeNightLight implements NightLight {
  private static final String FILE = "kwinrc";
  private static final String GROUP = "NightColor";

  private final boolean plasma5 =
      !Programs.exists("kwriteconfig6") && Programs.exists("kwriteconfig5");

  @Override
  public String name() {
    return "kde";
  }

  @Override
  public List<String> keys() {
    return List.of("Active", "NightTemperature", "Mode");
  }

  /** The mode goes by name, as its number differs between releases. */
  @Override
  public List<String> alwaysOn(int kelvin) {
    return List.of("true", Integer.toString(kelvin), "Constant");
  }

  @Override
  public Map<String, String> read() throws IOException {
    Map<String, String> values = new HashMap<>();
    for (String key : keys()) {
      values.put(key, run("kreadconfig", key, List.of()));
    }
    return values;
  }

  @Override
  public void write(String key, String value) throws IOException {
    List<String> change = new ArrayList<>(plasma5 ? List.of() : List.of("--notify"));
    change.addAll(value.isEmpty() ? List.of("--delete") : List.of("--", value));
    run("kwriteconfig", key, change);
    if (plasma5) {
      // Its kwriteconfig cannot notify, so we send the signal that KWin waits for.
      String signal = "org.kde.kconfig.notify";
      Programs.run(
          "busctl",
          "--user",
          "emit",
          "/" + FILE,
          signal,
          "ConfigChanged",
          "a{saay}",
          "1",
          GROUP,
          "0");
    }
  }

  private String run(String tool, String key, List<String> more) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(tool + (plasma5 ? 5 : 6));
    command.addAll(List.of("--file", FILE, "--group", GROUP, "--key", key));
    command.addAll(more);
    return Programs.run(command.toArray(String[]::new));
  }
}
