package nitsd.cli.learning;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.learn.Profile;
import nitsd.store.VersionedJson;
import nitsd.text.InputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Replace your lessons and adjustment for this panel with exported ones.",
    footer = {
      "  nitsd profile import mine.json",
      "  ssh old nitsd profile export | nitsd profile import -"
    })
final class ProfileImportCommand extends LearningCommand {
  @Parameters(paramLabel = "FILE", description = "What export wrote, or - for standard input.")
  private Path file;

  @Option(names = "--json", description = "Print how many lessons came and went, as JSON.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message reply = ask(Message.request("import").put("profile", ProfileJson.write(read())));
    if (json) {
      out().println(reply);
    } else {
      long replaced = (long) reply.number("replaced");
      say(
          "Imported "
              + count((long) reply.number("lessons"))
              + (replaced == 0 ? "." : ", in place of " + count(replaced) + "."));
    }
    return warnIfUnsaved(reply) ? 1 : 0;
  }

  private Profile read() {
    boolean piped = file.toString().equals("-");
    String name = piped ? "standard input" : file.toString();
    // On Java 17, readNBytes of the bare standard input seeks, which fails on a pipe.
    try (InputStream in =
        piped ? new BufferedInputStream(terminal().in()) : InputFiles.open(file)) {
      return ExportedProfile.read(name, in.readNBytes(VersionedJson.MAX_BYTES + 1));
    } catch (IOException e) {
      throw InputFiles.unreadable(name, e);
    }
  }
}
