package nitsd.linux;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** The running kernel, through {@link Libc}. Structures are laid out little-endian. */
final class RealKernel implements Kernel {
  private static final int O_NOCTTY = 0x100;
  private static final int CLOEXEC = 0x80000;
  private static final int NEW_DESCRIPTOR = CLOEXEC | O_NONBLOCK;
  private static final int OWNER_ONLY = 0b110_000_000;
  private static final int CLOCK_REALTIME = 0;
  private static final int CLOCK_MONOTONIC = 1;
  private static final int CLOCK_BOOTTIME = 7;
  private static final int TFD_ABSTIME_CANCEL_ON_SET = 3;
  private static final int LOCK_EX_NB = 6;
  private static final int MSG_NOSIGNAL = 0x4000;
  private static final int SOL_SOCKET = 1;
  private static final int SO_PEERCRED = 17;
  private static final int SO_PEERGROUPS = 59;
  private static final int BACKLOG = 128;
  private static final int EVIOCSMASK = 0x40104593;
  private static final int INTS_PER_LONG = Native.LONG_SIZE / Integer.BYTES;

  /** In a struct tm, tm_gmtoff is a long that follows nine ints. */
  private static final int TM_GMTOFF = 8 + INTS_PER_LONG;

  private static final Charset FILE_NAMES =
      Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

  /** An itimerspec: four C longs, of which we use the low halves. */
  private final int[] times = new int[4 * INTS_PER_LONG];

  /** The path as a C string. */
  static byte[] bytes(Path path) {
    return (path + "\0").getBytes(FILE_NAMES);
  }

  private static int checked(int result) {
    return result < 0 ? -Native.getLastError() : result;
  }

  @Override
  public long monotonicMs() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  public long bootMs() {
    int[] time = new int[2 * INTS_PER_LONG];
    return Libc.clock_gettime(CLOCK_BOOTTIME, time) < 0
        ? monotonicMs()
        : time[0] * 1000L + time[INTS_PER_LONG] / 1_000_000;
  }

  @Override
  public long wallMs() {
    return System.currentTimeMillis();
  }

  @Override
  public int utcOffsetSeconds(String zone) {
    Libc.setenv("TZ\0".getBytes(FILE_NAMES), (":" + zone + "\0").getBytes(FILE_NAMES), 1);
    Libc.tzset();
    long seconds = wallMs() / 1000;
    int[] brokenDown = new int[16];
    Libc.localtime_r(new int[] {(int) seconds, (int) (seconds >> Integer.SIZE)}, brokenDown);
    return brokenDown[TM_GMTOFF];
  }

  @Override
  public int longBytes() {
    return Native.LONG_SIZE;
  }

  @Override
  public int uid() {
    return Libc.geteuid();
  }

  @Override
  public int open(Path path, int flags) {
    return checked(Libc.open64(bytes(path), flags | CLOEXEC | O_NOCTTY, OWNER_ONLY));
  }

  @Override
  public int close(int fd) {
    return checked(Libc.close(fd));
  }

  @Override
  public int read(int fd, byte[] into) {
    return checked(Libc.read(fd, into, into.length));
  }

  @Override
  public int pread(int fd, byte[] into) {
    return checked(Libc.pread64(fd, into, into.length, 0));
  }

  @Override
  public int write(int fd, byte[] bytes, int length) {
    return checked(Libc.write(fd, bytes, Math.min(length, bytes.length)));
  }

  @Override
  public int pwrite(int fd, byte[] bytes, int length) {
    return checked(Libc.pwrite64(fd, bytes, Math.min(length, bytes.length), 0));
  }

  @Override
  public int truncate(int fd, int length) {
    return checked(Libc.ftruncate64(fd, length));
  }

  @Override
  public int fsync(int fd) {
    return checked(Libc.fsync(fd));
  }

  @Override
  public int ioctl(int fd, int request, byte[] argument) {
    return checked(Libc.ioctl(fd, request, argument));
  }

  @Override
  public int ioctl(int fd, int request, int argument) {
    return checked(Libc.ioctl(fd, request, argument));
  }

  @Override
  public int maskEvents(int fd, int type, byte[] bits) {
    try (Memory codes = new Memory(bits.length)) {
      codes.write(0, bits, 0, bits.length);
      long address = Pointer.nativeValue(codes);
      ByteBuffer mask = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
      mask.putInt(type).putInt(bits.length);
      mask.putLong(Native.POINTER_SIZE == Long.BYTES ? address : address & 0xffff_ffffL);
      return ioctl(fd, EVIOCSMASK, mask.array());
    }
  }

  @Override
  public int lock(int fd) {
    return checked(Libc.flock(fd, LOCK_EX_NB));
  }

  @Override
  public int poll(int[] descriptors, int count, int timeoutMs) {
    return checked(Libc.poll(descriptors, count, timeoutMs));
  }

  @Override
  public void pause(long ms) {
    long endNs = System.nanoTime() + ms * 1_000_000;
    for (long leftNs = ms * 1_000_000; leftNs > 0; leftNs = endNs - System.nanoTime()) {
      LockSupport.parkNanos(leftNs);
    }
  }

  @Override
  public int eventCounter() {
    return checked(Libc.eventfd(0, NEW_DESCRIPTOR));
  }

  @Override
  public int timer() {
    return checked(Libc.timerfd_create(CLOCK_MONOTONIC, NEW_DESCRIPTOR));
  }

  @Override
  public int setTimer(int fd, long delayMs) {
    return setTimer(fd, 0, delayMs);
  }

  private synchronized int setTimer(int fd, int flags, long ms) {
    times[2 * INTS_PER_LONG] = (int) Math.min(ms / 1000, Integer.MAX_VALUE);
    times[3 * INTS_PER_LONG] = (int) (ms % 1000) * 1_000_000;
    return checked(Libc.timerfd_settime(fd, flags, times, null));
  }

  @Override
  public int clockJumps() {
    int fd = checked(Libc.timerfd_create(CLOCK_REALTIME, NEW_DESCRIPTOR));
    // The kernel cancels such a timer even while it is disarmed, so it needs no far-off date.
    int result = fd < 0 ? fd : setTimer(fd, TFD_ABSTIME_CANCEL_ON_SET, 0);
    if (fd >= 0 && result < 0) {
      close(fd);
    }
    return result < 0 ? result : fd;
  }

  @Override
  public int inotify() {
    return checked(Libc.inotify_init1(NEW_DESCRIPTOR));
  }

  @Override
  public int addWatch(int fd, Path path, int mask) {
    return checked(Libc.inotify_add_watch(fd, bytes(path), mask));
  }

  @Override
  public int removeWatch(int fd, int watch) {
    return checked(Libc.inotify_rm_watch(fd, watch));
  }

  @Override
  public int socket(int domain, int type, int protocol) {
    return checked(Libc.socket(domain, type | NEW_DESCRIPTOR, protocol));
  }

  @Override
  public int bind(int fd, byte[] address) {
    return checked(Libc.bind(fd, address, address.length));
  }

  @Override
  public int connect(int fd, byte[] address) {
    return checked(Libc.connect(fd, address, address.length));
  }

  @Override
  public int listen(int fd) {
    return checked(Libc.listen(fd, BACKLOG));
  }

  @Override
  public int accept(int fd) {
    return checked(Libc.accept4(fd, null, null, NEW_DESCRIPTOR));
  }

  @Override
  public int send(int fd, byte[] bytes, int length) {
    return checked(Libc.send(fd, bytes, Math.min(length, bytes.length), MSG_NOSIGNAL));
  }

  @Override
  public int peer(int fd, int[] pidUidGid) {
    int[] length = {pidUidGid.length * Integer.BYTES};
    return checked(Libc.getsockopt(fd, SOL_SOCKET, SO_PEERCRED, pidUidGid, length));
  }

  @Override
  public int peerGroups(int fd, int[] gids) {
    int[] length = {gids.length * Integer.BYTES};
    int result = checked(Libc.getsockopt(fd, SOL_SOCKET, SO_PEERGROUPS, gids, length));
    return result < 0 ? result : length[0] / Integer.BYTES;
  }

  @Override
  public Worker start(String name, Job job) {
    return ThreadWorker.start(name, job);
  }
}
