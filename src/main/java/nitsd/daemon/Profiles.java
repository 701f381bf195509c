package nitsd.daemon;

import java.util.HashMap;
import java.util.Map;
import nitsd.learn.Profile;
import org.jspecify.annotations.Nullable;

/** What each user has taught for each panel. */
final class Profiles {
  private final Parts parts;

  /** The one in use, and those that the disk has not taken, which a switch must not lose. */
  private final Map<String, ProfileFile> files = new HashMap<>();

  private @Nullable ProfileFile inUse;
  private String panelKey = "";

  Profiles(Parts parts) {
    this.parts = parts;
    parts.display().observe(this::note);
    new ProfileRequests(parts, this).addRoutes();
  }

  /** The profile that the policy is about to be given. Changes from now on belong to it. */
  Profile open(int uid, String newPanelKey) {
    flush();
    files.values().removeIf(file -> file.fault().isEmpty());
    panelKey = newPanelKey;
    inUse = of(uid);
    files.put(name(uid), inUse);
    return inUse.profile();
  }

  /** A user's profile for the present panel, whether or not they are at the seat. */
  ProfileFile of(int uid) {
    ProfileFile file = files.get(name(uid));
    return file != null ? file : new ProfileFile(parts.around(), uid, panelKey);
  }

  void close() {
    flush();
  }

  private void flush() {
    files.values().forEach(ProfileFile::flush);
  }

  private void note() {
    if (inUse != null) {
      inUse.note(parts.display().policy().automatic().profile());
    }
  }

  private String name(int uid) {
    return uid + "/" + panelKey;
  }
}
