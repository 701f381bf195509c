package nitsd.cli;

import java.util.List;
import nitsd.cli.camera.CameraCommand;
import nitsd.cli.tuning.CalibrateCommand;
import nitsd.cli.tuning.ConfigCommand;
import nitsd.cli.tuning.CurveCommand;
import nitsd.cli.tuning.ImportCommand;
import nitsd.cli.tuning.ReplayCommand;

/** The subcommands for tuning and configuration. */
final class TuningCommands {
  static final List<Class<?>> ALL =
      List.of(
          CurveCommand.class,
          CalibrateCommand.class,
          CameraCommand.class,
          ReplayCommand.class,
          ConfigCommand.class,
          ImportCommand.class);

  private TuningCommands() {}
}
