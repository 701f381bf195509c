package nitsd.cli.manual;

import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The parts of the command tree that users are told of. */
final class Commands {
  private Commands() {}

  /** Each once, though picocli lists a command under its aliases too. */
  static List<CommandSpec> under(CommandSpec command) {
    return command.subcommands().values().stream()
        .distinct()
        .map(CommandLine::getCommandSpec)
        .filter(child -> !child.usageMessage().hidden())
        .toList();
  }

  static <T extends ArgSpec> List<T> shown(List<T> arguments) {
    return arguments.stream().filter(argument -> !argument.hidden()).toList();
  }

  /** Picocli's texts are format strings: {@code %%} is a percent sign and {@code %n} a new line. */
  static String text(String... lines) {
    return Pattern.compile("%[%n]")
        .matcher(String.join("\n", lines))
        .replaceAll(code -> code.group().equals("%%") ? "%" : "\n");
  }
}
