package nitsd.linux;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;

/** The real kernel's files and sockets, with every call open to a fault and every write noted. */
public abstract class TappedKernel implements Kernel {
  /** A number or other text that was written to a file. */
  public record Write(long timeMs, String path, String text) {}

  private static final byte[] NONE = {};

  final Kernel real = Kernel.real();
  private final Map<Integer, String> open = new HashMap<>();
  private final List<Write> writes = new ArrayList<>();
  private Function<Call, Integer> fault = call -> null;

  /** Shows each call to the hook. It gives null to let the call through, or the call's result. */
  public void inject(Function<Call, Integer> hook) {
    fault = hook;
  }

  /** Ends the faults. */
  public void heal() {
    inject(call -> null);
  }

  /** What was written to files whose path ends so, oldest first. */
  public List<Write> writes(String pathEnding) {
    return writes.stream().filter(write -> write.path().endsWith(pathEnding)).toList();
  }

  public void forgetWrites() {
    writes.clear();
  }

  /** The path of each open descriptor, or "" where it is no file. */
  public Collection<String> descriptors() {
    return List.copyOf(open.values());
  }

  abstract boolean onWorker();

  final void closeAll() {
    open.keySet().forEach(real::close);
    open.clear();
  }

  final int call(String name, int fd, byte[] bytes, IntSupplier made) {
    Integer result = fault.apply(new Call(name, open.getOrDefault(fd, ""), bytes, onWorker()));
    return result != null ? result : made.getAsInt();
  }

  final int create(String name, String path, IntSupplier made) {
    Integer result = fault.apply(new Call(name, path, NONE, onWorker()));
    int fd = result != null ? result : made.getAsInt();
    if (fd >= 0) {
      open.put(fd, path);
    }
    return fd;
  }

  @Override
  public int uid() {
    return real.uid();
  }

  @Override
  public int open(Path path, int flags) {
    return create("open", path.toString(), () -> real.open(path, flags));
  }

  @Override
  public int close(int fd) {
    if (fd >= 0 && open.remove(fd) == null) {
      throw new AssertionError("descriptor " + fd + " was closed twice");
    }
    return real.close(fd);
  }

  @Override
  public int read(int fd, byte[] into) {
    return call("read", fd, into, () -> real.read(fd, into));
  }

  @Override
  public int pread(int fd, byte[] into) {
    return call("pread", fd, into, () -> real.pread(fd, into));
  }

  @Override
  public int write(int fd, byte[] bytes, int length) {
    return call("write", fd, bytes, () -> real.write(fd, bytes, length));
  }

  @Override
  public int pwrite(int fd, byte[] bytes, int length) {
    int result = call("pwrite", fd, bytes, () -> real.pwrite(fd, bytes, length));
    if (result >= 0) {
      String text = new String(bytes, 0, length, StandardCharsets.UTF_8).strip();
      writes.add(new Write(monotonicMs(), open.getOrDefault(fd, ""), text));
    }
    return result;
  }

  @Override
  public int truncate(int fd, int length) {
    return call("truncate", fd, NONE, () -> real.truncate(fd, length));
  }

  @Override
  public int fsync(int fd) {
    return call("fsync", fd, NONE, () -> real.fsync(fd));
  }

  @Override
  public int ioctl(int fd, int request, byte[] argument) {
    return call("ioctl", fd, argument, () -> real.ioctl(fd, request, argument));
  }

  /** The hook sees the argument as four bytes, the highest first. */
  @Override
  public int ioctl(int fd, int request, int argument) {
    byte[] bytes = ByteBuffer.allocate(Integer.BYTES).putInt(argument).array();
    return call("ioctl", fd, bytes, () -> real.ioctl(fd, request, argument));
  }

  @Override
  public int maskEvents(int fd, int type, byte[] bits) {
    return call("maskEvents", fd, bits, () -> real.maskEvents(fd, type, bits));
  }

  @Override
  public int lock(int fd) {
    return call("lock", fd, NONE, () -> real.lock(fd));
  }

  @Override
  public int eventCounter() {
    return create("eventCounter", "", real::eventCounter);
  }

  @Override
  public int timer() {
    return create("timer", "", real::timer);
  }

  @Override
  public int inotify() {
    return create("inotify", "", real::inotify);
  }

  @Override
  public int addWatch(int fd, Path path, int mask) {
    return call("addWatch", fd, NONE, () -> real.addWatch(fd, path, mask));
  }

  @Override
  public int removeWatch(int fd, int watch) {
    return real.removeWatch(fd, watch);
  }

  @Override
  public int socket(int domain, int type, int protocol) {
    return create("socket", "", () -> real.socket(domain, type, protocol));
  }

  @Override
  public int bind(int fd, byte[] address) {
    return call("bind", fd, address, () -> real.bind(fd, address));
  }

  @Override
  public int connect(int fd, byte[] address) {
    return call("connect", fd, address, () -> real.connect(fd, address));
  }

  @Override
  public int listen(int fd) {
    return call("listen", fd, NONE, () -> real.listen(fd));
  }

  @Override
  public int accept(int fd) {
    return create("accept", "", () -> real.accept(fd));
  }

  @Override
  public int send(int fd, byte[] bytes, int length) {
    return call("send", fd, bytes, () -> real.send(fd, bytes, length));
  }

  @Override
  public int peer(int fd, int[] pidUidGid) {
    return call("peer", fd, NONE, () -> real.peer(fd, pidUidGid));
  }

  @Override
  public int peerGroups(int fd, int[] gids) {
    return call("peerGroups", fd, NONE, () -> real.peerGroups(fd, gids));
  }
}
