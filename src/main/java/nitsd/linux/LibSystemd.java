package nitsd.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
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

  static native int sd_bus_new(long[] bus);

  static native int sd_bus_set_address(Pointer bus, byte[] address);

  static native int sd_bus_set_bus_client(Pointer bus, int on);

  static native int sd_bus_start(Pointer bus);

  static native int sd_bus_get_fd(Pointer bus);

  static native int sd_bus_get_events(Pointer bus);

  static native int sd_bus_process(Pointer bus, long[] message);

  static native int sd_bus_send(Pointer bus, Pointer message, long[] cookie);

  static native void sd_bus_close(Pointer bus);

  static native void sd_bus_unref(Pointer bus);

  static native int sd_bus_message_new_method_call(
      Pointer bus, long[] message, String service, String path, String type, String member);

  static native int sd_bus_message_set_auto_start(Pointer message, int on);

  static native int sd_bus_message_new_signal(
      Pointer bus, long[] message, String path, String type, String member);

  static native int sd_bus_message_new_method_return(Pointer call, long[] message);

  static native int sd_bus_message_new_method_error(Pointer call, long[] message, long[] error);

  /** An error is two pointers and an int, so three zeroed longs hold one on any architecture. */
  static native int sd_bus_error_set(long[] error, String name, byte[] text);

  static native void sd_bus_error_free(long[] error);

  static native int sd_bus_message_get_expect_reply(Pointer message);

  static native Pointer sd_bus_message_get_bus(Pointer message);

  static native @Nullable String sd_bus_message_get_signature(Pointer message, int complete);

  static native void sd_bus_message_ref(Pointer message);

  static native int sd_bus_message_get_type(Pointer message, byte[] type);

  static native int sd_bus_message_get_reply_cookie(Pointer message, long[] cookie);

  static native @Nullable String sd_bus_message_get_sender(Pointer message);

  static native @Nullable String sd_bus_message_get_path(Pointer message);

  static native @Nullable String sd_bus_message_get_interface(Pointer message);

  static native @Nullable String sd_bus_message_get_member(Pointer message);

  /** Points to two strings: the error's name and its text. */
  static native Pointer sd_bus_message_get_error(Pointer message);

  static native int sd_bus_message_append_basic(Pointer message, byte type, byte[] text);

  static native int sd_bus_message_append_basic(Pointer message, byte type, long[] number);

  static native int sd_bus_message_append_array(
      Pointer message, byte type, byte[] items, NativeLong bytes);

  static native int sd_bus_message_open_container(Pointer message, byte type, String contents);

  static native int sd_bus_message_close_container(Pointer message);

  static native int sd_bus_message_peek_type(Pointer message, byte[] type, long[] contents);

  static native int sd_bus_message_read_basic(Pointer message, byte type, long[] value);

  static native int sd_bus_message_enter_container(
      Pointer message, byte type, @Nullable Pointer contents);

  static native int sd_bus_message_exit_container(Pointer message);

  static native void sd_bus_message_unref(Pointer message);

  static native int sd_seat_get_active(String seat, @Nullable Pointer session, int[] uid);
}
