package nitsd.cli;

import java.util.List;
import nitsd.cli.hardware.DoctorCommand;
import nitsd.cli.hardware.RecordCommand;

/** The subcommands that look at the hardware. */
final class HardwareCommands {
  static final List<Class<?>> ALL = List.of(DoctorCommand.class, RecordCommand.class);

  private HardwareCommands() {}
}
