package nitsd.trace;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import nitsd.text.Printable;
import nitsd.trace.Hints.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Turns stamps into time since the first. It keeps both readings of 01/02/2024 until the log rules
 * one out, since they agree for as long as the date stays the same.
 */
final class DateOrderGuesser {
  private static final long DAY_MS = 86_400_000;

  private final Timestamp first;
  private List<DateOrder> orders;
  private String date;
  private long days;
  private long lastClockMs;

  DateOrderGuesser(Line line, Timestamp first, @Nullable DateOrder order) {
    this.first = first;
    orders = order == null ? List.of(DateOrder.values()) : List.of(order);
    date = first.date();
    if (!date.isEmpty()) {
      turnTo(line, first);
    }
  }

  long elapsedMs(Line line, Timestamp stamp) {
    if (!stamp.date().equals(date)) {
      turnTo(line, stamp);
    } else if (date.isEmpty() && stamp.clockMs() < lastClockMs - DAY_MS / 2) {
      days++;
    }
    lastClockMs = stamp.clockMs();
    ZoneOffset from = first.offset();
    ZoneOffset to = stamp.offset();
    long shiftS = from == null || to == null ? 0 : to.getTotalSeconds() - from.getTotalSeconds();
    return days * DAY_MS + stamp.clockMs() - first.clockMs() - shiftS * 1000;
  }

  /** The first stamp's instant, if its date is certain. Without an offset it is local time. */
  OptionalLong startEpochMs() {
    LocalDate day = first.day(orders.get(0));
    if (day == null || !day.equals(first.day(orders.get(orders.size() - 1)))) {
      return OptionalLong.empty();
    }
    LocalDateTime start = day.atStartOfDay().plus(first.clockMs(), ChronoUnit.MILLIS);
    ZoneId zone = first.offset() == null ? ZoneId.systemDefault() : first.offset();
    return OptionalLong.of(start.atZone(zone).toInstant().toEpochMilli());
  }

  private void turnTo(Line line, Timestamp stamp) {
    List<DateOrder> possible = new ArrayList<>();
    List<Long> elapsed = new ArrayList<>();
    for (DateOrder order : orders) {
      LocalDate from = first.day(order);
      LocalDate to = stamp.day(order);
      if (from != null && to != null) {
        possible.add(order);
        elapsed.add(to.toEpochDay() - from.toEpochDay());
      }
    }
    if (possible.isEmpty()) {
      throw line.fault(
          "cannot read the date "
              + Printable.quoted(stamp.date())
              + "; write every date as 2024-01-31");
    }
    int pick = 0;
    if (possible.size() == 2 && !elapsed.get(0).equals(elapsed.get(1))) {
      pick = elapsed.indexOf(days + 1);
      if (pick < 0) {
        throw line.fault(
            "the date "
                + Printable.quoted(stamp.date())
                + " could have the day or the month first; give --dates dmy or --dates mdy");
      }
      possible = List.of(possible.get(pick));
    }
    orders = possible;
    days = elapsed.get(pick);
    date = stamp.date();
  }
}
