package nitsd.night;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import org.jspecify.annotations.Nullable;

/**
 * When Night Display switches itself. The two times are minutes after local midnight. They also
 * stand in for sunset and sunrise where no place is known.
 */
public record Schedule(Kind kind, int fromMinute, int toMinute) {
  private static final int MINUTES_A_DAY = 24 * 60;

  public static final Schedule DEFAULT = new Schedule(Kind.NONE, 22 * 60, 6 * 60);

  /** What the schedule follows. */
  public enum Kind {
    NONE,
    FIXED,
    SUNSET
  }

  /** Refuses times that are not of one day. */
  public Schedule {
    if (Math.min(fromMinute, toMinute) < 0 || Math.max(fromMinute, toMinute) >= MINUTES_A_DAY) {
      throw new IllegalArgumentException("a time runs from 00:00 to 23:59");
    }
  }

  /** The scheduled night or day that holds this instant. Equal times mean never. */
  public Span spanAt(long epochMs, ZoneId zone, @Nullable Place place) {
    if (kind == Kind.SUNSET && place != null) {
      return new Sun(place, Sun.SUNSET_DEGREES).spanAt(epochMs);
    }
    if (kind == Kind.NONE || fromMinute == toMinute) {
      return Span.ENDLESS_DAY;
    }
    long lastEndMs = Long.MIN_VALUE;
    LocalDate today = LocalDate.ofInstant(Instant.ofEpochMilli(epochMs), zone);
    for (LocalDate day = today.minusDays(3); ; day = day.plusDays(1)) {
      long startMs = firstReached(day, fromMinute, zone);
      long endMs = firstReached(toMinute > fromMinute ? day : day.plusDays(1), toMinute, zone);
      if (startMs == endMs) {
        continue; // The clocks jumped over this whole night.
      }
      if (epochMs < endMs) {
        return epochMs < startMs
            ? new Span(false, lastEndMs, startMs)
            : new Span(true, startMs, endMs);
      }
      lastEndMs = endMs;
    }
  }

  /** When the local clock first shows this time, or jumps over it. */
  private static long firstReached(LocalDate day, int minute, ZoneId zone) {
    LocalDateTime time = day.atTime(minute / 60, minute % 60);
    ZoneOffsetTransition jump = zone.getRules().getTransition(time);
    return (jump != null && jump.isGap() ? jump.getInstant() : time.atZone(zone).toInstant())
        .toEpochMilli();
  }
}
