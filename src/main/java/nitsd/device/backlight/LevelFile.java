package nitsd.device.backlight;

import java.nio.file.Path;
import java.util.function.Consumer;
import nitsd.linux.Attribute;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Sysfs;
import nitsd.linux.WorkQueue;
import org.jspecify.annotations.Nullable;

/**
 * A backlight's {@code brightness} file, and whose number is in it. We never go by {@code
 * actual_brightness}, which some drivers keep on another scale.
 *
 * <p>Reading gives a number that the kernel has stored, so it is done on the loop. Writing calls
 * the driver, so it is done on a queue. Each side has a descriptor of its own, as the kernel lets
 * only one call at a time use a descriptor of sysfs.
 */
final class LevelFile implements AutoCloseable {
  /** What {@link #look} gives when the number is still the one that we knew. */
  static final int UNCHANGED = Integer.MIN_VALUE;

  /**
   * How a write went.
   *
   * @param error 0, or minus an errno
   * @param overtaken whether it was left out, since somebody else had just written
   */
  record WriteResult(int error, boolean overtaken, long tookMs) {}

  private final Sysfs sysfs;
  private final Path path;
  private final BacklightInfo device;
  private final WorkQueue queue;
  private Attribute reader;
  private @Nullable Attribute writer;
  private volatile boolean writerStale;
  private int known;
  private int attempted = -1;
  private boolean writing;
  private boolean changedWhileWriting;

  LevelFile(Sysfs sysfs, BacklightInfo device, WorkQueue queue) {
    this.sysfs = sysfs;
    path = device.folder().resolve("brightness");
    this.device = device;
    this.queue = queue;
    reader = sysfs.open(path, Kernel.O_RDONLY);
    known = read(reader);
  }

  /** Finds the file again, in case it was replaced. Another device's levels are not ours. */
  void reopen() {
    if (device.isPresent()) {
      reader.close();
      reader = sysfs.open(path, Kernel.O_RDONLY);
      writerStale = true;
    }
  }

  Path path() {
    return path;
  }

  boolean isOpen() {
    return reader.fd() >= 0;
  }

  boolean isWriting() {
    return writing;
  }

  /** The last level read or written; negative if there has been none. */
  int known() {
    return known;
  }

  /** A level that somebody else has set, {@link #UNCHANGED}, or minus an errno. */
  int look() {
    int level = read(reader);
    if (level < 0) {
      return level;
    }
    if (level == known || level == attempted || known < 0) {
      known = level;
      return UNCHANGED;
    }
    // A plain file can be caught half written.
    if (read(reader) != level) {
      return -Errno.EAGAIN;
    }
    known = level;
    changedWhileWriting = writing;
    attempted = writing ? attempted : -1;
    return level;
  }

  /**
   * Starts a write; none may be under way. The level counts as ours at once, since the kernel
   * stores it even if the driver then fails or dawdles.
   */
  void write(int level, Consumer<WriteResult> done) {
    int over = known;
    int orOver = attempted;
    attempted = level;
    writing = true;
    changedWhileWriting = false;
    queue.submit(
        () -> writeNow(level, over, orOver),
        result -> {
          writing = false;
          if (result.overtaken()) {
            attempted = -1;
          } else if (result.error() == 0 && !changedWhileWriting) {
            known = level;
            attempted = -1;
          }
          done.accept(result);
        });
  }

  /** On the queue. */
  private WriteResult writeNow(int level, int over, int orOver) {
    if (writer == null || writerStale) {
      if (!device.isPresent()) {
        return new WriteResult(-Errno.ENODEV, false, 0);
      }
      writerStale = false;
      closeWriter();
      writer = sysfs.open(path, Kernel.O_RDWR);
    }
    int present = read(writer);
    if (over >= 0 && present >= 0 && present != over && present != orOver && present != level) {
      return new WriteResult(0, true, 0);
    }
    long startMs = sysfs.kernel().monotonicMs();
    int error = writer.write(level);
    return new WriteResult(error, false, sysfs.kernel().monotonicMs() - startMs);
  }

  private int read(Attribute attribute) {
    int level = attribute.read();
    return level > device.max() ? -Errno.EBADMSG : level;
  }

  private void closeWriter() {
    if (writer != null) {
      writer.close();
    }
  }

  @Override
  public void close() {
    reader.close();
    queue.close(this::closeWriter);
  }
}
