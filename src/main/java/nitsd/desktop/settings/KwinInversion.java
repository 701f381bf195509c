package nitsd.desktop.settings;

import java.io.IOException;
import java.util.Map;
import nitsd.linux.BusObject;

/** KWin's Invert effect, which only its keyboard shortcut can switch. */
final class KwinInversion implements DesktopSettings {
  static final KwinEffect EFFECT = new KwinEffect("invert");
  static final String LOADED = "loaded";
  static final String INVERTED = "inverted";
  static final Map<String, String> ON =
      Map.of(LOADED, BorrowedSettings.ON, INVERTED, BorrowedSettings.ON);

  private static final BusObject SHORTCUTS =
      new BusObject("org.kde.kglobalaccel", "/component/kwin", "org.kde.kglobalaccel.Component");

  @Override
  public Map<String, String> read() throws IOException {
    return Map.of(
        LOADED, String.valueOf(EFFECT.isLoaded()), INVERTED, String.valueOf(EFFECT.isActive()));
  }

  @Override
  public void write(String key, String value) throws IOException {
    if (key.equals(LOADED)) {
      EFFECT.setLoaded(Boolean.parseBoolean(value));
    } else if (EFFECT.isActive() != Boolean.parseBoolean(value)) {
      KwinEffect.busctl("call", SHORTCUTS, "invokeShortcut", "s", "Invert");
    }
  }
}
