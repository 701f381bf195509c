package nitsd.linux;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes in folders, by inotify. A folder need not exist yet, and may go and come back. */
public final class FolderWatch implements AutoCloseable {
  /** Entries that come, go, are renamed or change their permissions. */
  public static final int ENTRIES = 0x4 | 0x40 | 0x80 | 0x100 | 0x200 | 0x400 | 0x800;

  /** The same, and writes to the folder's files. */
  public static final int CONTENTS = ENTRIES | 0x2;

  private static final int IN_MODIFY = 0x2;
  private static final int IN_Q_OVERFLOW = 0x4000;
  private static final int IN_MASK_ADD = 0x20000000;
  private static final int HEADER_BYTES = 16;

  /** Hears of changes on the loop's thread. */
  public interface Listener {
    /**
     * The name is empty when the folder itself came or went, or events were lost. Then call {@link
     * #follow} again. {@code inPlace} is a write to a file that stays the same file.
     */
    void changed(Path folder, String name, boolean inPlace);
  }

  /** While a folder is missing we watch its nearest ancestor, for the entry named {@code next}. */
  private record Followed(Path folder, int watch, String next) {}

  private final Loop loop;
  private final Kernel kernel;
  private final Listener listener;
  private final byte[] buffer = new byte[1024];
  private final ByteBuffer events = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
  private List<Followed> followed = List.of();
  private Loop.@Nullable Watch watch;
  private int fd = -1;

  public FolderWatch(Loop loop, Listener listener) {
    this.loop = loop;
    this.listener = listener;
    kernel = loop.kernel();
  }

  /** Follows just these folders, each with its mask. False if some could not be followed. */
  public boolean follow(Map<Path, Integer> masks) {
    if (fd < 0) {
      fd = kernel.inotify();
      if (fd < 0) {
        return false;
      }
      watch = loop.watch(fd, Loop.IN, ready -> read());
    }
    List<Followed> now = new ArrayList<>();
    Set<Integer> kept = new HashSet<>();
    boolean complete = true;
    for (Map.Entry<Path, Integer> entry : masks.entrySet()) {
      Followed one = add(entry.getKey(), entry.getValue());
      now.add(one);
      kept.add(one.watch());
      complete &= one.watch() >= 0;
    }
    for (Followed old : followed) {
      if (old.watch() >= 0 && kept.add(old.watch())) {
        kernel.removeWatch(fd, old.watch());
      }
    }
    followed = now;
    return complete;
  }

  private Followed add(Path folder, int mask) {
    Path existing = folder;
    String next = "";
    for (Path up = folder.getParent();
        up != null && !Files.isDirectory(existing);
        up = up.getParent()) {
      next = Sysfs.name(existing);
      existing = up;
    }
    int number = kernel.addWatch(fd, existing, IN_MASK_ADD | (next.isEmpty() ? mask : ENTRIES));
    boolean cameMeanwhile = !next.isEmpty() && Files.isDirectory(existing.resolve(next));
    return cameMeanwhile ? add(folder, mask) : new Followed(folder, number, next);
  }

  private void read() {
    int length = kernel.read(fd, buffer);
    if (length <= 0 && watch != null) {
      watch.rest();
    }
    for (int at = 0; at + HEADER_BYTES <= length; ) {
      int start = at + HEADER_BYTES;
      int end = start + events.getInt(at + 12);
      if (end < start || end > length) {
        return;
      }
      int nameEnd = start;
      while (nameEnd < end && buffer[nameEnd] != 0) {
        nameEnd++;
      }
      String name = new String(buffer, start, nameEnd - start, StandardCharsets.UTF_8);
      report(events.getInt(at), events.getInt(at + 4), name);
      at = end;
    }
  }

  private void report(int number, int mask, String name) {
    for (Followed one : followed) {
      boolean ours = one.watch() == number;
      if (ours && one.next().isEmpty()) {
        listener.changed(one.folder(), name, mask == IN_MODIFY);
      } else if (mask == IN_Q_OVERFLOW || (ours && (name.isEmpty() || name.equals(one.next())))) {
        listener.changed(one.folder(), "", false);
      }
    }
  }

  @Override
  public void close() {
    if (watch != null) {
      watch.cancel();
      watch = null;
      kernel.close(fd);
      fd = -1;
      followed = List.of();
    }
  }
}
