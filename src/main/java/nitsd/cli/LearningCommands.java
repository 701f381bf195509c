package nitsd.cli;

import java.util.List;
import nitsd.cli.learning.ForgetCommand;
import nitsd.cli.learning.HistoryCommand;
import nitsd.cli.learning.ProfileCommand;

/** The subcommands that show and change what was learned. */
final class LearningCommands {
  static final List<Class<?>> ALL =
      List.of(HistoryCommand.class, ForgetCommand.class, ProfileCommand.class);

  private LearningCommands() {}
}
