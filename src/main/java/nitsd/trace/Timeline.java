package nitsd.trace;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import nitsd.text.Numbers;
import nitsd.text.Printable;
import nitsd.trace.Hints.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns the time column into milliseconds that never go back. */
final class Timeline {
  /** About 300 years, which leaves room for Unix time. */
  private static final double MAX_MS = 1e13;

  /** Unix time has been past this since 2001. No recording is as long. */
  private static final double EPOCH_MS = 1e12;

  private static final double SPREADSHEET_DAYS_TO_1970 = 25_569;

  private final RowReader table;
  private final ColumnLayout layout;
  private final NumberFormatGuesser numerals;
  private final Hints hints;
  private final Consumer<String> notes;
  private @Nullable DateOrderGuesser calendar;
  private @Nullable TimeUnit unit;
  private double originMs;
  private OptionalLong startEpochMs = OptionalLong.empty();
  private long lastMs;
  private String last = "";

  Timeline(
      RowReader table,
      ColumnLayout layout,
      NumberFormatGuesser numerals,
      Hints hints,
      Consumer<String> notes) {
    this.table = table;
    this.layout = layout;
    this.numerals = numerals;
    this.hints = hints;
    this.notes = notes;
  }

  OptionalLong startEpochMs() {
    return calendar == null ? startEpochMs : calendar.startEpochMs();
  }

  long timeMs(RowReader.Entry entry) {
    String text = layout.timeIn(entry.cells());
    boolean stamped = calendar != null || (unit == null && text.indexOf(':') >= 0);
    OptionalDouble read = stamped ? stampedMs(entry.line(), text) : countedMs(entry, text);
    if (read.isEmpty()) {
      String like = last.isEmpty() ? "1500 or 2024-01-31 08:00:00" : Printable.quoted(last);
      throw entry
          .line()
          .fault(
              (text.isEmpty() ? "the row has no time" : Printable.quoted(text) + " is not a time")
                  + "; write one like "
                  + like
                  + ", or remove the row");
    }
    double ms = read.getAsDouble();
    if (Math.round(ms) < lastMs || ms > MAX_MS) {
      throw entry.line().fault("the time " + Printable.quoted(text) + outOfOrder(ms));
    }
    last = text;
    lastMs = Math.round(ms);
    return lastMs;
  }

  private String outOfOrder(double ms) {
    if (ms > MAX_MS) {
      return " is past the limit of 300 years";
    }
    if (last.isEmpty()) {
      return " is negative; a trace starts at 0";
    }
    return " is before "
        + Printable.quoted(last)
        + " in the row above; sort the rows by time"
        + (calendar == null ? "" : ", and where the clocks changed, give offsets such as +01:00");
  }

  private OptionalDouble stampedMs(Line line, String text) {
    Timestamp stamp = Timestamp.of(text);
    if (stamp == null) {
      return OptionalDouble.empty();
    }
    if (calendar == null) {
      calendar = new DateOrderGuesser(line, stamp, hints.dates());
    }
    return OptionalDouble.of((double) calendar.elapsedMs(line, stamp));
  }

  private OptionalDouble countedMs(RowReader.Entry entry, String text) {
    String number = DecimalParser.withoutUnit(text);
    boolean inMs = hints.timeUnit() == null ? layout.countsMs() : hints.timeUnit() == TimeUnit.MS;
    OptionalDouble read =
        inMs && number.equals(text) ? numerals.readMs(entry, number) : numerals.read(entry, number);
    TimeUnit typed = number.length() == text.length() ? null : Header.unitOf(text);
    if (read.isEmpty() || (typed == null && number.length() != text.length())) {
      return OptionalDouble.empty();
    }
    double count = read.getAsDouble();
    if (unit == null) {
      TimeUnit said = hints.timeUnit() != null ? hints.timeUnit() : layout.unit();
      unit = typed != null ? typed : said != null ? said : infer(entry, count);
      begin(count, unit);
    }
    return OptionalDouble.of(count * (typed == null ? unit : typed).ms - originMs);
  }

  /** A log of Unix times or spreadsheet dates starts at its first row; any other at 0. */
  private void begin(double count, TimeUnit counted) {
    double ms = count * counted.ms;
    if (counted == TimeUnit.D && isSpreadsheetDate(count)) {
      originMs = ms;
    } else if (ms >= EPOCH_MS && ms <= MAX_MS && (layout.isPlainLog() || counted != TimeUnit.MS)) {
      originMs = ms;
      startEpochMs = OptionalLong.of(Math.round(ms));
    }
  }

  private static boolean isSpreadsheetDate(double count) {
    return count > SPREADSHEET_DAYS_TO_1970 && count < 3 * SPREADSHEET_DAYS_TO_1970;
  }

  private TimeUnit infer(RowReader.Entry entry, double first) {
    for (TimeUnit candidate : new TimeUnit[] {TimeUnit.S, TimeUnit.MS, TimeUnit.US, TimeUnit.NS}) {
      if (first * candidate.ms >= EPOCH_MS && first * candidate.ms <= MAX_MS) {
        return candidate;
      }
    }
    OptionalDouble usual = layout.isPlainLog() ? usualStep(entry, first) : OptionalDouble.empty();
    if (usual.isEmpty()) {
      return TimeUnit.MS;
    }
    double step = usual.getAsDouble();
    TimeUnit likely = likelyUnit(first, step);
    String remedy = "name the column time_s or time_ms, or give --time-unit";
    if (likely == null) {
      throw entry
          .line()
          .fault(
              "the times have no unit, and steps of "
                  + Numbers.upTo(step, 6)
                  + " could be in several; "
                  + remedy);
    }
    notes.accept("the times have no unit and are read as " + likely.plural + "; if not, " + remedy);
    return likely;
  }

  /** The median step between the first rows, or empty if time never moves. */
  private OptionalDouble usualStep(RowReader.Entry entry, double first) {
    double[] times =
        table.following(entry).stream()
            .flatMapToDouble(row -> numerals.peek(layout.timeIn(row)).stream())
            .filter(time -> time > first)
            .distinct()
            .toArray();
    double[] steps = new double[times.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = Math.abs(times[i] - (i == 0 ? first : times[i - 1]));
    }
    Arrays.sort(steps);
    return steps.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(steps[steps.length / 2]);
  }

  /** Loggers sample between ten times a second and once a minute, or at round minutes. */
  private static @Nullable TimeUnit likelyUnit(double first, double step) {
    if (step < 0.05) {
      return isSpreadsheetDate(first) && step < 0.009 ? TimeUnit.D : null;
    }
    if (step <= 60) {
      return TimeUnit.S;
    }
    boolean roundMinutes = step % 60 == 0 && step % 500 != 0;
    return step < 100 || roundMinutes ? null : TimeUnit.MS;
  }
}
