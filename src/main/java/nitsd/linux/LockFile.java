package nitsd.linux;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A lock that the kernel lets go of when its process ends, however it ends. */
public final class LockFile implements AutoCloseable {
  private final Kernel kernel;
  private int fd;

  private LockFile(Kernel kernel, int fd) {
    this.kernel = kernel;
    this.fd = fd;
  }

  /** Takes the lock, creating its file but not its folder. Empty if somebody else holds it. */
  public static Optional<LockFile> take(Kernel kernel, Path file) throws IOException {
    int fd = kernel.open(file, Kernel.O_RDWR | Kernel.O_CREAT);
    int result = fd < 0 ? fd : kernel.lock(fd);
    if (result == 0) {
      return Optional.of(new LockFile(kernel, fd));
    }
    if (fd >= 0) {
      kernel.close(fd);
    }
    if (result == -Errno.EAGAIN) {
      return Optional.empty();
    }
    throw new IOException("cannot lock " + file + ": " + Errno.describe(result));
  }

  /** The file stays: removing it would let two processes lock two files of one name. */
  @Override
  public void close() {
    if (fd >= 0) {
      kernel.close(fd);
      fd = -1;
    }
  }
}
