package nitsd.cli.hardware;

import java.nio.file.Path;
import nitsd.device.backlight.BacklightDiscovery;
import nitsd.device.backlight.Connector;
import nitsd.device.power.Supplies;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.sensor.Proximity;
import nitsd.device.sensor.ProximitySettings;
import nitsd.device.sensor.Sensor;
import nitsd.device.sensor.SensorDiscovery;
import nitsd.device.sensor.SensorSettings;
import nitsd.linux.Sysfs;

/** The rows of the driver table that apply to this machine. It reads only names. */
record DriverCheck(Sysfs sysfs) {
  void run(Section section) {
    SensorDiscovery.take(sysfs, SensorSettings.DEFAULT).usable().stream()
        .map(Sensor::name)
        .distinct()
        .forEach(name -> print(section, DeviceClass.LIGHT_SENSOR, name, name));
    for (Proximity sensor : Proximity.survey(sysfs, ProximitySettings.OFF)) {
      print(section, DeviceClass.PROXIMITY_SENSOR, sensor.name(), sensor.name());
    }
    for (Path folder : sysfs.list(BacklightDiscovery.FOLDER)) {
      print(section, DeviceClass.BACKLIGHT, Sysfs.name(folder), Sysfs.name(folder));
    }
    Connector.builtIn(sysfs).stream()
        .map(Connector::driver)
        .distinct()
        .forEach(name -> print(section, DeviceClass.GRAPHICS_CARD, name, name));
    for (Path folder : sysfs.list("/sys/class/leds")) {
      print(section, DeviceClass.LED, Sysfs.name(folder), Sysfs.name(folder));
    }
    for (Path folder : sysfs.list("/sys/class/power_supply")) {
      // Its name may hold its address.
      if (Supplies.isPeripheral(sysfs, folder)) {
        print(section, DeviceClass.POWER_SUPPLY, Sysfs.name(folder), "A power supply");
      }
    }
  }

  private static void print(Section section, DeviceClass deviceClass, String name, String title) {
    for (DriverQuirks.Row row : DriverQuirks.rowsFor(deviceClass, name)) {
      section.info("quirk", title + ": " + row.note() + " Source: " + row.source() + ".");
    }
  }
}
