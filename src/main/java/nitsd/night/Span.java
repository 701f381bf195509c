package nitsd.night;

/** One night or one day, from its first wall-clock millisecond to the first of the next. */
public record Span(boolean night, long startMs, long endMs) {
  /** What a schedule that never switches on amounts to. */
  public static final Span ENDLESS_DAY = new Span(false, Long.MIN_VALUE, Long.MAX_VALUE);

  public boolean contains(long epochMs) {
    return startMs <= epochMs && epochMs < endMs;
  }
}
