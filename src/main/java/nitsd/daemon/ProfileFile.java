package nitsd.daemon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.learn.Profile;
import nitsd.linux.Loop;
import nitsd.store.StateFile;

/** Keeps one user's profile for one panel on disk. */
final class ProfileFile {
  /** Long enough that most bursts of presses are one write. */
  private static final long SAVE_AFTER_MS = 3_000;

  private final StateFile file;
  private final Loop.Timer timer;
  private Profile latest;
  private boolean unsaved;

  ProfileFile(DaemonEnvironment around, int uid, String panelKey) {
    Path path = around.userPath(uid, "profile-" + panelKey + ".json");
    file = around.stateFile(path, ProfileJson.VERSION);
    timer = around.loop().timer(this::flush);
    List<String> faults = new ArrayList<>();
    latest =
        file.load(json -> ProfileJson.read(new Message(json), faults::add)).orElse(Profile.EMPTY);
    if (!faults.isEmpty()) {
      around
          .log()
          .warn(path + ": leaving out " + faults.size() + " unsound, such as " + faults.get(0));
    }
  }

  Profile profile() {
    return latest;
  }

  /** That the user was content is not worth waking the disk: it goes out with the next write. */
  @SuppressWarnings("ReferenceEquality") // A profile is immutable, and replaced when it changes.
  void note(Profile now) {
    if (now != latest) {
      boolean urgent =
          now.adjustment() != latest.adjustment()
              || !now.corrections().equals(latest.corrections());
      if (urgent && !timer.isSet()) {
        timer.after(SAVE_AFTER_MS);
      }
      latest = now;
      unsaved = true;
    }
  }

  /** Writes what is still waiting, and tries again later if the disk refuses. */
  void flush() {
    timer.cancel();
    unsaved = unsaved && !file.save(ProfileJson.write(latest).json());
    if (unsaved) {
      timer.after(StateFile.RETRY_MS);
    }
  }

  /** Why the disk does not have the latest profile; empty if it has, or soon will. */
  Optional<String> fault() {
    return file.fault();
  }
}
