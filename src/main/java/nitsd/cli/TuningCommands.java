package nitsd.cli;

import java.util.List;
import nitsd.cli.tuning.ConfigCommand;

/** The subcommands for tuning and configuration. */
final class TuningCommands {
  static final List<Class<?>> ALL = List.of(ConfigCommand.class);

  private TuningCommands() {}
}
