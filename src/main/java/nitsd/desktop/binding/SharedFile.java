package nitsd.desktop.binding;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import nitsd.linux.Kernel;

/** Passes a file in memory over a Unix socket, which Java's own sockets cannot do. */
public final class SharedFile {
  private static final byte[] NAME = "nitsd-gamma\0".getBytes(US_ASCII);
  private static final int MFD_CLOEXEC = 1;
  private static final int SOL_SOCKET = 1;
  private static final int SCM_RIGHTS = 1;
  private static final int MSG_NOSIGNAL = 0x4000;

  // Where each structure starts, in words. The msghdr is first.
  private static final int IOVEC = 7;
  private static final int CMSGHDR = 9;
  private static final int MESSAGE = 13;

  static {
    Native.register(SharedFile.class, NativeLibrary.getProcess());
  }

  private SharedFile() {}

  private static native int memfd_create(byte[] name, int flags);

  private static native int sendmsg(int socket, Pointer header, int flags);

  /** Sends the message with a new file that is positioned at its start. True if all of it went. */
  public static boolean send(Kernel kernel, int socket, byte[] message, byte[] content) {
    int file = memfd_create(NAME, MFD_CLOEXEC);
    if (file < 0) {
      return false;
    }
    try (NativeStruct words = new NativeStruct(MESSAGE, message)) {
      int controlBytes = NativeStruct.WORD_BYTES + 3 * Integer.BYTES;
      words.setLink(2, IOVEC);
      words.setNumber(3, 1);
      words.setLink(4, CMSGHDR);
      words.setNumber(5, controlBytes);
      words.setLink(IOVEC, MESSAGE);
      words.setNumber(IOVEC + 1, message.length);
      words.setNumber(CMSGHDR, controlBytes);
      words.at(CMSGHDR + 1).write(0, new int[] {SOL_SOCKET, SCM_RIGHTS, file}, 0, 3);
      return kernel.pwrite(file, content, content.length) == content.length
          && sendmsg(socket, words.at(0), MSG_NOSIGNAL) == message.length;
    } finally {
      kernel.close(file);
    }
  }
}
