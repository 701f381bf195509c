package nitsd.cli.hardware;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import nitsd.cli.Terminal;
import nitsd.linux.Sysfs;

/** Looks among the running programs for others that set the brightness from the light. */
record RivalCheck(Sysfs sysfs, Terminal terminal) {
  private static final String GNOME_KEY = "org.gnome.settings-daemon.plugins.power ambient-enabled";
  private static final Pattern KDE_ON = Pattern.compile("\"automaticBrightness\"\\s*:\\s*true");
  private static final long MAX_KDE_FILE_BYTES = 1 << 20;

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
    if (running.contains("gsd-power")) {
      desktop(
          section, "GNOME", gnomeSetting(), "Turn it off:\ngsettings set " + GNOME_KEY + " false");
    }
    if (running.contains("org_kde_powerde") || running.contains("kwin_wayland")) {
      desktop(
          section,
          "KDE",
          kdeSetting(),
          "Turn it off in System Settings, under Display & Monitor. Older Plasma versions lack it.");
    }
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

  private static void desktop(Section section, String name, Optional<Boolean> on, String remedy) {
    if (on.isEmpty()) {
      section.warning(
          "desktop-unknown",
          name + " is running, and its own automatic brightness may be on. Only its user can see.",
          remedy);
    } else if (on.get()) {
      section.fault("desktop", name + "'s own automatic brightness is on.", remedy);
    } else {
      section.ok("desktop-off", name + "'s own automatic brightness is off");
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

  /** Settings are per user, so they mean something only when asked from inside the session. */
  private boolean inSession() {
    return !terminal.env("XDG_CURRENT_DESKTOP").isEmpty() && terminal.env("SUDO_UID").isEmpty();
  }

  private Optional<Boolean> gnomeSetting() {
    if (!inSession() || !sysfs.root().isReal()) {
      return Optional.empty();
    }
    try {
      Process query =
          new ProcessBuilder(("gsettings get " + GNOME_KEY).split(" ", -1))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (!query.waitFor(3, TimeUnit.SECONDS) || query.exitValue() != 0) {
        query.destroyForcibly();
        return Optional.empty();
      }
      return Optional.of(new String(query.getInputStream().readAllBytes(), UTF_8).contains("true"));
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private Optional<Boolean> kdeSetting() {
    String folder = terminal.env("XDG_CONFIG_HOME");
    Path file =
        Path.of(
            folder.isEmpty() ? terminal.env("HOME") + "/.config" : folder, "kwinoutputconfig.json");
    try {
      if (!inSession() || Files.size(file) > MAX_KDE_FILE_BYTES) {
        return Optional.empty();
      }
      return Optional.of(KDE_ON.matcher(Files.readString(file)).find());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
