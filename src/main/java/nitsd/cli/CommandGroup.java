package nitsd.cli;

import java.util.List;
import nitsd.cli.camera.CameraCommand;
import nitsd.cli.demo.DemoCommand;
import nitsd.cli.display.DisplayCommand;
import nitsd.cli.hardware.DoctorCommand;
import nitsd.cli.hardware.RecordCommand;
import nitsd.cli.learning.ForgetCommand;
import nitsd.cli.learning.HistoryCommand;
import nitsd.cli.learning.ProfileCommand;
import nitsd.cli.night.ColorCommand;
import nitsd.cli.night.DesktopCommand;
import nitsd.cli.night.NightCommand;
import nitsd.cli.steer.AdjustCommand;
import nitsd.cli.steer.BoostCommand;
import nitsd.cli.steer.DimCommand;
import nitsd.cli.steer.DownCommand;
import nitsd.cli.steer.DozeCommand;
import nitsd.cli.steer.FocusCommand;
import nitsd.cli.steer.HoldCommand;
import nitsd.cli.steer.ModeCommand;
import nitsd.cli.steer.PauseCommand;
import nitsd.cli.steer.ReloadCommand;
import nitsd.cli.steer.ResumeCommand;
import nitsd.cli.steer.SaverCommand;
import nitsd.cli.steer.SetCommand;
import nitsd.cli.steer.StatusCommand;
import nitsd.cli.steer.UpCommand;
import nitsd.cli.steer.WatchCommand;
import nitsd.cli.steer.WhyCommand;
import nitsd.cli.tuning.CalibrateCommand;
import nitsd.cli.tuning.ConfigCommand;
import nitsd.cli.tuning.CurveCommand;
import nitsd.cli.tuning.ImportCommand;
import nitsd.cli.tuning.ReplayCommand;

/** Every subcommand, in the groups and the order of the help. What an owner needs comes first. */
record CommandGroup(String title, List<Class<?>> commands) {
  static final List<CommandGroup> ALL =
      List.of(
          new CommandGroup(
              "Start here",
              List.of(
                  WhyCommand.class,
                  SetCommand.class,
                  ForgetCommand.class,
                  PauseCommand.class,
                  ResumeCommand.class,
                  DoctorCommand.class)),
          new CommandGroup(
              "Brightness",
              List.of(
                  StatusCommand.class,
                  UpCommand.class,
                  DownCommand.class,
                  ModeCommand.class,
                  AdjustCommand.class,
                  DisplayCommand.class)),
          new CommandGroup(
              "What it has learned",
              List.of(HistoryCommand.class, CurveCommand.class, ProfileCommand.class)),
          new CommandGroup(
              "Night light and colour", List.of(NightCommand.class, ColorCommand.class)),
          new CommandGroup(
              "For idle managers, players and scripts",
              List.of(
                  WatchCommand.class,
                  HoldCommand.class,
                  BoostCommand.class,
                  DimCommand.class,
                  DozeCommand.class,
                  SaverCommand.class,
                  FocusCommand.class)),
          new CommandGroup(
              "Tuning",
              List.of(
                  CalibrateCommand.class,
                  CameraCommand.class,
                  ConfigCommand.class,
                  ReloadCommand.class,
                  RecordCommand.class,
                  ReplayCommand.class,
                  ImportCommand.class)),
          new CommandGroup(
              "Running it", List.of(RunCommand.class, DesktopCommand.class, DemoCommand.class)));
}
