package nitsd.daemon;

import java.util.HashMap;
import java.util.Map;
import nitsd.policy.Policy;
import org.jspecify.annotations.Nullable;

/** Gives the policy the settings and the profile of the user at the seat, for the present panel. */
final class Users {
  private final Parts parts;
  private final Profiles profiles;

  /** Kept once loaded, so that a change that the disk has refused survives a switch of users. */
  private final Map<Integer, PreferenceFile> files = new HashMap<>();

  private String panelKey = "internal";

  /** Null until the first {@link #load}, before which the policy's preferences are nobody's. */
  private @Nullable PreferenceFile current;

  Users(Parts parts) {
    this.parts = parts;
    profiles = new Profiles(parts);
    parts.display().observe(this::note);
  }

  void panelIs(String key) {
    if (!key.equals(panelKey)) {
      panelKey = key;
      load();
    }
  }

  void load() {
    int uid = parts.seat().user();
    current = fileOf(uid);
    DisplayController display = parts.display();
    Policy policy = display.policy();
    display.show(policy.seat(display.nowMs(), current.preferences(), profiles.open(uid, panelKey)));
  }

  void close() {
    files.values().forEach(PreferenceFile::flush);
    profiles.close();
  }

  private void note() {
    if (current != null) {
      current.note(parts.display().policy().preferences());
    }
  }

  private PreferenceFile fileOf(int uid) {
    return files.computeIfAbsent(uid, unused -> new PreferenceFile(parts.around(), uid));
  }
}
