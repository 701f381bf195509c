package nitsd.desktop.settings;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** GNOME's Night Light, through {@code gsettings}. */
public final class GnomeNightLight implements NightLight {
  private static final String SCHEMA = "org.gnome.settings-daemon.plugins.color";

  @Override
  public String name() {
    return "gnome";
  }

  @Override
  public List<String> keys() {
    return List.of(
        "night-light-enabled",
        "night-light-temperature",
        "night-light-schedule-automatic",
        "night-light-schedule-from",
        "night-light-schedule-to");
  }

  /** A schedule that ends when it starts lasts all day. */
  @Override
  public List<String> alwaysOn(int kelvin) {
    return List.of("true", "uint32 " + kelvin, "false", "0.0", "0.0");
  }

  @Override
  public Map<String, String> read() throws IOException {
    Map<String, String> values = new Gsettings(SCHEMA, keys()).read();
    if (values.size() < keys().size()) {
      throw new IOException("this GNOME has no Night Light");
    }
    return values;
  }

  @Override
  public void write(String key, String value) throws IOException {
    new Gsettings(SCHEMA, keys()).write(key, value);
  }
}
