package nitsd.cli.hardware;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import nitsd.device.backlight.BacklightDiscovery;
import nitsd.device.input.InputDevice;
import nitsd.device.led.Led;
import nitsd.device.led.LedSettings;
import nitsd.device.power.Supplies;
import nitsd.device.sensor.IioBuffer;
import nitsd.device.sensor.Sensor;
import nitsd.device.sensor.SensorDiscovery;
import nitsd.device.sensor.SensorSettings;
import nitsd.linux.Sysfs;

/**
 * Copies what nitsd reads of a machine. Only the files that are named here are taken, so that no
 * serial number, EDID or address can come along, and nothing is read that could do harm.
 */
final class Snapshot {
  private static final String BACKLIGHT =
      "type scale max_brightness brightness actual_brightness bl_power";
  private static final String LED = "max_brightness brightness brightness_hw_changed";
  private static final String SUPPLY =
      "type scope present online status capacity energy_full energy_now charge_full charge_now";
  private static final String BUFFER =
      "buffer/enable buffer/length buffer0/enable buffer0/length trigger/current_trigger";
  private static final String LIGHT = "in_(illuminance|intensity)\\w*";
  private static final Pattern READING = Pattern.compile(LIGHT + "_(raw|input)");
  private static final Pattern SETTING =
      Pattern.compile(
          "("
              + LIGHT
              + "_|in_)?(scale|offset|integration_time|sampling_frequency(_available)?)"
              + "|in_proximity\\w*_nearlevel");
  private static final Pattern PROXIMITY = Pattern.compile("in_proximity\\w*_(raw|input)");
  private static final Pattern SCAN_ELEMENT = Pattern.compile("in_\\w+_(en|index|type)");
  private static final Pattern THRESHOLD = Pattern.compile("in_\\w+_thresh_[a-z]+_(value|en)");
  private static final String BLUETOOTH_BUS = "0005";

  private final Sysfs sysfs;
  private final Path root;
  private final FileTree tree;

  Snapshot(Sysfs sysfs, FileTree tree) {
    this.sysfs = sysfs;
    this.tree = tree;
    root = sysfs.root().folder();
  }

  /** The part that the kernel answers from memory. */
  void takeSystem() {
    copy(root, "sys/class/dmi/id/sys_vendor sys/class/dmi/id/product_name");
    copy(root, "sys/firmware/devicetree/base/model");
    put("/proc/sys/kernel/osrelease", sysfs.kernelRelease());
    if (!SystemCheck.bootOptions(sysfs).isEmpty()) {
      put("/proc/cmdline", SystemCheck.bootOptions(sysfs));
    }
    if (IioBuffer.proxyMayStart(sysfs)) {
      put("/usr/libexec/iio-sensor-proxy", "");
    }
    InputDevice.all(sysfs).forEach(device -> input(device.node()));
    InputDevice.pointers(sysfs).forEach(this::input);
  }

  /** Owners name Bluetooth devices after themselves, and some others have their serial in it. */
  private void input(Path node) {
    tree.fifo(root.relativize(node));
    Path device = sysfs.root().path(InputDevice.FOLDER + "/" + Sysfs.name(node) + "/device");
    String name = sysfs.text(device.resolve("name"));
    boolean bluetooth = sysfs.text(device.resolve("id/bustype")).equals(BLUETOOTH_BUS);
    String anonymous = name.replace(sysfs.text(device.resolve("uniq")), "").strip();
    tree.file(root.relativize(device.resolve("name")), bluetooth ? "Bluetooth device" : anonymous);
    copy(device, "capabilities/ev capabilities/key capabilities/sw");
  }

  void takeBacklights() {
    for (Path entry : sysfs.list("/sys/class/drm")) {
      if (Files.exists(entry.resolve("status"))) {
        Path output = follow(entry);
        copy(output, "status enabled dpms");
        Path driver = output.resolve("../../../driver").normalize();
        if (driver.startsWith(root) && Files.isSymbolicLink(driver)) {
          keep(follow(driver));
        }
      }
    }
    for (Path entry : sysfs.list(BacklightDiscovery.FOLDER)) {
      Path folder = follow(entry);
      Path device = folder.resolve("device");
      Path parent = folder.resolveSibling("");
      // A link to the output just above would only make the tree circular.
      boolean circular = Sysfs.resolved(device).equals(Sysfs.resolved(parent));
      if (Files.exists(device) && !(circular && Sysfs.name(parent).startsWith("card"))) {
        copy(keep(follow(device)), "idModel");
      }
      copy(folder, BACKLIGHT);
    }
  }

  void takeLeds(LedSettings settings) {
    for (String pattern : List.of(settings.keyboard().device(), settings.buttons().device())) {
      for (Led led : Led.matching(sysfs, pattern)) {
        copy(led.folder(), LED);
        // The other triggers are named after the machine's devices, some by their addresses.
        Path trigger = led.folder().resolve("trigger");
        for (String choice : sysfs.text(trigger).split(" ", -1)) {
          if (choice.startsWith("[")) {
            tree.file(root.relativize(trigger), choice);
          }
        }
      }
    }
  }

  /** A peripheral's supply is named after its address or serial number, and nitsd ignores it. */
  void takePower() {
    for (Path supply : sysfs.list("/sys/class/power_supply")) {
      if (!Supplies.isPeripheral(sysfs, supply)) {
        copy(supply, SUPPLY);
      }
    }
    copy(root, Supplies.PROFILE.substring(1));
  }

  /** Without {@code readLight}, each reading is saved as an empty file. */
  void takeSensors(SensorSettings settings, boolean readLight) {
    for (Path entry : SensorDiscovery.iioDevices(sysfs)) {
      Path folder = keep(follow(entry));
      copy(folder, "name label location");
      List<Path> readings = matching(folder, READING);
      // Reading a threshold can oops the kernel, and nitsd needs only to know that it is there.
      matching(folder.resolve("events"), THRESHOLD).forEach(file -> save(file, "0"));
      matching(folder, PROXIMITY).forEach(file -> save(file, "0"));
      readings.forEach(file -> save(file, ""));
      if (readings.isEmpty() && matching(folder, PROXIMITY).isEmpty()) {
        continue;
      }
      copy(folder, BUFFER);
      matching(folder.resolve("scan_elements"), SCAN_ELEMENT).forEach(this::copy);
      matching(folder.resolve("buffer0"), SCAN_ELEMENT).forEach(this::copy);
      if (Files.exists(sysfs.root().path("/dev/" + Sysfs.name(entry)))) {
        tree.fifo(Path.of("dev", Sysfs.name(entry)));
      }
      if (readLight) {
        matching(folder, SETTING).forEach(this::copy);
        readings.forEach(this::copy);
      }
    }
    for (Sensor sensor : SensorDiscovery.take(sysfs, settings).usable()) {
      if (sensor.channel() == null && sensor.file().startsWith(sysfs.root().path("/sys"))) {
        save(sensor.file(), readLight ? sysfs.text(sensor.file()) : "");
      }
    }
  }

  private List<Path> matching(Path folder, Pattern name) {
    return sysfs.list(folder).stream().filter(f -> name.matcher(Sysfs.name(f)).matches()).toList();
  }

  /** Saves a link, and gives the folder that it leads to. Anything else is given as it is. */
  private Path follow(Path entry) {
    Path realRoot = Sysfs.resolved(root);
    Path real = Sysfs.resolved(entry);
    if (!Files.isSymbolicLink(entry) || !Files.exists(entry) || !real.startsWith(realRoot)) {
      return entry;
    }
    tree.link(root.relativize(entry), realRoot.relativize(real));
    return root.resolve(realRoot.relativize(real));
  }

  /** Gives the folder a file, since a link must lead somewhere and git keeps no empty folder. */
  private Path keep(Path folder) {
    save(folder.resolve("uevent"), "");
    return folder;
  }

  private void copy(Path folder, String names) {
    for (String name : names.split(" ", -1)) {
      copy(folder.resolve(name));
    }
  }

  private void copy(Path file) {
    if (Files.exists(file)) {
      save(file, sysfs.text(file));
    }
  }

  private void put(String absolute, String text) {
    save(sysfs.root().path(absolute), text);
  }

  private void save(Path file, String text) {
    tree.file(root.relativize(file), text);
  }
}
