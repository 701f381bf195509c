package nitsd.config.toml;

import java.util.List;

/** Text that is not TOML, or is past a limit. */
public final class TomlFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String[] path;

  TomlFault(int line, List<String> path, String message) {
    super(message);
    this.line = line;
    this.path = path.toArray(new String[0]);
  }

  public int line() {
    return line;
  }

  /** The key whose value is at fault; empty if the fault is not in a value. */
  public List<String> path() {
    return List.of(path);
  }
}
