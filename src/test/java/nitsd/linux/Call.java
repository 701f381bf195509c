package nitsd.linux;

import java.nio.charset.StandardCharsets;

/**
 * A system call that is about to be made.
 *
 * @param name the method of {@link Kernel}
 * @param path the file it concerns, or "" for other descriptors
 * @param bytes the buffer that it reads into or writes from
 * @param onWorker whether a job makes it, and not the loop
 */
public record Call(String name, String path, byte[] bytes, boolean onWorker) {
  public boolean is(String callName, String pathEnding) {
    return name.equals(callName) && path.endsWith(pathEnding);
  }

  /** Puts the text in the buffer, and gives the result of a read that got it. */
  public int answer(String text) {
    byte[] answer = text.getBytes(StandardCharsets.ISO_8859_1);
    int length = Math.min(answer.length, bytes.length);
    System.arraycopy(answer, 0, bytes, 0, length);
    return length;
  }
}
