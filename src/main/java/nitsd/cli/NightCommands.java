package nitsd.cli;

import java.util.List;

/** The subcommands for night light and colour. */
final class NightCommands {
  static final List<Class<?>> ALL = List.of();

  private NightCommands() {}
}
