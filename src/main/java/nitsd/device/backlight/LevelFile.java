package nitsd.device.backlight;

import java.nio.file.Path;
import nitsd.linux.Attribute;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Sysfs;

/**
 * A backlight's {@code brightness} file, held open, and whose number is in it. We never go by
 * {@code actual_brightness}, which some drivers keep on another scale.
 */
final class LevelFile implements AutoCloseable {
  /** What {@link #look} gives when the number is still the one that we knew. */
  static final int UNCHANGED = Integer.MIN_VALUE;

  private final Sysfs sysfs;
  private final Path path;
  private final BacklightInfo device;
  private Attribute attribute;
  private int writeError;
  private int known;
  private int attempted = -1;

  LevelFile(Sysfs sysfs, BacklightInfo device) {
    this.sysfs = sysfs;
    path = device.folder().resolve("brightness");
    this.device = device;
    attribute = open();
    known = read();
  }

  private Attribute open() {
    Attribute writable = sysfs.open(path, Kernel.O_RDWR);
    writeError = Math.min(0, writable.fd());
    return Errno.isDenied(writeError) ? sysfs.open(path, Kernel.O_RDONLY) : writable;
  }

  /** Finds the file again, in case it was replaced. Another device's levels are not ours. */
  void reopen() {
    if (device.isPresent()) {
      attribute.close();
      attribute = open();
    }
  }

  Path path() {
    return path;
  }

  boolean isOpen() {
    return attribute.fd() >= 0;
  }

  /** The last level read or written; negative if there has been none. */
  int known() {
    return known;
  }

  /** A level that somebody else has set, {@link #UNCHANGED}, or minus an errno. */
  int look() {
    int level = read();
    if (level < 0) {
      return level;
    }
    if (level == known || level == attempted || known < 0) {
      known = level;
      return UNCHANGED;
    }
    // A plain file can be caught half written.
    if (read() != level) {
      return -Errno.EAGAIN;
    }
    known = level;
    attempted = -1;
    return level;
  }

  /** Writes the level here and now. Returns 0, or minus an errno. */
  int write(int level) {
    expect(level);
    return finish(writeError < 0 ? writeError : attribute.write(level));
  }

  /** Takes this level as ours: the kernel stores it even if the driver then fails or dawdles. */
  void expect(int level) {
    attempted = level;
  }

  /** Notes the result of writing the expected level, and returns it. */
  int finish(int result) {
    if (result == 0 && attempted >= 0) {
      known = attempted;
      attempted = -1;
    }
    return result;
  }

  private int read() {
    int level = attribute.read();
    return level > device.max() ? -Errno.EBADMSG : level;
  }

  @Override
  public void close() {
    attribute.close();
  }
}
