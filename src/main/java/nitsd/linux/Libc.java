package nitsd.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The C library, by direct mapping with primitives only, so that a call allocates nothing.
 *
 * <p>One set of signatures serves x86-64, arm64 and armhf. A {@code size_t} or {@code long} is
 * declared {@code int}: libffi widens it to the whole register, and no result passes 31 bits. File
 * offsets go through the {@code 64} variants. Variadic {@code open} and {@code ioctl} get only
 * integers and pointers, which these ABIs pass as they pass fixed arguments. The unsuffixed time
 * functions keep a {@code time_t} as wide as a {@code long}, also where programs are compiled with
 * a 64-bit one.
 */
final class Libc {
  static {
    Native.register(Libc.class, NativeLibrary.getProcess());
  }

  private Libc() {}

  static native int open64(byte[] path, int flags, int mode);

  static native int close(int fd);

  static native int read(int fd, byte[] buffer, int count);

  static native int write(int fd, byte[] buffer, int count);

  static native int pread64(int fd, byte[] buffer, int count, long offset);

  static native int pwrite64(int fd, byte[] buffer, int count, long offset);

  static native int ftruncate64(int fd, long length);

  static native int fsync(int fd);

  static native int setenv(byte[] name, byte[] value, int overwrite);

  static native void tzset();

  /** Its result is a pointer, and is not used. */
  static native void localtime_r(int[] time, int[] brokenDown);

  static native int ioctl(int fd, int request, byte[] argument);

  static native int ioctl(int fd, int request, int argument);

  static native int flock(int fd, int operation);

  static native int poll(int[] descriptors, int count, int timeoutMs);

  static native int eventfd(int initial, int flags);

  static native int timerfd_create(int clock, int flags);

  static native int timerfd_settime(int fd, int flags, int[] value, @Nullable Pointer old);

  static native int clock_gettime(int clock, int[] time);

  static native int inotify_init1(int flags);

  static native int inotify_add_watch(int fd, byte[] path, int mask);

  static native int inotify_rm_watch(int fd, int watch);

  static native int socket(int domain, int type, int protocol);

  static native int bind(int fd, byte[] address, int length);

  static native int connect(int fd, byte[] address, int length);

  static native int listen(int fd, int backlog);

  static native int accept4(int fd, @Nullable Pointer address, @Nullable Pointer length, int flags);

  static native int send(int fd, byte[] buffer, int count, int flags);

  static native int getsockopt(int fd, int level, int option, int[] value, int[] length);

  static native int geteuid();

  static native int getpid();

  static native void signal(int signal, @Nullable Pointer handler);

  static native String strerror(int errno);
}
