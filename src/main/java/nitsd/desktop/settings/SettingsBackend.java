package nitsd.desktop.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nitsd.desktop.display.ColorBackend;
import nitsd.linux.Log;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;

/** Borrows a desktop's own night light, which fades by itself and has its own idea of a tint. */
public final class SettingsBackend implements ColorBackend {
  private static final int OFF = 0;
  private static final int UNKNOWN = -1;

  private final NightLight light;
  private final BorrowedSettings borrowed;
  private final String toggle;
  private final Log log;
  private int shownKelvin = UNKNOWN;
  private Optional<String> problem = Optional.empty();

  /** Picks up where a crashed companion left off. */
  public SettingsBackend(NightLight light, Path stateFolder, Log log) {
    this.light = light;
    this.log = log;
    toggle = light.keys().get(0);
    borrowed = new BorrowedSettings(light, stateFolder.resolve(light.name() + ".json"), log);
  }

  @Override
  public String name() {
    return light.name();
  }

  @Override
  public Set<Effect> able() {
    return Set.of(Effect.NIGHT);
  }

  @Override
  public void show(ColorTransition scene, long nowMs) {
    int kelvin = scene.target().night() ? scene.target().kelvin() : OFF;
    if (kelvin == shownKelvin) {
      return;
    }
    shownKelvin = kelvin;
    try {
      problem = Optional.empty();
      showKelvin(kelvin, borrowed.read());
    } catch (IOException e) {
      problem = Optional.of("cannot set " + title() + "'s night light: " + e.getMessage());
    }
  }

  private void showKelvin(int kelvin, Map<String, String> present) throws IOException {
    if (kelvin != OFF) {
      Map<String, String> wanted = new HashMap<>();
      for (int i = 0; i < light.keys().size(); i++) {
        wanted.put(light.keys().get(i), light.alwaysOn(kelvin).get(i));
      }
      borrowed.borrow(wanted, present, toggle);
    } else if (borrowed.wasOn(toggle)) {
      borrowed.borrow(Map.of(toggle, BorrowedSettings.OFF), present, toggle);
    } else if (!borrowed.isEmpty()) {
      borrowed.giveBack(present, toggle);
    } else if (BorrowedSettings.ON.equals(present.get(toggle))) {
      problem =
          Optional.of(
              title() + "'s own night light is on. Switch it off there to leave the tint to nitsd");
    }
  }

  @Override
  public Optional<String> problem() {
    return problem;
  }

  @Override
  public void tryAgain() {
    shownKelvin = UNKNOWN;
  }

  @Override
  public void restore() {
    try {
      if (!borrowed.isEmpty()) {
        borrowed.giveBack(borrowed.read(), toggle);
      }
    } catch (IOException e) {
      log.warn(
          "cannot restore "
              + title()
              + "'s night light: "
              + e.getMessage()
              + ". Try: nitsd desktop restore");
    }
  }

  private String title() {
    return light.name().toUpperCase(Locale.ROOT);
  }
}
