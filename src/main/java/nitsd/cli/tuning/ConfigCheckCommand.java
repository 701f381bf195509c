package nitsd.cli.tuning;

import java.nio.file.Path;
import nitsd.cli.Subcommand;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.control.Message;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Look for mistakes, as the daemon would. Exits with 2 at the first.",
    footer = {"  nitsd config check && nitsd reload", "  nitsd config check mine.toml"})
final class ConfigCheckCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "Check this file alone.")
  private @Nullable Path alone;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read FILE in place of config.toml, and then the drop-ins.")
  private @Nullable Path main;

  @Option(names = "--json", description = "Print the verdict as JSON.")
  private boolean json;

  @Override
  protected int run() {
    if (alone != null && main != null) {
      throw new BadInput("give either FILE or --config FILE, not both");
    }
    Config config;
    try {
      config = alone == null ? ConfigFiles.load(root(), main) : ConfigFiles.read(alone);
    } catch (BadInput mistake) {
      if (json) {
        out().println(new Message().put("valid", false).put("error", mistake.getMessage()));
      }
      throw mistake;
    }
    String preset = EnumNames.of(config.preset());
    if (json) {
      Message verdict = new Message().put("valid", true).put("preset", preset);
      out().println(verdict.putTexts("files", config.files()));
    } else if (config.files().isEmpty()) {
      out().println("OK: no files, so the " + preset + " preset applies.");
    } else {
      config.files().forEach(file -> out().println("OK: " + file));
    }
    return 0;
  }
}
