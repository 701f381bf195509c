package nitsd.cli.tuning;

import nitsd.cli.Subcommand;
import nitsd.config.manual.DefaultFile;
import nitsd.config.manual.Reference;
import nitsd.control.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd config}, and those of its subcommands that only print. */
@Command(
    name = "config",
    description = "Check the configuration, or show what applies.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ConfigCheckCommand.class,
      ConfigShowCommand.class,
      ConfigCommand.Default.class,
      ConfigCommand.Manual.class
    },
    footer = {
      "  nitsd config check",
      "  nitsd config show --changed",
      "  nitsd config default > mine.toml"
    })
public final class ConfigCommand {
  @Command(
      name = "default",
      description = "Print a file that explains every key, and sets none.",
      footer = "  nitsd config default > mine.toml")
  static final class Default extends Subcommand {
    @Override
    protected int run() {
      out().print(DefaultFile.text());
      return 0;
    }
  }

  @Command(
      name = "reference",
      description = "Print the reference of all keys, as Markdown.",
      footer = {"  nitsd config reference | less", "  nitsd config reference --roff | man -l -"})
  static final class Manual extends Subcommand {
    @Option(names = "--roff", description = "Print it as the manual page nitsd.toml(5).")
    private boolean roff;

    @Override
    protected int run() {
      out().print(roff ? Reference.roff(Version.number()) : Reference.markdown());
      return 0;
    }
  }
}
