package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nitsd.control.Message;
import nitsd.linux.Loop;
import nitsd.linux.WorkQueue;
import nitsd.store.StateFile;

/** An immutable value that is kept on disk. It is saved off the loop, and again if that fails. */
final class StoredFile<T> {
  /** How long a reply waits to tell whether its change reached the disk. */
  static final long REPLY_PATIENCE_MS = 2_000;

  private static final long RETRY_MS = 10_000;

  private final StateFile file;
  private final Function<T, Message> writer;
  private final WorkQueue disk;
  private final Loop.Timer saveTimer;
  private final Loop.Timer replyTimer;
  private final List<Runnable> waiters = new ArrayList<>();
  private T value;
  private boolean unsaved;
  private boolean saving;
  private boolean saveAgain;

  StoredFile(Loop loop, WorkQueue disk, StateFile file, T value, Function<T, Message> writer) {
    this.file = file;
    this.value = value;
    this.writer = writer;
    this.disk = disk;
    saveTimer = loop.timer(this::save);
    replyTimer = loop.timer(this::releaseWaiters);
  }

  T value() {
    return value;
  }

  /** The new value goes out with the next save. */
  void change(T next) {
    value = next;
    unsaved = true;
  }

  /** Changes that come in the meantime share the one write. */
  void saveWithin(long delayMs) {
    if (!saveTimer.isSet()) {
      saveTimer.after(delayMs);
    }
  }

  /** Starts to write what is unsaved. */
  void save() {
    saveTimer.cancel();
    if (saving) {
      saveAgain = unsaved;
    } else if (unsaved) {
      T taken = value;
      unsaved = false;
      saving = true;
      disk.submit(() -> file.save(writer.apply(taken).json()), this::saved);
    }
  }

  /** Saves, and runs the action when that has ended or has taken too long to wait for. */
  void saveThen(Runnable action) {
    save();
    waiters.add(action);
    if (!saving) {
      releaseWaiters();
    } else if (!replyTimer.isSet()) {
      replyTimer.after(REPLY_PATIENCE_MS);
    }
  }

  /** Why the disk does not have the latest value; empty if it has, or soon will. */
  Optional<String> fault() {
    return file.fault();
  }

  /** Whether reading the file again would give the same value. */
  boolean isOnDisk() {
    return !unsaved && !saving && fault().isEmpty();
  }

  private void saved(boolean done) {
    saving = false;
    unsaved |= !done;
    if (saveAgain) {
      saveAgain = false;
      save();
      return;
    }
    if (!done) {
      saveWithin(RETRY_MS);
    }
    releaseWaiters();
  }

  private void releaseWaiters() {
    replyTimer.cancel();
    List<Runnable> ready = List.copyOf(waiters);
    waiters.clear();
    ready.forEach(Runnable::run);
  }
}
