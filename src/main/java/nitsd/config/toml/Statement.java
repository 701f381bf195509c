package nitsd.config.toml;

import java.util.List;

/** What a TOML file says, in the order in which it says it. */
public sealed interface Statement {
  /** The names from the top of the file down to this one, without their quotes. */
  List<String> path();

  int line();

  /** A table header, or the opening of an inline table. */
  record Table(List<String> path, int line) implements Statement {}

  /** A key and its value, which is already rewritten for TOML4J. */
  record Assignment(List<String> path, int line, String rewritten) implements Statement {
    /** A Long, Double, Boolean or String, or a List of one of those. A time of day is a String. */
    public Object value() {
      try {
        return Toml4j.parse(rewritten);
      } catch (IllegalStateException e) {
        // The rewriting leaves TOML4J only this to refuse.
        throw new TomlFault(line, path, "the list mixes different kinds of value");
      }
    }
  }
}
