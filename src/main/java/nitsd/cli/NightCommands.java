package nitsd.cli;

import java.util.List;
import nitsd.cli.night.ColorCommand;
import nitsd.cli.night.DesktopCommand;
import nitsd.cli.night.NightCommand;

/** The subcommands for night light and colour. */
final class NightCommands {
  static final List<Class<?>> ALL =
      List.of(NightCommand.class, ColorCommand.class, DesktopCommand.class);

  private NightCommands() {}
}
