package nitsd.daemon;

import java.util.HashMap;
import java.util.Map;
import nitsd.policy.Policy;

/** Gives the policy the settings and the profile of the user at the seat, for the present panel. */
final class Users {
  private final Parts parts;
  private final Profiles profiles;

  /** Kept once loaded, so that a change that the disk has refused survives a switch of users. */
  private final Map<Integer, PreferenceFile> files = new HashMap<>();

  private String panelKey = "internal";
  private PreferenceFile current;

  Users(Parts parts) {
    this.parts = parts;
    profiles = new Profiles(parts);
    current = fileOf(parts.seat().user());
    parts.display().observe(() -> current.note(parts.display().policy().preferences()));
  }

  void panelIs(String key) {
    if (!key.equals(panelKey)) {
      panelKey = key;
      load();
    }
  }

  void load() {
    int uid = parts.seat().user();
    current.flush();
    current = fileOf(uid);
    Display display = parts.display();
    Policy policy = display.policy();
    display.show(policy.seat(display.nowMs(), current.preferences(), profiles.open(uid, panelKey)));
  }

  void close() {
    files.values().forEach(PreferenceFile::flush);
    profiles.close();
  }

  private PreferenceFile fileOf(int uid) {
    return files.computeIfAbsent(uid, unused -> new PreferenceFile(parts.around(), uid));
  }
}
