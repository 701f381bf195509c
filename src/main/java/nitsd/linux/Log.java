package nitsd.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import nitsd.text.Printable;

/**
 * One printable line for each message, from any thread. The same message passes five times and then
 * once an hour; all together pass 100 times and then once a minute.
 */
public final class Log {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_REMEMBERED = 64;

  private final Consumer<String> lines;
  private final LongSupplier clockMs;
  private final boolean journal;
  private final Map<String, Allowance> recent = new LinkedHashMap<>(16, 0.75f, true);
  private final Allowance overall = new Allowance(100, 60_000);

  /** With {@code journal}, a line starts with its priority as journald reads it. */
  public Log(Consumer<String> lines, LongSupplier clockMs, boolean journal) {
    this.lines = lines;
    this.clockMs = clockMs;
    this.journal = journal;
  }

  /** Writes to standard error, with priorities if that is the journal. */
  public static Log toStandardError() {
    return new Log(System.err::println, () -> System.nanoTime() / 1_000_000, isJournal());
  }

  /** The variable holds the journal socket's DEVICE:INODE, and outlives a redirection. */
  private static boolean isJournal() {
    String stream = System.getenv("JOURNAL_STREAM");
    try {
      return stream != null
          && Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
              .toString()
              .equals("socket:[" + stream.substring(stream.indexOf(':') + 1) + "]");
    } catch (IOException e) {
      return false;
    }
  }

  /** Drops everything. */
  public static Log silent() {
    return new Log(line -> {}, () -> 0, false);
  }

  public void info(String message) {
    write(journal ? "<6>" : "", message);
  }

  public void warn(String message) {
    write(journal ? "<4>" : "warning: ", message);
  }

  public void error(String message) {
    write(journal ? "<3>" : "error: ", message);
  }

  /** Reports a fault of our own in one line, with the place that a bug report needs. */
  public void bug(Throwable fault) {
    String place = "";
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (place.isEmpty() && frame.getClassName().startsWith("nitsd.")) {
        place = " in " + frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    error("internal fault" + place + ": " + fault);
  }

  private synchronized void write(String prefix, String message) {
    String text =
        Printable.of(
            message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "..." : message);
    Allowance own = recent.get(text);
    if (own == null) {
      own = new Allowance(5, 3_600_000);
      recent.put(text, own);
      if (recent.size() > MAX_REMEMBERED) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    long nowMs = clockMs.getAsLong();
    if (own.admits(nowMs) && overall.admits(nowMs)) {
      lines.accept(prefix + text + own.note("repeats") + overall.note("other messages"));
    }
  }

  /** A token bucket, kept as the time at which it will be full again. */
  private static final class Allowance {
    private final int burst;
    private final long periodMs;
    private long fullAtMs = Long.MIN_VALUE;
    private long held;

    Allowance(int burst, long periodMs) {
      this.burst = burst;
      this.periodMs = periodMs;
    }

    boolean admits(long nowMs) {
      long next = Math.max(fullAtMs, nowMs) + periodMs;
      if (next - nowMs > burst * periodMs) {
        held++;
        return false;
      }
      fullAtMs = next;
      return true;
    }

    String note(String what) {
      String note = held == 0 ? "" : " (" + held + " " + what + " held back)";
      held = 0;
      return note;
    }
  }
}
