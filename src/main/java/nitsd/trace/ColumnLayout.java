package nitsd.trace;

import java.util.Locale;
import nitsd.trace.Hints.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Where a trace keeps what. A column that it lacks is -1; without an event column it is a plain log
 * of lux.
 *
 * @param date a column of dates, beside one that holds only the time of day
 * @param entity a column that names the sensor of each row
 * @param unit what the header says that times count
 * @param luxPerUnit what a plain log's values are multiplied by
 */
record ColumnLayout(
    char separator,
    int width,
    int date,
    int time,
    int event,
    int value,
    int entity,
    @Nullable TimeUnit unit,
    double luxPerUnit) {

  boolean isPlainLog() {
    return event < 0;
  }

  /** Milliseconds are what a trace with events counts unless its header says otherwise. */
  boolean countsMs() {
    return unit == null ? !isPlainLog() : unit == TimeUnit.MS;
  }

  Cells cells(Line line) {
    return Cells.of(line.text(), separator);
  }

  String timeIn(Cells cells) {
    String text = Cells.plain(cells.get(time));
    boolean dateApart = date >= 0 && text.indexOf(':') > 0 && text.indexOf(':') <= 2;
    return dateApart ? Cells.plain(cells.get(date)) + " " + text : text;
  }

  String eventIn(Cells cells) {
    return isPlainLog() ? "lux" : Cells.plain(cells.get(event)).toLowerCase(Locale.ROOT);
  }

  /** The value as it should be if it is a number. */
  String numberIn(Cells cells) {
    return withoutLux(Cells.plain(cells.get(value)));
  }

  /** The text without a unit of lux after its number. */
  static String withoutLux(String text) {
    if (text.endsWith("x") || text.endsWith("X")) {
      String number = DecimalParser.withoutUnit(text);
      String written = text.substring(number.length()).trim();
      return written.equalsIgnoreCase("lx") || written.equalsIgnoreCase("lux") ? number : text;
    }
    return text;
  }

  ColumnLayout withLuxPerUnitOf(ColumnLayout other) {
    return new ColumnLayout(
        separator, width, date, time, event, value, entity, unit, other.luxPerUnit);
  }

  ColumnLayout withUnit(TimeUnit said) {
    return new ColumnLayout(separator, width, date, time, event, value, entity, said, luxPerUnit);
  }
}
