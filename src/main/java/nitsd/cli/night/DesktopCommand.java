package nitsd.cli.night;

import java.io.IOException;
import java.util.List;
import nitsd.cli.Subcommand;
import nitsd.cli.steer.Arguments;
import nitsd.control.Message;
import nitsd.desktop.Companion;
import nitsd.desktop.DesktopSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code nitsd desktop}, which alone runs the companion. */
@Command(
    name = "desktop",
    description = "Connect nitsd to your graphical session.",
    subcommands = {
      DesktopCommand.DimAfter.class,
      DesktopCommand.TraySwitch.class,
      DesktopCommand.Restore.class
    },
    footer = {
      "  systemctl --user mask --now nitsd-desktop    Do without it",
      "  exec nitsd desktop                           In sway's or i3's configuration",
      "  nitsd desktop dim-after 2m"
    })
public final class DesktopCommand extends Subcommand {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto (the default), x11, wlr, gnome or kde.")
  private DesktopSession.Choice choice = DesktopSession.Choice.AUTO;

  @Option(
      names = "--if-needed",
      description = "Leave where there is nothing to do, as the packaged unit does.")
  private boolean ifNeeded;

  @Override
  protected int run() throws IOException {
    Companion.run(session(), root(), ifNeeded);
    return 0;
  }

  private DesktopSession session() {
    return new DesktopSession(terminal()::env, choice);
  }

  @Command(
      name = "dim-after",
      description = "Dim the screen when you have been idle for a while.",
      footer = {"  nitsd desktop dim-after 2m", "  nitsd desktop dim-after off"})
  static final class DimAfter extends Setting {
    @Parameters(paramLabel = "DURATION|off", description = "Such as 90s or 5m. The default is off.")
    private String duration;

    @Override
    Message request() {
      double seconds = duration.equals("off") ? 0 : Math.ceil(Arguments.seconds(duration));
      return Message.request("idle").put("dim_after_seconds", seconds);
    }

    @Override
    List<String> lines(NightStatusText report) {
      return List.of(report.dimming());
    }
  }

  @Command(
      name = "tray",
      description = "Show or hide the tray icon, or on GNOME the entry in Quick Settings.",
      footer = {"  nitsd desktop tray off", "  nitsd desktop tray on"})
  static final class TraySwitch extends Setting {
    @Parameters(paramLabel = "on|off|toggle", description = "It is on until you switch it off.")
    private Position position;

    @Override
    Message request() throws IOException {
      return switching("tray", "tray", position);
    }

    @Override
    List<String> lines(NightStatusText report) {
      return List.of(report.tray());
    }
  }

  @Command(
      name = "restore",
      description = "Undo what a companion that crashed left changed.",
      footer = "  nitsd desktop restore")
  static final class Restore extends Subcommand {
    @ParentCommand private DesktopCommand desktop;

    @Override
    protected int run() throws IOException {
      Companion.restore(desktop.session(), root());
      return 0;
    }
  }
}
