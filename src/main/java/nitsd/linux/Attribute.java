package nitsd.linux;

import java.nio.file.Path;
import java.util.Arrays;

/**
 * An open sysfs file that holds a word or a whole number from 0 up. Reads and writes allocate
 * nothing, and give minus an {@link Errno} when they fail. It belongs to one thread at a time.
 */
public final class Attribute implements AutoCloseable {
  private final Kernel kernel;
  private final boolean plainFile;
  private final byte[] buffer = new byte[32];
  private int fd;

  Attribute(Kernel kernel, Path path, int flags, boolean plainFile) {
    this.kernel = kernel;
    this.plainFile = plainFile;
    fd = kernel.open(path, flags | Kernel.O_NONBLOCK);
  }

  /** The descriptor, or the error from opening it, which reads and writes then give too. */
  public int fd() {
    return fd;
  }

  /** The number. An empty file gives ENODATA, and other text EBADMSG. */
  public int read() {
    int length = fd < 0 ? fd : kernel.pread(fd, buffer);
    if (length < 0) {
      return length;
    }
    int at = 0;
    while (at < length && isBlank(buffer[at])) {
      at++;
    }
    if (at == length) {
      return -Errno.ENODATA;
    }
    long value = 0;
    for (; at < length && !isBlank(buffer[at]); at++) {
      int digit = buffer[at] - '0';
      value = value * 10 + digit;
      if (digit < 0 || digit > 9 || value > Integer.MAX_VALUE) {
        return -Errno.EBADMSG;
      }
    }
    return (int) value;
  }

  /** Whether the file begins with this short ASCII text. False if it cannot be read. */
  public boolean startsWith(String text) {
    boolean same = fd >= 0 && kernel.pread(fd, buffer) >= text.length();
    for (int i = 0; same && i < text.length(); i++) {
      same = buffer[i] == text.charAt(i);
    }
    return same;
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }

  /** Writes the number, and returns 0. */
  public int write(int value) {
    if (fd < 0) {
      return fd;
    }
    // A plain file keeps the tail of a longer number. Blanks cover it until it is cut off, so
    // that a reader never sees a wrong or missing number.
    int oldLength = plainFile ? kernel.pread(fd, buffer) : 0;
    Arrays.fill(buffer, (byte) '\n');
    int digits = 1;
    for (int rest = value; rest > 9; rest /= 10) {
      digits++;
    }
    int rest = value;
    for (int i = digits - 1; i >= 0; i--) {
      buffer[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    int length = oldLength < 0 ? buffer.length : Math.max(digits + 1, oldLength);
    int written = kernel.pwrite(fd, buffer, length);
    if (written > digits + 1) {
      kernel.truncate(fd, digits + 1);
    }
    return written < 0 ? written : written < digits ? -Errno.EIO : 0;
  }

  @Override
  public void close() {
    if (fd >= 0) {
      kernel.close(fd);
      fd = -Errno.EBADF;
    }
  }
}
