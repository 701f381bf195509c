package nitsd.cli.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import nitsd.cli.Subcommand;
import nitsd.config.android.AndroidImport;
import nitsd.text.InputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nitsd import}. */
@Command(
    name = "import",
    description = "Turn another system's settings into a configuration.",
    synopsisSubcommandLabel = "SYSTEM",
    subcommands = ImportCommand.Android.class,
    footer = "  nitsd import android config.xml > phone.toml")
public final class ImportCommand {
  @Command(
      name = "android",
      description = {
        "Print a configuration from an Android device's files.",
        "It takes the curve, panel table, hysteresis, debounce, ramp rates and night light, and"
            + " says what it left out."
      },
      footer = {
        "  nitsd import android config.xml > phone.toml",
        "  nitsd import android config.xml display_id_0.xml"
      })
  static final class Android extends Subcommand {
    @Parameters(
        paramLabel = "FILE",
        arity = "1..*",
        description = "One device's config.xml overlays and display configuration.")
    private List<Path> files;

    @Override
    protected int run() throws IOException {
      AndroidImport device = new AndroidImport();
      for (Path file : files) {
        device.add(file.toString(), InputFiles.read(file, AndroidImport.MAX_FILE_BYTES));
      }
      AndroidImport.Result result = device.finish();
      out().print(result.toml());
      if (!terminal().outIsTerminal()) {
        // The comments that say the same have gone out of sight.
        result.notes().forEach(note -> terminal().err().println("nitsd: " + note));
      }
      return 0;
    }
  }
}
