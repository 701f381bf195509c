package nitsd.device.sensor;

import java.io.File;
import java.nio.file.Path;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * A file that holds a number, kept open. Outside sysfs it may be a pipe, or be replaced by another.
 */
final class NumberFile {
  private static final int PIPE_READS = 32;

  private final Kernel kernel;
  private final Path path;

  /** Null in sysfs, where a file that has gone says so when it is read. */
  private final @Nullable File replaceable;

  private final byte[] text = new byte[64];
  private int fd = -1;
  private boolean pipe;
  private long modifiedMs;
  private boolean justModified;
  private int error;

  NumberFile(Sysfs sysfs, Path path) {
    this.kernel = sysfs.kernel();
    this.path = path;
    replaceable = path.startsWith("/sys") ? null : path.toFile();
  }

  /** The number, or NaN and an {@link #error}. In the steady state it allocates nothing. */
  double read() {
    if (replaceable != null) {
      closeIfReplaced(replaceable);
    }
    if (fd < 0) {
      fd = kernel.open(path, Kernel.O_RDONLY | Kernel.O_NONBLOCK);
      pipe = false;
    }
    int length = fd < 0 ? fd : kernel.pread(fd, text);
    if (length == -Errno.ESPIPE) {
      return newestInPipe();
    }
    if (length <= 0) {
      close();
      return failure(length == 0 ? -Errno.ENODATA : length);
    }
    double value = length < text.length ? Reading.parse(text, length) : Double.NaN;
    return Double.isNaN(value) ? failure(-Errno.EBADMSG) : value;
  }

  /** It reopens once more after a change, since two in one clock tick leave the same time. */
  private void closeIfReplaced(File file) {
    long timeMs = file.lastModified();
    boolean modified = timeMs != modifiedMs;
    if (modified || justModified) {
      // A pipe's time moves with each write. Its writer must not find it without a reader.
      int old = fd;
      fd = pipe ? kernel.open(path, Kernel.O_RDONLY | Kernel.O_NONBLOCK) : -1;
      if (old >= 0) {
        kernel.close(old);
      }
    }
    justModified = modified;
    modifiedMs = timeMs;
  }

  private double newestInPipe() {
    pipe = true;
    byte[] lines = new byte[4096];
    double newest = Double.NaN;
    int length = lines.length;
    for (int i = 0; i < PIPE_READS && length == lines.length; i++) {
      length = kernel.read(fd, lines);
      // A full read may end within a line, and the next may then hold only that line's tail.
      int end = length == lines.length ? lastLineBreak(lines, length) : length;
      if (end > 0 && (i == 0 || lastLineBreak(lines, end - 1) >= 0)) {
        newest = Reading.parse(lines, end);
      }
    }
    return Double.isNaN(newest) ? failure(-Errno.EAGAIN) : newest;
  }

  private static int lastLineBreak(byte[] lines, int end) {
    int at = end - 1;
    while (at >= 0 && lines[at] != '\n') {
      at--;
    }
    return at;
  }

  private double failure(int result) {
    error = result;
    return Double.NaN;
  }

  /** Minus the {@link Errno} of the last failure: ENODATA if it was empty, EBADMSG for garbage. */
  int error() {
    return error;
  }

  void close() {
    if (fd >= 0) {
      kernel.close(fd);
    }
    fd = -1;
  }
}
