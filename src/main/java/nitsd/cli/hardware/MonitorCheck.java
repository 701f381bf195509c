package nitsd.cli.hardware;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import nitsd.cli.display.DisplayText;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.device.backlight.Connector;
import nitsd.device.monitor.MonitorDiscovery;
import nitsd.device.monitor.MonitorInfo;
import nitsd.device.monitor.MonitorProblem;
import nitsd.linux.Sysfs;
import nitsd.text.BadInput;
import nitsd.text.Failure;

/**
 * Whether each external monitor can be driven. It sends nothing on any bus: what only the monitor
 * can tell comes from the daemon, once the monitor is enabled.
 */
record MonitorCheck(Sysfs sysfs, DaemonView daemon) {
  void run(Section section) {
    List<Connector> outputs = MonitorDiscovery.outputs(sysfs);
    List<MonitorInfo> monitors = MonitorDiscovery.monitors(sysfs, outputs);
    List<Message> screens = screens();
    for (MonitorInfo monitor : monitors) {
      screens.stream()
          .filter(screen -> screen.has("port") && screen.text("port").equals(monitor.port()))
          .findFirst()
          .ifPresentOrElse(
              screen -> judge(section, monitor, screen), () -> judgeAlone(section, monitor));
    }
    for (Connector output : outputs) {
      if (output.connected() && monitors.stream().noneMatch(it -> it.connector().equals(output))) {
        section.info(
            "no-edid", output.name() + " has a screen with no valid EDID, which is left alone.");
      }
    }
    if (nvidiaHidesOutputs()) {
      section.warning(
          "nvidia-modeset",
          "NVIDIA's driver does not list its outputs, so no monitor on that card can be found.",
          "Boot with the kernel option nvidia-drm.modeset=1.");
    } else if (section.findings().isEmpty()) {
      section.info("none", "None is plugged in.");
    }
  }

  private void judge(Section section, MonitorInfo monitor, Message screen) {
    String name = screen.text("name");
    String title = name + " on " + monitor.port() + buses(monitor);
    String state = screen.text("state");
    if (state.equals("failed")) {
      section.fault("failed", cannot(title, screen.text("problem")), screen.text("remedy"));
    } else if (state.equals("left-alone") && screen.has("problem")) {
      section.warning("obstacle", cannot(title, screen.text("problem")), screen.text("remedy"));
    } else if (state.equals("left-alone")) {
      section.info(
          "left-alone", title + " is left alone. To try it, run: nitsd display enable " + name);
    } else if (screen.has("percent")) {
      String writes = "Writes in 24 h: " + DisplayText.writes(screen) + ".";
      section.ok("driven", title + " is " + DisplayText.state(screen) + ". " + writes);
    } else {
      section.info("idle", title + " is " + DisplayText.state(screen) + ".");
    }
  }

  private void judgeAlone(Section section, MonitorInfo monitor) {
    String title = monitor.edid().model() + " on " + monitor.port() + buses(monitor);
    Optional<MonitorProblem> obstacle = monitor.obstacle(sysfs);
    if (obstacle.isPresent()) {
      section.warning("obstacle", cannot(title, obstacle.get().reason()), obstacle.get().remedy());
    } else {
      section.info("untried", title + " has a bus. Only the daemon can tell whether it answers.");
    }
  }

  private static String cannot(String title, String reason) {
    return title + " cannot be driven: " + reason + ".";
  }

  private static String buses(MonitorInfo monitor) {
    List<String> names = monitor.buses().stream().map(bus -> "i2c-" + bus).toList();
    return names.isEmpty() ? "" : " (" + String.join(" or ", names) + ")";
  }

  private boolean nvidiaHidesOutputs() {
    return sysfs.text(sysfs.root().path("/sys/module/nvidia_drm/parameters/modeset")).equals("N");
  }

  /** None where the daemon is not running, or is of a release that knows no monitors. */
  private List<Message> screens() {
    try {
      return daemon.running()
          ? Client.ask(sysfs.root().folder(), Message.request("displays")).parts("displays")
          : List.of();
    } catch (IOException | BadInput | Failure e) {
      return List.of();
    }
  }
}
