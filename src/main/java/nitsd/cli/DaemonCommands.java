package nitsd.cli;

import java.util.List;
import nitsd.cli.demo.DemoCommand;
import nitsd.cli.display.DisplayCommand;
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

/** The subcommands that run the daemon and steer its policy. */
final class DaemonCommands {
  static final List<Class<?>> EVERYDAY =
      List.of(
          StatusCommand.class,
          WhyCommand.class,
          UpCommand.class,
          DownCommand.class,
          SetCommand.class,
          ModeCommand.class,
          PauseCommand.class,
          ResumeCommand.class,
          AdjustCommand.class,
          DisplayCommand.class);
  static final List<Class<?>> SCRIPTING =
      List.of(
          WatchCommand.class,
          HoldCommand.class,
          BoostCommand.class,
          DimCommand.class,
          DozeCommand.class,
          SaverCommand.class,
          FocusCommand.class);
  static final List<Class<?>> SERVICE =
      List.of(RunCommand.class, ReloadCommand.class, DemoCommand.class);

  private DaemonCommands() {}
}
