package nitsd.cli.tuning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.OptionalDouble;
import nitsd.cli.Subcommand;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.text.Failure;
import nitsd.text.InputFiles;
import nitsd.text.Numbers;
import nitsd.text.Printable;
import picocli.CommandLine.Command;

/**
 * {@code nitsd calibrate}. It moves the screen only through a hold, which the daemon ends when the
 * connection closes, so no way of stopping this process can leave the screen changed.
 */
@Command(
    name = "calibrate",
    description = {
      "Fit nitsd to this screen and to you, in three steps.",
      "It asks for the lowest visible level, the panel's peak nits and the level that you like in"
          + " this light. Ctrl-C restores the screen and saves nothing."
    },
    footer = "  sudo nitsd calibrate")
public final class CalibrateCommand extends Subcommand {
  private static final double UNKNOWN_START_PERCENT = 50;

  @Override
  protected int run() throws IOException, InterruptedException {
    try (Client daemon = Client.connect(root())) {
      Message status = daemon.ask(Message.request("status"));
      if (!status.has("backlight")) {
        throw new Failure("there is no backlight to calibrate; see: nitsd doctor");
      }
      CalibrationFile file = new CalibrationFile(root());
      double start = status.has("percent") ? status.number("percent") : UNKNOWN_START_PERCENT;
      hold(daemon, start, false);
      Dialogue user = new Dialogue(terminal());
      user.say("Nothing is saved until the end. Ctrl-C or q stops, and restores the screen.");
      if (!file.isWritable()) {
        user.say(
            "You may not write "
                + file.path()
                + ", so steps 1 and 2 will be printed and not saved. To save them, start again with sudo.");
      }
      Calibration steps =
          new Calibration(
              user, level -> hold(daemon, level, true), level -> hold(daemon, level, false), start);
      steps.floorPercent().ifPresent(file::setFloorPercent);
      steps.peakNits(file.peakNits()).ifPresent(file::setPeakNits);
      // Where a hold rests the sensor, the light from before the hold must do.
      Message latest = daemon.ask(Message.request("status"));
      status = latest.has("ambient_lux") ? latest : status;
      OptionalDouble lux =
          status.has("ambient_lux")
              ? OptionalDouble.of(status.number("ambient_lux"))
              : OptionalDouble.empty();
      OptionalDouble liked = steps.preferredPercent(lux, file.floorPercent());
      user.say("");
      // The lesson comes second, to be measured against the curve as it will be.
      String unsaved = file.isChanged() ? save(file, daemon, user) : "";
      if (liked.isPresent()) {
        teach(daemon, user, lux.orElseThrow(), liked.getAsDouble());
      } else if (!file.isChanged()) {
        user.say("Nothing was changed.");
      }
      if (!unsaved.isEmpty()) {
        out().print(file.text());
        out().flush();
        throw new Failure(
            unsaved + "\nAs root, put the settings above in that file, and run: nitsd reload");
      }
      return 0;
    }
  }

  /** Returns why the file could not be written, or nothing. */
  private static String save(CalibrationFile file, Client daemon, Dialogue user)
      throws IOException {
    file.check().forEach(user::say);
    try {
      file.save();
    } catch (IOException e) {
      return "cannot write " + file.path() + ": " + InputFiles.reason(e);
    }
    user.say("Saved " + file.path());
    daemon.ask(Message.request("reload"));
    return "";
  }

  private static void teach(Client daemon, Dialogue user, double lux, double percent)
      throws IOException {
    Message reply = daemon.ask(Message.request("teach").put("lux", lux).put("percent", percent));
    user.say("Learned " + Numbers.fixed(percent, 0) + " % at " + Numbers.brief(lux) + " lux.");
    if (reply.has("storage_problem")) {
      user.say(Printable.of(reply.text("storage_problem")));
    }
  }

  private static void hold(Client daemon, double percent, boolean belowFloor) {
    try {
      daemon.ask(Message.request("hold").put("percent", percent).put("below_floor", belowFloor));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
