package nitsd.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd run}. */
@Command(
    name = "run",
    description = {
      "Be the daemon, in the foreground.",
      "The systemd service does this for you. SIGHUP reloads the configuration, and SIGTERM stops it."
    },
    footer = {"  sudo nitsd run", "  nitsd run --dry-run   See what it would do"})
final class RunCommand extends Subcommand {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read FILE in place of /etc/nitsd/config.toml.")
  private @Nullable Path config;

  @Option(
      names = "--dry-run",
      description = "Log each decision. Write to no device, and store nothing.")
  private boolean dryRun;

  @Override
  protected int run() throws IOException {
    Foreground.run(root(), config, dryRun);
    return Exit.DONE;
  }
}
