package nitsd.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A driver's buffer, mapped for reading and never copied. It binds its own two functions, as {@link
 * Libc} does, so that a daemon without a camera does not pay for them.
 */
public final class MemoryMap implements AutoCloseable {
  private static final int PROT_READ = 1;
  private static final int MAP_SHARED = 1;

  static {
    Native.register(MemoryMap.class, NativeLibrary.getProcess());
  }

  private final Pointer start;
  private int length;

  public MemoryMap(int fd, long offset, int length) throws IOException {
    start = mmap64(null, length, PROT_READ, MAP_SHARED, fd, offset);
    // MAP_FAILED is -1 at either width, and no mapping starts at an odd address.
    if ((int) Pointer.nativeValue(start) == -1) {
      throw new IOException(Errno.describe(Native.getLastError()));
    }
    this.length = length;
  }

  private static native Pointer mmap64(
      @Nullable Pointer address, int length, int protection, int flags, int fd, long offset);

  private static native int munmap(Pointer address, int length);

  /** The unsigned byte at this offset. */
  public int get(int offset) {
    if (offset < 0 || offset >= length) {
      throw new IndexOutOfBoundsException(offset);
    }
    return start.getByte(offset) & 0xff;
  }

  @Override
  public void close() {
    if (length > 0) {
      munmap(start, length);
      length = 0;
    }
  }
}
