package nitsd.linux;

import java.nio.file.Path;

/**
 * The seam to the operating system. As in the kernel itself, a call that fails returns minus its
 * {@link Errno}. Every descriptor is close-on-exec, and all but those from {@link #open} are
 * non-blocking. Any thread may call any method.
 */
public interface Kernel {
  int O_RDONLY = 0;
  int O_WRONLY = 1;
  int O_RDWR = 2;
  int O_CREAT = 0x40;
  int O_NONBLOCK = 0x800;
  int O_PATH = 0x200000;

  /** The running kernel. */
  static Kernel real() {
    return new RealKernel();
  }

  /** Milliseconds that stand still while the machine sleeps. */
  long monotonicMs();

  /** Milliseconds since boot, sleep included. */
  long bootMs();

  /** Milliseconds since 1970. It jumps when the clock is set. */
  long wallMs();

  /**
   * How far a zone such as Europe/Berlin is ahead of UTC now; 0 for an unknown one. The C library
   * answers, as Java's own rules would cost the daemon half a MiB.
   */
  int utcOffsetSeconds(String zone);

  /** The size of a C {@code long}: 8, or 4 on 32-bit ARM. */
  int longBytes();

  /** The effective user id. */
  int uid();

  /** Opens a file. One that it creates is private to its owner. */
  int open(Path path, int flags);

  int close(int fd);

  /** Reads up to the buffer's length. */
  int read(int fd, byte[] into);

  /** Reads from the start of the file, which makes sysfs produce a fresh value. */
  int pread(int fd, byte[] into);

  int write(int fd, byte[] bytes, int length);

  /** Writes at the start of the file. */
  int pwrite(int fd, byte[] bytes, int length);

  int truncate(int fd, int length);

  /** Waits until the file or the folder is on the disk. */
  int fsync(int fd);

  /** An ioctl whose argument points to a structure, which is copied in and out. */
  int ioctl(int fd, int request, byte[] argument);

  /** An ioctl whose argument is a number. */
  int ioctl(int fd, int request, int argument);

  /** EVIOCSMASK: of this event type, lets only the codes whose bits are set reach the reader. */
  int maskEvents(int fd, int type, byte[] bits);

  /** Takes an exclusive flock, or fails with EAGAIN. */
  int lock(int fd);

  /**
   * Waits for descriptors. Each takes two ints: its number, then the events wanted in the low half
   * and those that happened in the high half. A timeout of -1 waits for ever.
   */
  int poll(int[] descriptors, int count, int timeoutMs);

  /** Lets at least this much time pass. It is for a {@link Job}, and never for the loop. */
  void pause(long ms);

  /** An eventfd. */
  int eventCounter();

  /** A timerfd on the monotonic clock. */
  int timer();

  /** Makes the timer readable after the delay and not before. A delay of 0 disarms it. */
  int setTimer(int fd, long delayMs);

  /** A descriptor that turns readable when the machine resumes or the wall clock is set. */
  int clockJumps();

  int inotify();

  /** Returns the number that the watch's events carry. */
  int addWatch(int fd, Path path, int mask);

  int removeWatch(int fd, int watch);

  int socket(int domain, int type, int protocol);

  int bind(int fd, byte[] address);

  int connect(int fd, byte[] address);

  int listen(int fd);

  int accept(int fd);

  /** Writes to a socket. A peer that has gone gives EPIPE and no signal. */
  int send(int fd, byte[] bytes, int length);

  /** SO_PEERCRED: fills in the peer's process, user and group ids. */
  int peer(int fd, int[] pidUidGid);

  /** SO_PEERGROUPS: fills in the peer's supplementary groups, and returns how many there are. */
  int peerGroups(int fd, int[] gids);

  /** Runs the job away from the loop, starting at once. {@link Loop#worker} is the usual way. */
  Worker start(String name, Job job);
}
