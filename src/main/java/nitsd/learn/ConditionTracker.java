package nitsd.learn;

import java.time.ZoneOffset;
import java.util.OptionalInt;
import java.util.OptionalLong;
import nitsd.learn.Conditions.Supply;

/** The present {@link Conditions}. */
public final class ConditionTracker {
  /** The start of 2020. A clock that shows less has lost its time, as after a flat battery. */
  private static final long EARLIEST_WALL_MS = 1_577_836_800_000L;

  private LuxSource source = LuxSource.SENSOR;
  private Supply supply = Supply.UNKNOWN;

  /** The local time less the monotonic time. */
  private OptionalLong localOffsetMs = OptionalLong.empty();

  public void setClock(long nowMs, long wallMs, ZoneOffset zone) {
    localOffsetMs =
        wallMs < EARLIEST_WALL_MS
            ? OptionalLong.empty()
            : OptionalLong.of(wallMs + zone.getTotalSeconds() * 1000L - nowMs);
  }

  public void setSupply(Supply newSupply) {
    supply = newSupply;
  }

  public void setSource(LuxSource newSource) {
    source = newSource;
  }

  public LuxSource source() {
    return source;
  }

  Supply supply() {
    return supply;
  }

  public Conditions at(long nowMs) {
    if (localOffsetMs.isEmpty()) {
      return new Conditions(source, OptionalInt.empty(), supply);
    }
    long minutes = (nowMs + localOffsetMs.getAsLong()) / 60_000;
    int minuteOfDay = Math.floorMod(minutes, Conditions.MINUTES_PER_DAY);
    return new Conditions(source, OptionalInt.of(minuteOfDay), supply);
  }
}
