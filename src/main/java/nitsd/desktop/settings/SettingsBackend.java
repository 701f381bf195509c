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
import nitsd.linux.Loop;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;

/** Borrows a desktop's own night light, which fades by itself and has its own idea of a tint. */
public final class SettingsBackend implements ColorBackend {
  private static final int OFF = 0;
  private static final int UNKNOWN = -1;

  /** A desktop's tool can run out of time on a machine that is busy logging in. */
  private static final int RETRIES = 3;

  private static final long RETRY_MS = 15_000;

  private final NightLight light;
  private final BorrowedSettings borrowed;
  private final String toggle;
  private final Log log;
  private final Loop.Timer retry;
  private int failures;
  private int wantedKelvin = UNKNOWN;
  private int shownKelvin = UNKNOWN;
  private Optional<String> problem = Optional.empty();

  /** Picks up where a crashed companion left off. */
  public SettingsBackend(NightLight light, Path stateFolder, Loop loop, Log log, Runnable changed) {
    this.light = light;
    this.log = log;
    toggle = light.keys().get(0);
    borrowed = new BorrowedSettings(light, stateFolder.resolve(light.name() + ".json"), log);
    retry =
        loop.timer(
            () -> {
              shownKelvin = UNKNOWN;
              changed.run();
            });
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
    if (kelvin != wantedKelvin) {
      wantedKelvin = kelvin;
      failures = 0;
    }
    shownKelvin = kelvin;
    retry.cancel();
    try {
      problem = Optional.empty();
      showKelvin(kelvin, borrowed.read());
      failures = 0;
    } catch (IOException e) {
      problem = Optional.of("cannot set " + title() + "'s night light: " + e.getMessage());
      if (failures++ < RETRIES) {
        retry.after(RETRY_MS);
      }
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
    failures = 0;
    shownKelvin = UNKNOWN;
  }

  @Override
  public void restore() {
    retry.cancel();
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
