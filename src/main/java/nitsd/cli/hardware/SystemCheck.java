package nitsd.cli.hardware;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nitsd.cli.Terminal;
import nitsd.linux.Sysfs;
import nitsd.text.Numbers;

/** The versions that a bug report needs, and the daemon's state. Nothing here names a person. */
record SystemCheck(Sysfs sysfs, DaemonView daemon, String version) {
  private static final List<String> BOOT_OPTIONS =
      List.of("backlight", "brightness", "nomodeset", "dcdebugmask", "acpi_osi");

  void describe(Section section, Terminal terminal) {
    String java = System.getProperty("java.version") + " on " + System.getProperty("os.arch");
    section.info("version", "nitsd " + version + ", Java " + java);
    section.info("kernel", joined("Linux " + sysfs.kernelRelease(), distribution()));
    String machine =
        joined(
            text("/sys/class/dmi/id/sys_vendor"),
            text("/sys/class/dmi/id/product_name"),
            text("/sys/firmware/devicetree/base/model"));
    String desktop = joined(terminal.env("XDG_CURRENT_DESKTOP"), terminal.env("XDG_SESSION_TYPE"));
    mention(section, "machine", "Machine: ", machine);
    mention(section, "desktop", "Desktop: ", desktop);
    mention(section, "boot-options", "Boot options: ", bootOptions(sysfs));
    section.info("user", sysfs.kernel().uid() == 0 ? "Run as root" : "Run as an ordinary user");
  }

  /** Only those that bear on backlights. The others name the machine's disks. */
  static String bootOptions(Sysfs sysfs) {
    return Arrays.stream(sysfs.text(sysfs.root().path("/proc/cmdline")).split(" ", -1))
        .filter(option -> BOOT_OPTIONS.stream().anyMatch(option::contains))
        .collect(Collectors.joining(" "));
  }

  private static void mention(Section section, String id, String label, String value) {
    if (!value.isEmpty()) {
      section.info(id, label + value);
    }
  }

  private String distribution() {
    return text("/etc/os-release")
        .lines()
        .filter(line -> line.startsWith("PRETTY_NAME="))
        .map(line -> line.substring(line.indexOf('=') + 1).replace("\"", ""))
        .findFirst()
        .orElse("");
  }

  private String text(String file) {
    return sysfs.text(sysfs.root().path(file));
  }

  private static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }

  void checkDaemon(Section section) {
    String restart = "Restart it:\nsudo systemctl restart nitsd";
    if (!daemon.trouble().isEmpty()) {
      section.fault("unreachable", "The daemon cannot be asked: " + daemon.trouble(), restart);
      return;
    }
    if (!daemon.running()) {
      String command =
          sysfs.root().isReal()
              ? "sudo systemctl enable --now nitsd"
              : "nitsd run --root " + sysfs.root().folder();
      section.warning("not-running", "The daemon is not running.", "Start it:\n" + command);
      return;
    }
    String mode = daemon.text("mode").orElse("auto");
    String percent =
        daemon.status().has("percent")
            ? ", at " + Numbers.fixed(daemon.status().number("percent"), 0) + " %"
            : "";
    String reason = daemon.text("reason").map(word -> " (" + word + ")").orElse("");
    section.ok("running", "The daemon is running in " + mode + " mode" + percent + reason);
    if (mode.equals("manual")) {
      section.warning(
          "manual", "In manual mode the light is not followed.", "Switch back:\nnitsd mode auto");
    }
    if (daemon.status().flag("dry_run", false)) {
      section.warning("dry-run", "The daemon writes nothing.", "Start it without --dry-run.");
    }
    daemon
        .text("version")
        .filter(running -> !running.equals(version))
        .ifPresent(
            running -> section.warning("version", "The daemon is version " + running, restart));
  }
}
