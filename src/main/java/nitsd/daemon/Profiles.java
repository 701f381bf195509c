package nitsd.daemon;

import java.util.HashMap;
import java.util.Map;
import nitsd.learn.Profile;

/** What each user has taught for each panel. */
final class Profiles {
  private final Map<String, Profile> profiles = new HashMap<>();
  private String inUse = "";

  Profiles(Parts parts) {
    Display display = parts.display();
    display.observe(() -> profiles.put(inUse, display.policy().automatic().profile()));
  }

  /** The profile that the policy is about to be given. Changes from now on belong to it. */
  Profile open(int uid, String panelKey) {
    inUse = uid + "/" + panelKey;
    return profiles.getOrDefault(inUse, Profile.EMPTY);
  }

  void close() {
    profiles.clear();
  }
}
