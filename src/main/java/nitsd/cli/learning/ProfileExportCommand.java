package nitsd.cli.learning;

import java.io.IOException;
import java.nio.file.Path;
import nitsd.cli.tuning.Destination;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write your lessons, adjustment and own curve for this panel, as JSON.",
    footer = {"  nitsd profile export mine.json", "  nitsd profile export | jq .lessons"})
final class ProfileExportCommand extends LearningCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      defaultValue = "-",
      description = "Where to write it; standard output if left out.")
  private Path file;

  @Override
  protected int run() throws IOException {
    Destination destination = new Destination(file);
    destination.check();
    destination.write(ExportedProfile.write(fetchProfile()), out());
    return 0;
  }
}
