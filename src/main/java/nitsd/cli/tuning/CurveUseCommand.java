package nitsd.cli.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import nitsd.cli.DisplaySubcommand;
import nitsd.config.Config;
import nitsd.config.CurveKeys;
import nitsd.config.android.AndroidImport;
import nitsd.control.Message;
import nitsd.control.UserCurveJson;
import nitsd.curve.UserCurve;
import nitsd.text.BadInput;
import nitsd.text.Encoding;
import nitsd.text.InputFiles;
import nitsd.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "use",
    description = {
      "Use a curve of your own in place of the configured one.",
      "Your lessons apply on top of it."
    },
    footer = {
      "  nitsd curve use mine.toml    Its [curve] table",
      "  nitsd curve use config.xml   An Android device's"
    })
final class CurveUseCommand extends DisplaySubcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "One configuration file, or the files that `nitsd import android` takes.")
  private List<Path> files;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    String names =
        files.stream().map(file -> Printable.of(file.toString())).collect(Collectors.joining(", "));
    UserCurve curve = read(names);
    Message reply;
    try {
      reply = ask(UserCurveJson.write(curve).put("command", "own-curve"));
    } catch (BadInput refusal) {
      throw new BadInput(names + ": " + refusal.getMessage());
    }
    String text = "Your own curve of " + curve.points().xs().length + " points is in use.";
    if (reply.number("lessons") > 0) {
      text += "\nYour lessons apply on top of it. To drop them: nitsd forget --all";
    }
    out().println(json ? reply.toString() : text);
    if (reply.has("storage_problem")) {
      terminal().err().println("nitsd: " + Printable.of(reply.text("storage_problem")));
    }
    return 0;
  }

  private UserCurve read(String names) {
    AndroidImport device = new AndroidImport();
    for (Path file : files) {
      byte[] bytes = InputFiles.read(file, AndroidImport.MAX_FILE_BYTES);
      String text = new String(bytes, Encoding.of(bytes));
      if (files.size() == 1 && !text.replace("\uFEFF", "").stripLeading().startsWith("<")) {
        return CurveKeys.userCurve(names, text);
      }
      device.add(file.toString(), bytes);
    }
    String toml = device.finish().toml();
    if (!Config.parse(toml).isSet(CurveKeys.LUX)) {
      throw new BadInput(names + ": there is no curve; add the device's config.xml");
    }
    return CurveKeys.userCurve(names, toml);
  }
}
