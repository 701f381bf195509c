package nitsd.cli.tuning;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A trace's bytes on their way in. Before each read, which may wait, it flushes the results so far
 * and shows how far it has come.
 */
final class TraceInput extends FilterInputStream {
  private static final long FIRST_SHOWN_MS = 500;
  private static final long REDRAWN_MS = 200;

  private final long size;
  private final PrintStream results;
  private final @Nullable PrintStream progress;
  private final LongSupplier clockMs;
  private long done;
  private long dueMs;
  private int shownLength;

  /**
   * @param size in bytes, or 0 if it is unknown
   * @param progress a terminal, or null to show none
   */
  TraceInput(
      InputStream in,
      long size,
      PrintStream results,
      @Nullable PrintStream progress,
      LongSupplier clockMs) {
    super(in);
    this.size = size;
    this.results = results;
    this.progress = progress;
    this.clockMs = clockMs;
    dueMs = clockMs.getAsLong() + FIRST_SHOWN_MS;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    results.flush();
    if (progress != null && (size > 0 || done >= 1 << 20) && clockMs.getAsLong() >= dueMs) {
      String text =
          "Replaying: "
              + (size > 0 ? Math.min(100, 100 * done / size) + " %" : (done >> 20) + " MiB");
      progress.print("\r" + text);
      shownLength = text.length();
      dueMs = clockMs.getAsLong() + REDRAWN_MS;
    }
    int count = in.read(bytes, from, length);
    done += Math.max(0, count);
    return count;
  }

  /** Clears the line of progress, to make way for other text. */
  void wipe() {
    if (progress != null && shownLength > 0) {
      progress.print("\r" + " ".repeat(shownLength) + "\r");
      shownLength = 0;
    }
  }

  @Override
  public void close() throws IOException {
    wipe();
    super.close();
  }
}
