package nitsd.cli;

import java.util.List;

/** The subcommands that look at the hardware. */
final class HardwareCommands {
  static final List<Class<?>> ALL = List.of();

  private HardwareCommands() {}
}
