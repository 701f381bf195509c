package nitsd.cli.steer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import nitsd.control.Message;

/** The request behind {@code up} and {@code down}. */
public final class Step {
  /** The start time is field 22 of a process's stat line, and field 3 follows its name. */
  private static final int START_FIELD = 22 - 3;

  private static final int MS_PER_TICK = 10;

  private Step() {}

  /**
   * It carries this process's age. However long Java took to start, the daemon can then tell
   * whether a key press that it has already heard was what started us. If the launcher has tried
   * the bus first, it carries the same id, so that the step is not taken twice.
   */
  public static Message request(String command) {
    return Message.request(command)
        .put("age_ms", ageMs())
        .put("step_id", System.getProperty("nitsd.step_id"));
  }

  private static long ageMs() {
    try {
      String stat = read("/proc/self/stat");
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      long nowTicks = Long.parseLong(read("/proc/uptime").split(" ", -1)[0].replace(".", ""));
      return Math.max(0, nowTicks - Long.parseLong(fields[START_FIELD])) * MS_PER_TICK;
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      return 0;
    }
  }

  private static String read(String file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = new byte[1024];
      return new String(bytes, 0, in.read(bytes), ISO_8859_1);
    }
  }
}
