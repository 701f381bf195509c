package nitsd.trace;

import java.util.regex.Pattern;
import nitsd.text.BadInput;

/** A line of a file, counted from 1. */
record Line(String file, long number, String text) {
  /** Such as #N/A and #DIV/0!, which are data gone wrong and not comments. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|[A-Z/0]+[!?]|#+[,;\t]).*");

  /** Whether it is a comment, or the fence around text copied from a web page. */
  boolean isRemark() {
    return (text.startsWith("#") && !SPREADSHEET_ERROR.matcher(text).matches())
        || text.startsWith("```");
  }

  BadInput fault(String message) {
    return BadInput.at(file, number, message);
  }
}
