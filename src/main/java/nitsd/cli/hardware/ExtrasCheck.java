package nitsd.cli.hardware;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import nitsd.device.input.InputDevice;
import nitsd.device.led.Led;
import nitsd.device.led.LedSettings;
import nitsd.device.led.LedTable;
import nitsd.device.power.PowerState;
import nitsd.device.power.Supplies;
import nitsd.device.sensor.Proximity;
import nitsd.device.sensor.ProximitySettings;
import nitsd.linux.Sysfs;
import nitsd.text.Numbers;

/** The devices that the screen can follow the light without. It only reads. */
record ExtrasCheck(Sysfs sysfs, DaemonView daemon) {
  void keys(Section section) {
    List<InputDevice> devices = InputDevice.all(sysfs);
    List<String> denied = new ArrayList<>();
    for (InputDevice device : devices) {
      String title = device.name() + " (" + Sysfs.name(device.node()) + "): ";
      if (!device.complete() || !Files.exists(device.node())) {
        section.info("unusable", title + "its capabilities or its node are missing");
        continue;
      }
      section.ok("found", title + offers(device));
      if (!Files.isReadable(device.node())) {
        denied.add(device.node().toString());
      }
    }
    if (devices.stream().noneMatch(InputDevice::brightnessKeys)) {
      section.warning(
          "no-keys",
          "No device has brightness keys.",
          "Bind two keys to nitsd up and nitsd down, so that nitsd can learn from them.");
    }
    if (!denied.isEmpty() && !daemon.running()) {
      section.info(
          "permission",
          "This user has no permission to read "
              + String.join(", ", denied)
              + ". The service has.");
    }
  }

  private static String offers(InputDevice device) {
    List<String> parts = new ArrayList<>();
    if (device.brightnessKeys()) {
      parts.add("brightness keys");
    }
    if (device.lightKeys()) {
      parts.add("keyboard light keys");
    }
    if (device.lid()) {
      parts.add("the lid");
    }
    return String.join(", ", parts);
  }

  void leds(Section section, LedSettings settings) {
    leds(section, "keyboard", settings.keyboard());
    leds(section, "buttons", settings.buttons());
  }

  private void leds(Section section, String kind, LedTable table) {
    for (Led led : Led.matching(sysfs, table.device())) {
      String title = led.name() + " (0 to " + led.maxLevel() + ")";
      if (!table.enabled()) {
        section.info("disabled", title + " is left alone: " + kind + ".enabled is false");
      } else if (!led.trigger().isEmpty()) {
        section.info("trigger", title + " is left to the kernel's trigger " + led.trigger());
      } else {
        section.ok("found", title + " follows the " + kind + " table");
      }
    }
  }

  void proximity(Section section, ProximitySettings settings) {
    boolean used = false;
    for (Proximity sensor : Proximity.survey(sysfs, settings)) {
      if (!settings.enabled()) {
        section.info("disabled", sensor.name() + " is not used: proximity.enabled is false");
      } else if (used || !sensor.unfit().isEmpty()) {
        section.info("passed-over", sensor.name() + " " + (used ? "is spare" : sensor.unfit()));
      } else {
        used = true;
        readProximity(section, sensor);
      }
    }
    if (settings.enabled() && !used) {
      section.warning(
          "no-proximity",
          "There is no proximity sensor to use.",
          "Set proximity.device and proximity.near_level, or proximity.enabled = false.");
    }
  }

  private void readProximity(Section section, Proximity sensor) {
    double value = sysfs.decimal(sensor.file(), -1);
    String text =
        sensor.name()
            + (value < 0 ? " gives no reading" : " reads " + Numbers.brief(value))
            + "; near is "
            + Numbers.brief(sensor.nearLevel())
            + " or more";
    if (value < 0) {
      section.warning("no-reading", text, "Look for errors of its driver:\njournalctl -k");
    } else if (value >= sensor.nearLevel()) {
      section.warning(
          "near",
          text + ", so the screen is off",
          "If nothing covers it, raise proximity.near_level.");
    } else {
      section.ok("chosen", text);
    }
  }

  void power(Section section) {
    PowerState state = Supplies.read(sysfs);
    section.info(
        "supply",
        (state.onBattery() ? "On battery" : "On mains")
            + (state.chargePercent().isEmpty()
                ? ""
                : ", charged to " + state.chargePercent().getAsInt() + " %")
            + (state.lowPowerProfile() ? ", with a low-power profile" : ""));
  }
}
