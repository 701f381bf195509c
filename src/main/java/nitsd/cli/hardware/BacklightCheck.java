package nitsd.cli.hardware;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import nitsd.device.backlight.BacklightDiscovery;
import nitsd.device.backlight.BacklightInfo;
import nitsd.device.backlight.BacklightSettings;
import nitsd.device.backlight.LevelScale;
import nitsd.device.backlight.Levels;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.NonLinearExponent;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;
import nitsd.text.Numbers;

/** Which backlight is used, and whether it can be. It only reads. */
record BacklightCheck(Sysfs sysfs, BacklightSettings settings, DaemonView daemon) {
  private static final double BENT_SHARE = 0.85;

  void run(Section section) {
    BacklightDiscovery survey = BacklightDiscovery.of(sysfs, settings);
    BacklightInfo chosen = survey.chosen();
    Optional<String> monitor = daemon.text("display").filter(name -> !name.equals("panel"));
    if (chosen == null && monitor.isPresent() && survey.panels().isEmpty()) {
      section.info("monitor", "There is no built-in panel. The screen is " + monitor.get() + ".");
    } else if (chosen == null) {
      section.fault(
          "no-backlight",
          "There is "
              + (survey.candidates().isEmpty()
                  ? "no backlight in " + BacklightDiscovery.FOLDER
                  : "none to use: " + survey.problem())
              + ".",
          settings.device().equals(BacklightSettings.AUTOMATIC)
              ? "Check that the graphics driver is loaded, and try the boot option"
                  + " acpi_backlight=native."
              : "Correct or remove backlight.device in the configuration.");
    } else {
      section.ok("chosen", chosen.name() + ": " + survey.reasonFor(chosen));
      inspect(section, chosen);
    }
    for (BacklightInfo other : survey.candidates()) {
      if (!other.equals(chosen)) {
        String range = other.usable() ? " (" + other.type() + ", 0 to " + other.max() + ")" : "";
        if (chosen != null && survey.isTwin(other, chosen)) {
          section.ok("twin", other.name() + range + " is a second panel, and is kept equal to it");
        } else {
          section.info("other", "Also " + other.name() + range + ": " + other.reason());
        }
      }
    }
    if (chosen != null && survey.candidates().stream().filter(BacklightInfo::usable).count() > 1) {
      section.info(
          "several",
          "If the screen does not respond, run nitsd doctor --blink, and set backlight.device to"
              + " the one that blinks.");
    }
  }

  private void inspect(Section section, BacklightInfo device) {
    Levels levels = Levels.of(device, settings.tuningFor(device.name()));
    Path file = device.folder().resolve("brightness");
    int level = sysfs.number(file);
    int actual = sysfs.number(device.folder().resolve("actual_brightness"));
    section.info(
        "levels",
        (level < 0 ? "Unknown level" : "Level " + level)
            + " of "
            + device.max()
            + (actual < 0 || actual == level ? "" : " (actual_brightness " + actual + ")")
            + (device.type().isEmpty() ? "" : ", type " + device.type())
            + ", scale "
            + levels.scale().word()
            + "; nitsd uses "
            + levels.floor()
            + " to "
            + levels.ceiling());
    if (level < 0) {
      section.fault(
          "unreadable",
          file
              + " cannot be read: "
              + (level == -Errno.EBADMSG ? "not a number" : Errno.describe(level)),
          "Choose another with backlight.device, and look for errors in:\njournalctl -k");
    }
    judgeLevel(section, device, levels, level, actual);
    judgeCurve(section, device, levels, level, actual);
    judgeAccess(section, device, file);
    if (daemon.drives(device.name())
        && daemon.status().has("ceiling_raw")
        && daemon.status().number("ceiling_raw") < levels.ceiling()) {
      section.info(
          "highest-lit-level",
          "The daemon has found it dark above level "
              + Numbers.fixed(daemon.status().number("ceiling_raw"), 0)
              + ", and stays at or below that.");
    }
  }

  /** Linux 6.15 and 6.16 apply amdgpu's curve, but do not yet call the scale non-linear. */
  private static void judgeCurve(
      Section section, BacklightInfo device, Levels levels, int level, int actual) {
    Optional<NonLinearExponent> curve =
        DriverQuirks.find(DeviceClass.BACKLIGHT, device.name(), NonLinearExponent.class);
    boolean bent = actual > 0 && actual < level * BENT_SHARE && level > device.max() / 10;
    if (curve.isPresent() && bent && levels.scale().equals(LevelScale.LINEAR)) {
      section.warning(
          "unannounced-curve",
          "actual_brightness is well below the level, so the driver seems to apply a curve that it"
              + " does not announce.",
          "If the screen is too dark indoors, set scale = "
              + Numbers.brief(curve.get().exponent())
              + " under "
              + table(device));
    }
  }

  private static String table(BacklightInfo device) {
    return "[backlight.devices.\"" + device.name() + "\"].";
  }

  private void judgeLevel(
      Section section, BacklightInfo device, Levels levels, int level, int actual) {
    if (sysfs.number(device.folder().resolve("bl_power")) > 0) {
      section.warning(
          "powered-down",
          "It is powered down (bl_power), so nitsd rests.",
          "Wake the screen. If it is lit already, choose another with backlight.device.");
    } else if (actual == 0 && level >= device.max() / 2) {
      section.warning(
          "dark-at-top",
          "actual_brightness is 0 at level " + level + ". Some drivers go dark near the top.",
          "If the screen is dark there, start the daemon, which finds the highest lit level. Or"
              + " set a lower ceiling_level under "
              + table(device));
    } else if (level >= 0 && level < levels.floor()) {
      section.warning(
          "below-floor",
          "Something else has set it below the floor, which may be black.",
          "Press the brightness-up key, or run:\nnitsd up");
    }
  }

  private void judgeAccess(Section section, BacklightInfo device, Path file) {
    Optional<String> problem = daemon.text("backlight_problem");
    Optional<String> used = daemon.text("backlight");
    if (problem.isPresent()) {
      section.fault(
          "daemon-backlight",
          "The daemon says: " + problem.get(),
          "Check that it has permission to write " + file + ", and read:\njournalctl -u nitsd");
    } else if (used.isPresent() && !used.get().equals(device.name())) {
      section.warning(
          "daemon-differs",
          "The daemon uses " + used.get() + " instead.",
          "If the configuration has changed:\nnitsd reload");
    } else if (!daemon.running() && Files.exists(file) && !Files.isWritable(file)) {
      section.warning(
          "permission",
          "This user has no permission to write " + file + ", so nitsd run would fail.",
          sysfs.kernel().uid() == 0
              ? "Check that /sys is not mounted read-only, as it is in a container."
              : "Use the service, which has it:\nsudo systemctl enable --now nitsd");
    }
  }
}
