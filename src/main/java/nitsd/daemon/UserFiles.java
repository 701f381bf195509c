package nitsd.daemon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nitsd.control.Message;
import nitsd.control.PreferencesJson;
import nitsd.control.ProfileJson;
import nitsd.learn.Profile;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.WorkQueue;
import nitsd.policy.Preferences;
import nitsd.store.StateFile;

/**
 * Opens the files that the daemon stores. All are saved through one queue, so that they reach the
 * disk in the order of their saves.
 */
final class UserFiles implements AutoCloseable {
  /** Well inside the time that systemd gives a service to stop. */
  private static final long CLOSING_MS = 8_000;

  private final DaemonEnvironment environment;
  private final WorkQueue disk;

  /** The files in use, and those that the disk has not taken, which must not be read again. */
  private final Map<Path, StoredFile<?>> open = new HashMap<>();

  private final List<StoredFile<?>> released = new ArrayList<>();

  UserFiles(DaemonEnvironment environment) {
    this.environment = environment;
    disk = new WorkQueue(environment.loop(), "store");
  }

  Path path(int uid, String name) {
    return StateFile.userFolder(environment.root().folder(), Integer.toUnsignedLong(uid))
        .resolve(name);
  }

  StoredFile<Scaled<Preferences>> preferences(int uid, String name) {
    return open(
        path(uid, name),
        PreferencesJson.VERSION,
        new Scaled<>(Preferences.NEW_USER, Optional.empty()),
        json -> Scaled.read(PreferencesJson.read(json), json),
        stored -> stored.write(PreferencesJson.write(stored.value())));
  }

  StoredFile<Scaled<Profile>> profile(int uid, String panelKey) {
    Path path = path(uid, "profile-" + panelKey + ".json");
    return open(
        path,
        ProfileJson.VERSION,
        new Scaled<>(Profile.EMPTY, Optional.empty()),
        json -> Scaled.read(readProfile(path, json), json),
        stored -> stored.write(ProfileJson.write(stored.value())));
  }

  private Profile readProfile(Path path, Message json) {
    List<String> faults = new ArrayList<>();
    Profile profile = ProfileJson.read(json, faults::add);
    if (!faults.isEmpty()) {
      environment
          .log()
          .warn(path + ": leaving out " + faults.size() + " unsound, such as " + faults.get(0));
    }
    return profile;
  }

  /** One owner at a time may have a file open, until it calls {@link #release}. */
  @SuppressWarnings("unchecked") // A path always holds one type of value.
  <T> StoredFile<T> open(
      Path path, int version, T absent, Function<Message, T> reader, Function<T, Message> writer) {
    StoredFile<T> stored = (StoredFile<T>) open.get(path);
    if (stored == null) {
      StateFile file = new StateFile(path, version, environment.log()::warn, this::sync);
      if (environment.dryRun()) {
        file.leaveUntouched();
      }
      T value = file.load(json -> reader.apply(new Message(json))).orElse(absent);
      stored = new StoredFile<>(environment.loop(), disk, file, value, writer);
      open.put(path, stored);
    }
    released.remove(stored);
    return stored;
  }

  /** Saves the file, and forgets it once the disk has it. A dry run saves nothing, so keeps all. */
  void release(StoredFile<?> file) {
    file.save();
    released.add(file);
    for (StoredFile<?> old : List.copyOf(released)) {
      if (old.isOnDisk() && !environment.dryRun()) {
        released.remove(old);
        open.values().remove(old);
      }
    }
  }

  /** On the queue's thread. */
  private void sync(Path path) throws IOException {
    Kernel kernel = environment.loop().kernel();
    int fd = kernel.open(path, Kernel.O_RDONLY);
    int result = fd < 0 ? fd : kernel.fsync(fd);
    if (fd >= 0) {
      kernel.close(fd);
    }
    if (result < 0) {
      throw new IOException(Errno.describe(result));
    }
  }

  /** Waits until what is unsaved is on the disk. */
  @Override
  public void close() {
    open.values().forEach(StoredFile::save);
    if (!disk.finish(CLOSING_MS)) {
      environment.log().warn("the disk does not answer, so the latest changes may be lost");
    }
    disk.close(() -> {});
  }
}
