package nitsd.cli.learning;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    name = "export",
    description = "Write your lessons and adjustment for this panel, as JSON.",
    footer = {"  nitsd profile export > mine.json", "  nitsd profile export | jq .lessons"})
final class ProfileExportCommand extends LearningCommand {

  @Override
  protected int run() throws IOException {
    out().print(ExportedProfile.write(fetchProfile()));
    return 0;
  }
}
