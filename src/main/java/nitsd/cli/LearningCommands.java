package nitsd.cli;

import java.util.List;

/** The subcommands that show and change what was learned. */
final class LearningCommands {
  static final List<Class<?>> ALL = List.of();

  private LearningCommands() {}
}
