package nitsd.desktop.binding;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;

/** A zeroed C structure whose fields are each as wide as a pointer, with bytes after it. */
final class NativeStruct implements AutoCloseable {
  static final int WORD_BYTES = Native.POINTER_SIZE;

  private final Memory memory;

  NativeStruct(int count, byte[] tail) {
    memory = new Memory(offset(count) + tail.length);
    memory.clear();
    memory.write(offset(count), tail, 0, tail.length);
  }

  Pointer at(int word) {
    return memory.share(offset(word));
  }

  void setNumber(int word, int value) {
    memory.setNativeLong(offset(word), new NativeLong(value));
  }

  /** Makes one word point at another. */
  void setLink(int word, int target) {
    memory.setPointer(offset(word), at(target));
  }

  private static long offset(int word) {
    return (long) word * WORD_BYTES;
  }

  @Override
  public void close() {
    memory.close();
  }
}
