package nitsd.daemon;

import nitsd.learn.Profile;
import nitsd.policy.Event;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Preferences;

/** One user's stored files for one display, kept up to date with the display's policy. */
record DisplayFiles(
    int uid, String panelKey, StoredFile<Preferences> preferences, StoredFile<Profile> profile) {
  /** Long enough that most bursts of presses are one write. */
  private static final long SAVE_WITHIN_MS = 2_000;

  Event.UserLoaded loaded() {
    return new Event.UserLoaded(preferences.value(), profile.value());
  }

  /** That the user was content is not worth waking the disk: it goes out with the next write. */
  @SuppressWarnings("ReferenceEquality") // A profile is immutable, and replaced when it changes.
  void follow(PolicyStatus status) {
    if (!status.preferences().equals(preferences.value())) {
      preferences.change(status.preferences());
      preferences.saveWithin(SAVE_WITHIN_MS);
    }
    Profile before = profile.value();
    Profile now = status.profile();
    if (now != before) {
      profile.change(now);
      if (now.adjustment() != before.adjustment()
          || !now.corrections().equals(before.corrections())) {
        profile.saveWithin(SAVE_WITHIN_MS);
      }
    }
  }
}
