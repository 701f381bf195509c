package nitsd.cli.camera;

import java.io.IOException;
import nitsd.cli.Subcommand;
import nitsd.config.CameraKeys;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.control.Message;
import nitsd.linux.Root;
import nitsd.text.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "disable",
    description = {
      "Stop using the webcam, and forbid the service all cameras again.",
      "What was learned with it is kept."
    },
    footer = "  sudo nitsd camera disable")
final class CameraDisableCommand extends Subcommand {
  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  protected int run() throws IOException, InterruptedException {
    CameraGrant grant = new CameraGrant(new Root(root()));
    grant.requireWritable("disable");
    CameraRestore.run(root());
    boolean wasEnabled = grant.revoke();
    if (wasEnabled) {
      grant.apply();
    }
    Config config = ConfigFiles.load(root(), null);
    if (config.get(CameraKeys.ENABLED)) {
      throw new Failure(
          "the service may no longer open cameras, but camera.enabled is still set at "
              + config.origin(CameraKeys.ENABLED).orElseThrow()
              + ". Remove it there, and run: nitsd reload");
    }
    String text = wasEnabled ? "The camera is disabled." : "The camera was not enabled.";
    out().println(json ? new Message().put("enabled", false).toString() : text);
    return 0;
  }
}
