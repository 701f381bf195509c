package nitsd.desktop.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import nitsd.linux.Log;

/** Keeps a desktop's own automatic brightness off while nitsd does that job. */
public final class AutoBrightnessSwitch {
  private final String what;
  private final BorrowedSettings borrowed;
  private final Log log;

  public AutoBrightnessSwitch(String desktop, DesktopSettings switches, Path stateFolder, Log log) {
    this.log = log;
    what = desktop + "'s own automatic brightness";
    Path file = stateFolder.resolve(desktop.toLowerCase(Locale.ROOT) + "-auto-brightness.json");
    borrowed = new BorrowedSettings(switches, file, log);
  }

  /** Returns whether it is off on our account. */
  public boolean switchOff() {
    try {
      Map<String, String> present = borrowed.read();
      for (Map.Entry<String, String> each : present.entrySet()) {
        if (each.getValue().equals(BorrowedSettings.ON)) {
          borrowed.borrow(Map.of(each.getKey(), BorrowedSettings.OFF), present, each.getKey());
          log.info("switched " + what + " off; it comes back on when the companion stops");
        }
      }
      return !borrowed.isEmpty();
    } catch (IOException e) {
      log.warn("cannot switch " + what + " off: " + e.getMessage());
      return false;
    }
  }

  /** Also undoes what a crashed companion left. */
  public void restore() {
    try {
      if (!borrowed.isEmpty()) {
        borrowed.giveBack(borrowed.read(), "");
        log.info(what + " is as you had it");
      }
    } catch (IOException e) {
      log.warn("cannot restore " + what + ": " + e.getMessage() + ". Try: nitsd desktop restore");
    }
  }
}
