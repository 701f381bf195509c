package nitsd.daemon;

import java.nio.file.Path;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Root;
import nitsd.store.StateFile;

/**
 * What a daemon is given to run in.
 *
 * @param dryRun whether to leave every device and all stored state as they are
 */
public record DaemonEnvironment(Loop loop, Root root, Log log, boolean dryRun) {
  /** Where one of a user's stored files is. */
  Path userPath(int uid, String name) {
    return StateFile.userFolder(root.folder(), Integer.toUnsignedLong(uid)).resolve(name);
  }

  /** A stored file that warns in our log, and that a dry run only reads. */
  StateFile stateFile(Path path, int version) {
    StateFile file = new StateFile(path, version, log::warn);
    if (dryRun) {
      file.leaveUntouched();
    }
    return file;
  }
}
