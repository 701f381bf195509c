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
    run("kwriteconfig", key, value.isEmpty() ? List.of("--delete") : List.of("--", value));
    // kwriteconfig can notify only from Frameworks 6.11, so we send the signal that KWin waits for.
    List<String> emit = new ArrayList<>(List.of("busctl", "--user", "emit", "/" + FILE));
    emit.addAll(List.of("org.kde.kconfig.notify", "ConfigChanged", "a{saay}", "1", GROUP, "1"));
    emit.add(Integer.toString(key.length()));
    key.chars().forEach(letter -> emit.add(Integer.toString(letter)));
    Programs.run(emit.toArray(String[]::new));
  }

  private String run(String tool, String key, List<String> more) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(tool + (plasma5 ? 5 : 6));
    command.addAll(List.of("--file", FILE, "--group", GROUP, "--key", key));
    command.addAll(more);
    return Programs.run(command.toArray(String[]::new));
  }
}
