package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.OptionalDouble;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Sysfs;

/**
 * A file that holds a number, kept open. Outside sysfs it may be a pipe, or be replaced by another.
 */
final class NumberFile {
  private static final int PIPE_READS = 32;

  private final Kernel kernel;
  private final Path path;

  private final byte[] text = new byte[64];
  private final byte[] lastText = new byte[text.length];
  private int lastLength = -1;
  private OptionalDouble lastValue = OptionalDouble.empty();
  private int fd = -1;
  private boolean pipe;
  private int error;

  NumberFile(Sysfs sysfs, Path path) {
    this.kernel = sysfs.kernel();
    this.path = path;
  }

  /** There, a file that has gone says so when it is read, and none is ever replaced. */
  static boolean inSysfs(Path path) {
    return path.startsWith("/sys");
  }

  /** The number, or empty and an {@link #error}. */
  OptionalDouble read() {
    if (fd < 0) {
      fd = open();
    }
    int length = fd < 0 ? fd : kernel.pread(fd, text);
    if (length > 0 && length == lastLength) {
      int same = 0;
      while (same < length && text[same] == lastText[same]) {
        same++;
      }
      if (same == length) {
        return lastValue;
      }
    }
    return length == -Errno.ESPIPE ? newestInPipe() : parse(length);
  }

  private OptionalDouble parse(int length) {
    if (length <= 0) {
      close();
      return failure(length == 0 ? -Errno.ENODATA : length);
    }
    OptionalDouble value =
        length < text.length ? ReadingParser.parse(text, length) : OptionalDouble.empty();
    if (value.isEmpty()) {
      return failure(-Errno.EBADMSG);
    }
    System.arraycopy(text, 0, lastText, 0, length);
    lastLength = length;
    lastValue = value;
    return value;
  }

  private int open() {
    pipe = false;
    return kernel.open(path, Kernel.O_RDONLY | Kernel.O_NONBLOCK);
  }

  /** Goes over to whatever the path names now. A pipe's writer never finds it without a reader. */
  void reopen() {
    int next = pipe ? open() : -1;
    close();
    fd = next;
  }

  private OptionalDouble newestInPipe() {
    pipe = true;
    byte[] lines = new byte[4096];
    OptionalDouble newest = OptionalDouble.empty();
    int length = lines.length;
    for (int i = 0; i < PIPE_READS && length == lines.length; i++) {
      length = kernel.read(fd, lines);
      // A full read may end within a line, and the next may then hold only that line's tail.
      int end = length == lines.length ? lastLineBreak(lines, length) : length;
      if (end > 0 && (i == 0 || lastLineBreak(lines, end - 1) >= 0)) {
        newest = ReadingParser.parse(lines, end);
      }
    }
    return newest.isEmpty() ? failure(-Errno.EAGAIN) : newest;
  }

  private static int lastLineBreak(byte[] lines, int end) {
    int at = end - 1;
    while (at >= 0 && lines[at] != '\n') {
      at--;
    }
    return at;
  }

  private OptionalDouble failure(int result) {
    error = result;
    return OptionalDouble.empty();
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
