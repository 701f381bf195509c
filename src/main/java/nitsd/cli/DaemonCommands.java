package nitsd.cli;

import java.util.List;

/** The subcommands that run the daemon and steer its policy. */
final class DaemonCommands {
  static final List<Class<?>> EVERYDAY = List.of();
  static final List<Class<?>> SCRIPTING = List.of();
  static final List<Class<?>> SERVICE = List.of();

  private DaemonCommands() {}
}
