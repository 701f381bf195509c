package nitsd.cli.hardware;

import java.util.Set;
import nitsd.linux.RunningPrograms;
import nitsd.linux.Sysfs;

/** Looks among the running programs for others that set the brightness from the light. */
record RivalCheck(Sysfs sysfs, DesktopCheck desktop) {
  void run(Section section) {
    Set<String> running = RunningPrograms.names(sysfs);
    for (String rival : RunningPrograms.rivalsAmong(running)) {
      section.fault(
          "rival",
          rival
              + " is running and also sets the brightness. nitsd gives way to each of its writes.",
          "Stop " + rival + ", and take it out of your autostart or disable its service.");
    }
    desktop.run(section, running);
    if (running.contains("clightd") && !running.contains("clight")) {
      section.info(
          "clightd", "Clight's helper clightd is running. It does nothing without Clight.");
    }
    if (section.findings().isEmpty()) {
      section.ok("none", "No known program that also sets the brightness is running");
    }
    if (running.contains("iio-sensor-prox")) {
      section.info("proxy", "iio-sensor-proxy is running. Both can read the sensor.");
    }
  }
}
