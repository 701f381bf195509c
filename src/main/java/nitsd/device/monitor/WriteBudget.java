package nitsd.device.monitor;

import java.util.ArrayList;
import java.util.List;

/**
 * A monitor's automatic writes, of which no 24 hours have more than {@link #A_DAY}: some monitors
 * store each level in memory that wears. It is a token bucket, so that a cloudy morning cannot
 * starve the evening. The emptier the bucket, the larger a change must be to get a write.
 *
 * @param recentMs the wall-clock times of the latest automatic writes, the oldest first
 * @param total every write so far, the user's own included
 */
public record WriteBudget(List<Long> recentMs, long total) {
  public static final WriteBudget UNUSED = new WriteBudget(List.of(), 0);
  public static final int A_DAY = 50;

  /** The least change, in slider positions, that a full bucket pays for. */
  static final double SMALLEST_CHANGE = 0.03;

  /** The least change that the last token pays for. */
  private static final double LARGE_CHANGE = 0.25;

  private static final int TOKENS = 14;
  private static final long DAY_MS = 86_400_000;
  private static final long REFILL_MS = DAY_MS / (A_DAY - TOKENS);

  public WriteBudget {
    recentMs = List.copyOf(recentMs.subList(Math.max(0, recentMs.size() - A_DAY), recentMs.size()));
  }

  /** How long a change of at least {@link #SMALLEST_CHANGE} must wait for its write. */
  long waitMs(long wallMs, double size) {
    long fullAtMs = 0;
    for (long writtenMs : upTo(wallMs)) {
      fullAtMs = Math.max(fullAtMs, writtenMs) + REFILL_MS;
    }
    double worth = Math.max(0, size - SMALLEST_CHANGE) / (LARGE_CHANGE - SMALLEST_CHANGE);
    double mayLack = (TOKENS - 1) * Math.sqrt(Math.min(1, worth));
    return Math.max(0, fullAtMs - (long) (mayLack * REFILL_MS) - wallMs);
  }

  WriteBudget afterWrite(long wallMs, boolean byUser) {
    List<Long> times = new ArrayList<>(upTo(wallMs));
    if (!byUser) {
      times.add(wallMs);
    }
    return new WriteBudget(times, total + 1);
  }

  /** The automatic writes of the last 24 hours. */
  public int spent(long wallMs) {
    return (int) upTo(wallMs).stream().filter(writtenMs -> wallMs - writtenMs < DAY_MS).count();
  }

  /** A clock that has been set back must not freeze the monitor until it has caught up. */
  private List<Long> upTo(long wallMs) {
    return recentMs.stream().filter(writtenMs -> writtenMs <= wallMs).toList();
  }
}
