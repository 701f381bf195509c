package nitsd.device.led;

/**
 * A short time after an event at which other programs, or the firmware, set a light by themselves.
 * What they write then is not the user's wish.
 *
 * @param anyWriteMs until then, any write is undone
 * @param endMs until then, a write is undone if it brings back our own earlier level
 */
record GuardWindow(Cause cause, long anyWriteMs, long endMs) {
  /** What happened, and how long its writes take to come. */
  enum Cause {
    /** A lock screen restores what it saved, which may be our 0, once the password is typed. */
    WAKE(4000, 30_000),
    /** A session restores the level of its last run. */
    LOGIN(15_000, 15_000),
    /** An idle dimmer restores the level from before the light changed. */
    RETURN(0, 4000),
    /** A rule that the owner has set up stands, but is not remembered as their choice. */
    POWER(0, 3000);

    private final long anyWriteMs;
    private final long lengthMs;

    Cause(long anyWriteMs, long lengthMs) {
      this.anyWriteMs = anyWriteMs;
      this.lengthMs = lengthMs;
    }

    GuardWindow at(long nowMs) {
      return new GuardWindow(this, nowMs + anyWriteMs, nowMs + lengthMs);
    }
  }

  /** How long to wait before reading the light again. */
  long pauseMs(long nowMs) {
    return cause == Cause.WAKE && nowMs >= anyWriteMs ? 2000 : 500;
  }

  /** Whether a write that is seen now should be undone. */
  boolean undoes(long nowMs, boolean isOurEarlierLevel) {
    return cause != Cause.POWER && (nowMs < anyWriteMs || isOurEarlierLevel);
  }
}
