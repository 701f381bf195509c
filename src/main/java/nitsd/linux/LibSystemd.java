package nitsd.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The parts of sd-bus and sd-login that we use; none is variadic or calls back. A failure is minus
 * an errno. A pointer comes out through a {@code long[1]}, whose low half serves on 32-bit ARM.
 */
final class LibSystemd {
  static final boolean PRESENT = load();

  private LibSystemd() {}

  private static boolean load() {
    try {
      Native.register(LibSystemd.class, NativeLibrary.getInstance("libsystemd.so.0"));
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  static native int sd_bus_open_system(long[] bus);

  static native int sd_bus_add_match_async(
      Pointer bus,
      @Nullable Pointer slot,
      String match,
      @Nullable Pointer callback,
      @Nullable Pointer installed,
      @Nullable Pointer data);

  static native int sd_bus_get_fd(Pointer bus);

  static native int sd_bus_get_events(Pointer bus);

  static native int sd_bus_process(Pointer bus, long[] message);

  static native void sd_bus_close(Pointer bus);

  static native void sd_bus_unref(Pointer bus);

  static native int sd_bus_message_is_signal(Pointer message, String type, String member);

  static native @Nullable Pointer sd_bus_message_get_destination(Pointer message);

  static native int sd_bus_message_read_basic(Pointer message, byte type, int[] value);

  static native void sd_bus_message_unref(Pointer message);

  static native int sd_seat_get_active(String seat, @Nullable Pointer session, int[] uid);
}
