package nitsd.linux;

import java.nio.file.Path;
import java.util.function.ToIntFunction;

/** A {@code sockaddr_un}. */
final class UnixAddress {
  static final int AF_UNIX = 1;
  static final int SOCK_STREAM = 1;
  static final int SOCK_DGRAM = 2;
  private static final int MAX_NAME_BYTES = 108;

  private UnixAddress() {}

  static byte[] of(byte[] name) {
    byte[] address = new byte[2 + name.length];
    address[0] = AF_UNIX;
    System.arraycopy(name, 0, address, 2, name.length);
    return address;
  }

  /** Makes the call with the path's address. One too long goes through its folder's descriptor. */
  static int with(Kernel kernel, Path path, ToIntFunction<byte[]> call) {
    byte[] name = RealKernel.bytes(path);
    Path folder = path.getParent();
    if (name.length <= MAX_NAME_BYTES || folder == null) {
      return call.applyAsInt(of(name));
    }
    int fd = kernel.open(folder, Kernel.O_PATH);
    if (fd < 0) {
      return fd;
    }
    Path shortcut = Path.of("/proc/self/fd/" + fd, Sysfs.name(path));
    int result = call.applyAsInt(of(RealKernel.bytes(shortcut)));
    kernel.close(fd);
    return result;
  }
}
