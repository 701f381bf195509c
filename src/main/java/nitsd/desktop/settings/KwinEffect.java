package nitsd.desktop.settings;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nitsd.linux.BusObject;

/**
 * One of KWin's effects. Loading it lasts until KWin ends. The calls wait for their answers,
 * because they must also work once the companion's loop has stopped.
 */
record KwinEffect(String name) {
  static final BusObject EFFECTS =
      new BusObject("org.kde.KWin", "/Effects", "org.kde.kwin.Effects");

  boolean isLoaded() throws IOException {
    return isListedIn("loadedEffects");
  }

  /** Whether it has a part in what is drawn. */
  boolean isActive() throws IOException {
    return isListedIn("activeEffects");
  }

  /**
   * An effect loads with the settings that KWin last read. Not waiting for that lets the request to
   * read them again follow at once, even where KWin is too busy to answer in time.
   */
  void setLoaded(boolean loaded) throws IOException {
    busctl("call", EFFECTS, "--expect-reply=no", loaded ? "loadEffect" : "unloadEffect", "s", name);
    reconfigure();
  }

  /** Has it read {@code kwinrc} again, if it is loaded. */
  void reconfigure() throws IOException {
    busctl("call", EFFECTS, "reconfigureEffect", "s", name);
  }

  private boolean isListedIn(String property) throws IOException {
    return busctl("get-property", EFFECTS, property).contains('"' + name + '"');
  }

  @CanIgnoreReturnValue
  static String busctl(String verb, BusObject object, String... more) throws IOException {
    List<String> command = new ArrayList<>(List.of("busctl", "--user", "--auto-start=no", verb));
    command.addAll(List.of(object.service(), object.path(), object.interfaceName()));
    command.addAll(List.of(more));
    return Programs.run(command.toArray(String[]::new));
  }
}
