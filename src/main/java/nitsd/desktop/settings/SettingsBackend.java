package nitsd.desktop.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nitsd.control.Message;
import nitsd.desktop.display.ColorBackend;
import nitsd.linux.Log;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;
import nitsd.store.StateFile;

/**
 * Borrows a desktop's own night light, which fades by itself and has its own idea of a temperature.
 * Its settings outlast a session, so the user's values go to disk before the first is changed. A
 * setting that the user changes meanwhile is theirs again.
 */
public final class SettingsBackend implements ColorBackend {
  private static final int FORMAT = 1;
  private static final int OFF = 0;
  private static final int UNKNOWN = -1;
  private static final String ON = "true";

  private final NightLight light;
  private final StateFile file;
  private final Log log;

  /** The user's value of each key that we have borrowed. */
  private final Map<String, String> theirs = new HashMap<>();

  /** What we left in each of those keys. It is missing while a write is under way. */
  private final Map<String, String> ours = new HashMap<>();

  private int shownKelvin = UNKNOWN;
  private Optional<String> problem = Optional.empty();

  /** Picks up where a crashed companion left off. */
  public SettingsBackend(NightLight light, Path stateFolder, Log log) {
    this.light = light;
    this.log = log;
    file = new StateFile(stateFolder.resolve(light.name() + ".json"), FORMAT, log::warn);
    if (file.load(json -> remember(new Message(json))).isEmpty()) {
      theirs.clear();
      ours.clear();
    }
  }

  private Message remember(Message stored) {
    for (Message key : stored.parts("borrowed")) {
      theirs.put(key.text("key"), key.text("theirs"));
      if (key.has("ours")) {
        ours.put(key.text("key"), key.text("ours"));
      }
    }
    return stored;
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
      showKelvin(kelvin, readSettings());
    } catch (IOException e) {
      problem = Optional.of("cannot set " + title() + "'s night light: " + e.getMessage());
    }
  }

  private void showKelvin(int kelvin, Map<String, String> present) throws IOException {
    String toggle = light.keys().get(0);
    if (kelvin != OFF) {
      Map<String, String> wanted = new HashMap<>();
      for (int i = 0; i < light.keys().size(); i++) {
        wanted.put(light.keys().get(i), light.alwaysOn(kelvin).get(i));
      }
      borrow(wanted, present);
    } else if (ON.equals(theirs.get(toggle))) {
      borrow(Map.of(toggle, "false"), present);
    } else if (!theirs.isEmpty()) {
      giveBack(present);
    } else if (ON.equals(present.get(toggle))) {
      problem =
          Optional.of(
              title() + "'s own night light is on. Switch it off there to leave the tint to nitsd");
    }
  }

  /** The present values. Any that the user has changed are no longer borrowed. */
  private Map<String, String> readSettings() throws IOException {
    Map<String, String> present = light.read();
    for (String key : light.keys()) {
      if (ours.containsKey(key) && !ours.get(key).equals(present.get(key))) {
        theirs.remove(key);
        ours.remove(key);
      }
    }
    return present;
  }

  private void borrow(Map<String, String> wanted, Map<String, String> present) throws IOException {
    for (String key : wanted.keySet()) {
      theirs.putIfAbsent(key, present.getOrDefault(key, ""));
    }
    write(wanted, present);
    ours.putAll(wanted);
    save();
  }

  private void giveBack(Map<String, String> present) throws IOException {
    write(theirs, present);
    theirs.clear();
    save();
  }

  /** The switch goes on last and off first, so that no stray tint shows in between. */
  private void write(Map<String, String> values, Map<String, String> present) throws IOException {
    ours.keySet().removeAll(values.keySet());
    save();
    List<String> keys = light.keys();
    boolean switchingOn = ON.equals(values.get(keys.get(0)));
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(switchingOn ? keys.size() - 1 - i : i);
      String value = values.get(key);
      if (value != null && !value.equals(present.get(key))) {
        light.write(key, value);
      }
    }
    if (!light.read().entrySet().containsAll(values.entrySet())) {
      throw new IOException("it did not keep the settings, as happens with no session bus");
    }
  }

  private void save() {
    List<Message> keys =
        theirs.entrySet().stream()
            .map(
                entry ->
                    new Message()
                        .put("key", entry.getKey())
                        .put("theirs", entry.getValue())
                        .put("ours", ours.get(entry.getKey())))
            .toList();
    file.save(new Message().putParts("borrowed", keys).json());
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
      if (!theirs.isEmpty()) {
        giveBack(readSettings());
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
