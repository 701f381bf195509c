package nitsd.trace;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line cut at its separators, without quotes and outer spaces.
 *
 * @param open whether the line ends inside quotes, so that the row goes on in the next
 */
record Cells(List<String> all, boolean open) {
  /** A separator that stands for any run of spaces. */
  static final char SPACES = ' ';

  /** A time stamp with spaces in it, such as date(1) prints, and the rest of the line. */
  private static final Pattern SPACED_STAMP =
      Pattern.compile(
          "([A-Z][a-z]{2} .{1,12} \\d\\d:\\d\\d:\\d\\d [A-Z ]{0,9}\\d{4}"
              + "|[^:]{0,30}\\d:\\d\\d\\S{0,30}(?: [AaPp][Mm])?(?: UTC| [A-Z]{2,3}T| [+-]\\d\\d:?\\d\\d)?]?)"
              + "\\s+(.*)");

  private static final Pattern RUN_OF_SPACES = Pattern.compile("\\s+");

  static Cells of(String text, char separator) {
    return separator == SPACES ? spaced(text.strip()) : separated(text, separator);
  }

  /** The cell in a column; empty for a column that the row lacks, or for -1. */
  String get(int column) {
    return column >= 0 && column < all.size() ? all.get(column) : "";
  }

  /** The number of cells, up to the last that holds anything. */
  int count() {
    int count = all.size();
    while (count > 0 && all.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  /** Full-width letters and digits, and unusual spaces, as their ordinary selves. */
  static String plain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > 0x7f) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-').trim();
      }
    }
    return cell;
  }

  private static Cells spaced(String text) {
    List<String> cells = new ArrayList<>();
    Matcher stamp = SPACED_STAMP.matcher(text);
    boolean stamped = text.indexOf(':') >= 0 && stamp.matches();
    if (stamped) {
      cells.add(stamp.group(1));
    }
    for (String word : RUN_OF_SPACES.split(stamped ? stamp.group(2) : text, -1)) {
      boolean unit =
          cells.size() > 1 && (word.equalsIgnoreCase("lx") || word.equalsIgnoreCase("lux"));
      if (!unit || !DecimalParser.isNumber(cells.get(cells.size() - 1))) {
        cells.add(word);
      }
    }
    return new Cells(cells, false);
  }

  private static Cells separated(String text, char separator) {
    List<String> cells = new ArrayList<>(4);
    for (int at = 0; at <= text.length(); ) {
      while (at < text.length() && text.charAt(at) == ' ') {
        at++;
      }
      String quoted = "";
      if (text.startsWith("\"", at)) {
        int close = closingQuote(text, at + 1);
        if (close < 0) {
          return new Cells(cells, true);
        }
        quoted = text.substring(at + 1, close).replace("\"\"", "\"");
        at = close + 1;
      }
      int end = text.indexOf(separator, at);
      end = end < 0 ? text.length() : end;
      cells.add(
          trimmed(quoted.isEmpty() ? text.substring(at, end) : quoted + text.substring(at, end)));
      at = end + 1;
    }
    return new Cells(cells, false);
  }

  private static int closingQuote(String text, int from) {
    int quote = text.indexOf('"', from);
    while (quote >= 0 && text.startsWith("\"\"", quote)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote;
  }

  private static String trimmed(String cell) {
    return cell.replace((char) 0xa0, ' ').trim();
  }
}
