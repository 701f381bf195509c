package nitsd.config.toml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits a file into statements, and refuses what TOML4J would misread. */
public final class TomlScanner {
  private final Cursor in;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<List<String>, Integer> lines = new HashMap<>();
  private int items;

  private TomlScanner(String text) {
    in = new Cursor(text);
  }

  /**
   * The statements of a file.
   *
   * @throws TomlFault at the first mistake
   */
  public static List<Statement> scan(String text) {
    return new TomlScanner(text).file();
  }

  private List<Statement> file() {
    List<String> table = List.of();
    for (in.skipBlankLines(); in.peek() != Cursor.END; in.skipBlankLines()) {
      in.within(List.of());
      if (in.take('[')) {
        table = header();
      } else {
        assignment(table);
      }
      if (!in.atEndOfLine()) {
        String hint =
            in.peek() == ',' ? "; decimals take a point, and a list needs [brackets]" : "";
        throw in.fault("unexpected " + in.rest() + " at the end of the line" + hint);
      }
    }
    return statements;
  }

  private List<String> header() {
    if (in.peek() == '[') {
      throw in.fault("no setting is a list of tables; write the header with single brackets");
    }
    List<String> path = path(List.of());
    if (!in.take(']')) {
      throw in.fault(in.laterOnLine(']') ? unusualName() : "the table's name has no closing ]");
    }
    add(new Statement.Table(path, in.line()));
    return path;
  }

  private void assignment(List<String> table) {
    int line = in.line();
    List<String> path = path(table);
    in.within(path);
    if (!in.take('=')) {
      throw in.fault(in.laterOnLine('=') ? unusualName() : "expected = and a value after the key");
    }
    if (in.atEndOfLine()) {
      throw in.fault("there is no value after the =");
    }
    if (in.take('{')) {
      add(new Statement.Table(path, line));
      inlineTable(path, line);
    } else {
      StringBuilder value = new StringBuilder();
      items = 0;
      value(value, 0);
      add(new Statement.Assignment(path, line, value.toString()));
    }
  }

  private String unusualName() {
    return "unexpected "
        + in.rest()
        + " in the name; an unusual name needs straight quotes, as in apps.\"org.*\"";
  }

  private void inlineTable(List<String> path, int line) {
    for (in.skipBlankLines(); !in.take('}'); in.skipBlankLines()) {
      if (in.peek() == Cursor.END) {
        throw in.faultAt(line, "the table has no closing }");
      }
      assignment(path);
      in.skipBlankLines();
      if (!in.take(',') && in.peek() != '}') {
        throw in.fault("expected a comma or } before " + in.rest());
      }
    }
  }

  private void add(Statement statement) {
    Integer earlier = lines.put(statement.path(), statement.line());
    if (earlier != null) {
      String what = statement instanceof Statement.Table ? "table" : "key";
      throw new TomlFault(
          statement.line(),
          List.of(),
          "the "
              + what
              + " "
              + TomlText.path(statement.path())
              + " is already on line "
              + earlier
              + "; keep one");
    }
    if (statements.size() == TomlLimits.STATEMENTS) {
      in.within(List.of());
      throw in.fault("the file is past the limit of " + TomlLimits.STATEMENTS + " keys and tables");
    }
    statements.add(statement);
  }

  private List<String> path(List<String> table) {
    List<String> path = new ArrayList<>(table);
    do {
      in.skipSpaces();
      path.add(name());
      checkNesting(path.size());
      in.skipSpaces();
    } while (in.take('.'));
    return List.copyOf(path);
  }

  private String name() {
    if (Strings.startsAt(in)) {
      return (String) Toml4j.parse(Strings.rewrite(in));
    }
    StringBuilder name = new StringBuilder();
    while (TomlText.isBare(in.peek())) {
      name.append(in.next());
    }
    if (name.length() == 0) {
      if (in.sees("```")) {
        throw in.fault("this is the fence around text copied from a page; remove the line");
      }
      boolean comment = in.peek() == ';' || in.sees("//");
      throw in.fault(
          "expected a name, not "
              + in.rest()
              + (comment
                  ? "; a comment starts with #"
                  : "; an unusual name needs straight quotes"));
    }
    if (name.length() > TomlLimits.TEXT_LENGTH) {
      throw in.fault(
          "the name is longer than the limit of " + TomlLimits.TEXT_LENGTH + " characters");
    }
    return name.toString();
  }

  private void value(StringBuilder out, int depth) {
    if (in.peek() == '[') {
      list(out, depth + 1);
    } else if (in.peek() == '{') {
      throw in.fault("a list cannot hold a table");
    } else {
      out.append(Strings.startsAt(in) ? Strings.rewrite(in) : BareValues.rewrite(in, depth > 0));
    }
  }

  private void list(StringBuilder out, int depth) {
    checkNesting(depth);
    int line = in.line();
    out.append(in.next());
    for (in.skipBlankLines(); !in.take(']'); in.skipBlankLines()) {
      if (in.peek() == Cursor.END) {
        throw in.faultAt(line, "the list has no closing ]");
      }
      if (++items > TomlLimits.LIST_ITEMS) {
        throw in.fault("the list is past the limit of " + TomlLimits.LIST_ITEMS + " items");
      }
      value(out, depth);
      out.append(',');
      in.skipBlankLines();
      if (!in.take(',') && in.peek() != ']' && in.peek() != Cursor.END) {
        throw in.fault(
            "the list from line " + line + " needs a comma or a closing ] before " + in.rest());
      }
    }
    out.append(']');
  }

  private void checkNesting(int depth) {
    if (depth > TomlLimits.NESTING) {
      throw in.fault("the nesting is deeper than the limit of " + TomlLimits.NESTING);
    }
  }
}
