package nitsd.linux;

/** The error numbers that we tell apart. They are the same on x86 and ARM. */
public final class Errno {
  public static final int EPERM = 1;
  public static final int ENOENT = 2;
  public static final int EINTR = 4;
  public static final int EIO = 5;
  public static final int ENXIO = 6;
  public static final int EBADF = 9;
  public static final int EAGAIN = 11;
  public static final int ENOMEM = 12;
  public static final int EACCES = 13;
  public static final int EBUSY = 16;
  public static final int ENODEV = 19;
  public static final int EINVAL = 22;
  public static final int EMFILE = 24;
  public static final int ENOTTY = 25;
  public static final int ESPIPE = 29;
  public static final int EROFS = 30;
  public static final int EPIPE = 32;
  public static final int ENOSYS = 38;
  public static final int ENODATA = 61;
  public static final int EBADMSG = 74;
  public static final int EOVERFLOW = 75;
  public static final int ENOBUFS = 105;
  public static final int ETIMEDOUT = 110;
  public static final int ECANCELED = 125;

  private Errno() {}

  /** The C library's words for an error number of either sign. */
  public static String describe(long result) {
    return Libc.strerror((int) Math.abs(result));
  }

  /** Whether a call's result only means "not now". */
  public static boolean isTransient(long result) {
    return result == -EAGAIN || result == -EINTR;
  }

  /** Whether a call's result means that this user may not do that. */
  public static boolean isDenied(long result) {
    return result == -EACCES || result == -EPERM || result == -EROFS;
  }
}
