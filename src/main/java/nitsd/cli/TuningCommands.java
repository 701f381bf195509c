package nitsd.cli;

import java.util.List;

/** The subcommands for tuning and configuration. */
final class TuningCommands {
  static final List<Class<?>> ALL = List.of();

  private TuningCommands() {}
}
