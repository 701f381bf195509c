package nitsd.cli.hardware;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import nitsd.linux.Sysfs;

/** Looks among the running programs for others that set the brightness from the light. */
record RivalCheck(Sysfs sysfs, DesktopCheck desktop) {
  /** The kernel cuts a program's name to this many characters. */
  private static final int NAME_LENGTH = 15;

  private static final List<String> RIVALS =
      List.of(
          "wluma",
          "clight",
          "illuminanced",
          "autolight",
          "lightum",
          "macbook-lighter",
          "calised",
          "gummyd",
          "yabd");

  void run(Section section) {
    Set<String> running = programs();
    for (String rival : RIVALS) {
      if (running.contains(rival)) {
        section.fault(
            "rival",
            rival
                + " is running and also sets the brightness. nitsd gives way to each of its writes.",
            "Stop " + rival + ", and take it out of your autostart or disable its service.");
      }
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

  /** A root folder may bring a process table of its own. */
  private Set<String> programs() {
    Path table = sysfs.root().path("/proc");
    Set<String> names = new TreeSet<>();
    for (Path process : sysfs.list(Files.isDirectory(table) ? table : Path.of("/proc"))) {
      if (Character.isDigit(Sysfs.name(process).charAt(0))
          && !sysfs.text(process.resolve("stat")).contains(") Z ")) {
        String command = sysfs.text(process.resolve("cmdline")).split("\0", 2)[0];
        names.add(cut(command.substring(command.lastIndexOf('/') + 1)));
        names.add(cut(sysfs.text(process.resolve("comm"))));
      }
    }
    return names;
  }

  private static String cut(String name) {
    return name.substring(0, Math.min(name.length(), NAME_LENGTH));
  }
}
