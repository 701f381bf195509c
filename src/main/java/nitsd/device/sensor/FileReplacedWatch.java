package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.linux.FolderWatch;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a plain file was replaced or removed, which an open descriptor of it would never
 * show. It spares every read a look at the path. A file in sysfs needs none of this.
 */
final class FileReplacedWatch implements AutoCloseable {
  private static final long BLIND_MS = 1000;

  private final FolderWatch folders;
  private final Loop.Timer retry;
  private final Runnable listener;
  private @Nullable Path file;
  private List<Path> names = List.of();

  /** The listener runs on the loop whenever the file may be another. */
  FileReplacedWatch(Loop loop, Runnable listener) {
    this.listener = listener;
    folders = new FolderWatch(loop, this::changed);
    retry = loop.timer(() -> follow(file));
  }

  void follow(@Nullable Path wanted) {
    file = wanted;
    if (wanted == null || NumberFile.inSysfs(wanted)) {
      close();
      return;
    }
    names = List.of(wanted, Sysfs.resolved(wanted));
    Map<Path, Integer> masks = new HashMap<>();
    for (Path name : names) {
      masks.put(name.resolveSibling(""), FolderWatch.ENTRIES);
    }
    if (!folders.follow(masks)) {
      retry.after(BLIND_MS);
    }
    listener.run();
  }

  private void changed(Path folder, String name, boolean inPlace) {
    for (Path followed : names) {
      if (name.isEmpty() || name.equals(Sysfs.name(followed))) {
        retry.after(0);
      }
    }
  }

  @Override
  public void close() {
    retry.cancel();
    folders.close();
  }
}
