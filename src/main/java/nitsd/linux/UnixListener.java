package nitsd.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Consumer;

/** A Unix stream socket to which any user may connect. */
public final class UnixListener implements AutoCloseable {
  private final Loop loop;
  private final Path path;
  private final int fd;
  private final Consumer<Connection> accepted;
  private final Loop.Watch watch;
  private boolean closed;

  private UnixListener(Loop loop, Path path, int fd, Consumer<Connection> accepted) {
    this.loop = loop;
    this.path = path;
    this.fd = fd;
    this.accepted = accepted;
    watch = loop.watch(fd, Loop.IN, events -> accept());
  }

  /** Listens at the path, replacing what is there: take the {@link LockFile} first. */
  public static UnixListener open(Loop loop, Path path, Consumer<Connection> accepted)
      throws IOException {
    Kernel kernel = loop.kernel();
    Files.deleteIfExists(path);
    int fd = kernel.socket(UnixAddress.AF_UNIX, UnixAddress.SOCK_STREAM, 0);
    int result = fd < 0 ? fd : UnixAddress.with(kernel, path, address -> kernel.bind(fd, address));
    try {
      if (result == 0) {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw-rw-"));
        result = kernel.listen(fd);
      }
      if (result < 0) {
        throw new IOException("cannot listen at " + path + ": " + Errno.describe(result));
      }
    } catch (IOException e) {
      kernel.close(fd);
      throw e;
    }
    return new UnixListener(loop, path, fd, accepted);
  }

  private void accept() {
    int client = loop.kernel().accept(fd);
    int[] peer = new int[3];
    if (client < 0) {
      if (!Errno.isTransient(client)) {
        watch.rest();
      }
    } else if (loop.kernel().peer(client, peer) < 0) {
      loop.kernel().close(client);
    } else {
      accepted.accept(new Connection(loop, client, peer[1], peer[2]));
    }
  }

  /** Stops listening and removes the socket. Connections stay open. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      watch.cancel();
      loop.kernel().close(fd);
      path.toFile().delete();
    }
  }
}
