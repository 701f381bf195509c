package nitsd.desktop.settings;

import java.io.IOException;
import java.util.Map;

/** KWin's Color Blindness Correction. An empty value is a key that {@code kwinrc} does not set. */
final class KwinColorFilter implements DesktopSettings {
  static final KwinEffect EFFECT = new KwinEffect("colorblindnesscorrection");
  static final String LOADED = "loaded";

  private static final String GROUP = "--group=Effect-" + EFFECT.name();
  private static final String MODE = "Mode";
  private static final String INTENSITY = "Intensity";
  private static final String MONOCHROME = "3";

  /** The values that leave this percentage of the colour. */
  static Map<String, String> saturation(int percent) {
    return Map.of(
        LOADED,
        BorrowedSettings.ON,
        MODE,
        MONOCHROME,
        INTENSITY,
        String.valueOf((100 - percent) / 100.0));
  }

  @Override
  public Map<String, String> read() throws IOException {
    return Map.of(
        LOADED, String.valueOf(EFFECT.isLoaded()), MODE, read(MODE), INTENSITY, read(INTENSITY));
  }

  private static String read(String key) throws IOException {
    return Programs.run("kreadconfig6", "--file=kwinrc", GROUP, "--key=" + key);
  }

  @Override
  public void write(String key, String value) throws IOException {
    if (key.equals(LOADED)) {
      EFFECT.setLoaded(Boolean.parseBoolean(value));
      return;
    }
    if (value.isEmpty()) {
      Programs.run("kwriteconfig6", "--file=kwinrc", GROUP, "--key=" + key, "--delete");
    } else {
      Programs.run("kwriteconfig6", "--file=kwinrc", GROUP, "--key=" + key, "--", value);
    }
    EFFECT.reconfigure();
  }
}
