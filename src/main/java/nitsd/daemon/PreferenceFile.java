package nitsd.daemon;

import java.util.OptionalDouble;
import nitsd.control.Message;
import nitsd.linux.Loop;
import nitsd.policy.Mode;
import nitsd.policy.Preferences;
import nitsd.store.StateFile;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;

/** Keeps one user's mode, manual level and saver setting on disk. */
final class PreferenceFile {
  private static final int VERSION = 1;

  /** A burst of presses is one write. */
  private static final long SAVE_AFTER_MS = 2_000;

  private final StateFile file;
  private final Loop.Timer timer;
  private Preferences latest;

  PreferenceFile(DaemonEnvironment around, int uid) {
    file = around.stateFile(around.userPath(uid, "preferences.json"), VERSION);
    timer = around.loop().timer(this::save);
    latest = file.load(json -> parse(new Message(json))).orElse(Preferences.NEW_USER);
  }

  Preferences preferences() {
    return latest;
  }

  void note(Preferences now) {
    if (!now.equals(latest)) {
      latest = now;
      timer.after(SAVE_AFTER_MS);
    }
  }

  /** Writes what is still waiting. */
  void flush() {
    if (timer.isSet()) {
      save();
    }
  }

  private void save() {
    timer.cancel();
    Message stored =
        new Message()
            .put("mode", EnumNames.of(latest.mode()))
            .put("manual_brightness", latest.manualBrightness().orElse(Double.NaN))
            .put("saver_auto", latest.saverAuto());
    if (!file.save(stored.json())) {
      timer.after(StateFile.RETRY_MS);
    }
  }

  private static Preferences parse(Message stored) {
    Mode mode =
        EnumNames.find(stored.text("mode"), Mode.values())
            .orElseThrow(() -> new BadInput("\"mode\" must be auto or manual"));
    OptionalDouble manual =
        stored.has("manual_brightness")
            ? OptionalDouble.of(stored.number("manual_brightness", 0, 1))
            : OptionalDouble.empty();
    return new Preferences(mode, manual, stored.flag("saver_auto"));
  }
}
