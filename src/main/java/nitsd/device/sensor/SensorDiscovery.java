package nitsd.device.sensor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.Flag;
import nitsd.linux.Sysfs;
import nitsd.text.Glob;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * One look at the machine's light sensors. It reads names and labels, never a sensor.
 *
 * @param usable the sensors that the settings allow, best first
 * @param passedOver each other device, with the reason
 * @param whyNone what to tell the user when none is usable
 */
public record SensorDiscovery(List<Sensor> usable, List<String> passedOver, String whyNone) {
  static final String IIO_DEVICES = "/sys/bus/iio/devices";

  public static SensorDiscovery take(Sysfs sysfs, SensorSettings settings) {
    String wanted = settings.device();
    List<Sensor> usable = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    if (settings.namesFile()) {
      for (Path path : expand(sysfs, wanted)) {
        ofPath(sysfs, path).ifPresent(usable::add);
      }
      return new SensorDiscovery(usable, passedOver, whyMissing(wanted));
    }
    List<Sensor> all = everySensor(sysfs, passedOver);
    List<String> names = new ArrayList<>();
    for (Sensor sensor : all) {
      names.add(sensor.name());
      if (wanted.isEmpty() || answersTo(sysfs, sensor.folder(), sensor.name(), wanted)) {
        usable.add(sensor);
      } else {
        passedOver.add(title(sysfs, sensor.folder()) + ": does not match sensor.device");
      }
    }
    usable.sort(SensorDiscovery::bestFirst);
    String whyNone =
        all.isEmpty()
            ? whyNoneExists(passedOver.size())
            : "sensor.device is "
                + Printable.quoted(wanted)
                + ", which matches none of: "
                + String.join(", ", names);
    return new SensorDiscovery(usable, passedOver, whyNone);
  }

  private static String whyMissing(String path) {
    String text = "sensor.device names " + path + ", which is missing";
    for (String hidden : List.of("/tmp/", "/var/tmp/", "/home/", "/root/", "/run/user/")) {
      if (path.startsWith(hidden)) {
        return text + " (the service cannot see into " + hidden + "; use a file in /run)";
      }
    }
    return text;
  }

  private static String whyNoneExists(int otherDevices) {
    return otherDevices == 0
        ? "the kernel shows no device in " + IIO_DEVICES
        : "no device in " + IIO_DEVICES + " has a light channel";
  }

  private static List<Sensor> everySensor(Sysfs sysfs, List<String> passedOver) {
    List<Sensor> found = new ArrayList<>();
    for (Path folder : iioDevices(sysfs)) {
      Optional<Sensor> sensor = ofPath(sysfs, folder);
      if (sensor.isPresent()) {
        found.add(sensor.get());
      } else {
        passedOver.add(title(sysfs, folder) + ": has no channel for visible light");
      }
    }
    for (Path light : expand(sysfs, "/sys/devices/platform/applesmc*/light")) {
      found.add(Sensor.ofPlainFile("applesmc", light));
    }
    return found;
  }

  /** The name breaks a tie before the number does, which changes from boot to boot. */
  private static int bestFirst(Sensor a, Sensor b) {
    if (a.tier() != b.tier()) {
      return a.tier() - b.tier();
    }
    int order = quality(a).compareTo(quality(b));
    return order != 0 ? order : a.name().compareTo(b.name());
  }

  private static Channel.Quality quality(Sensor sensor) {
    Channel channel = sensor.channel();
    return channel == null ? Channel.Quality.USELESS : channel.quality();
  }

  /** The sensor that an IIO device's folder, one of its channels or any other file stands for. */
  private static Optional<Sensor> ofPath(Sysfs sysfs, Path path) {
    boolean isFolder = Files.isDirectory(path);
    Optional<Channel> named = Channel.of(Sysfs.name(path));
    if (!isFolder && named.map(Channel::quality).orElse(Channel.Quality.USELESS).isUseless()) {
      return Optional.of(Sensor.ofPlainFile(Sysfs.name(path), path));
    }
    Path folder = isFolder ? path : path.resolveSibling("");
    Set<String> files = fileNames(sysfs, folder);
    return (isFolder ? Channel.bestForLight(files) : named)
        .map(channel -> ofChannel(sysfs, folder, channel, files));
  }

  private static Sensor ofChannel(Sysfs sysfs, Path folder, Channel channel, Set<String> files) {
    String name = deviceName(sysfs, folder);
    return new Sensor(
        name,
        folder.resolve(channel.file()),
        place(sysfs, folder, name),
        channel,
        conversionFile(folder, channel, "offset", files),
        conversionFile(folder, channel, "scale", files));
  }

  /** Some drivers publish a scale beside a reading that is already lux. */
  private static @Nullable Path conversionFile(
      Path folder, Channel channel, String attribute, Set<String> files) {
    return channel.processed()
        ? null
        : channel.attribute(attribute, files).map(folder::resolve).orElse(null);
  }

  private static Sensor.Place place(Sysfs sysfs, Path folder, String name) {
    String words =
        (sysfs.text(folder.resolve("location")) + " " + sysfs.text(folder.resolve("label")))
            .toLowerCase(Locale.ROOT);
    for (String word : List.of("base", "keyboard", "rear")) {
      if (words.contains(word)) {
        return Sensor.Place.ELSEWHERE;
      }
    }
    for (String word : List.of("lid", "display", "screen", "front")) {
      if (words.contains(word)) {
        return Sensor.Place.SCREEN;
      }
    }
    return DriverQuirks.has(DeviceClass.LIGHT_SENSOR, name, Flag.FIRMWARE_COPY)
        ? Sensor.Place.FIRMWARE
        : Sensor.Place.UNKNOWN;
  }

  /** The folders of the IIO devices, without the triggers beside them. */
  public static List<Path> iioDevices(Sysfs sysfs) {
    List<Path> devices = new ArrayList<>();
    for (Path entry : sysfs.list(IIO_DEVICES)) {
      if (!Sysfs.name(entry).startsWith("trigger") && Files.isDirectory(entry)) {
        devices.add(entry);
      }
    }
    return devices;
  }

  static Set<String> fileNames(Sysfs sysfs, Path folder) {
    Set<String> names = new LinkedHashSet<>();
    for (Path file : sysfs.list(folder)) {
      names.add(Sysfs.name(file));
    }
    return names;
  }

  static String deviceName(Sysfs sysfs, Path folder) {
    String name = sysfs.text(folder.resolve("name"));
    return name.isEmpty() ? Sysfs.name(folder) : name;
  }

  static String title(Sysfs sysfs, Path folder) {
    return deviceName(sysfs, folder) + " (" + Sysfs.name(folder) + ")";
  }

  /** Whether the pattern matches a device's name, folder, label or place on its bus. */
  static boolean answersTo(Sysfs sysfs, Path folder, String name, String pattern) {
    String label = sysfs.text(folder.resolve("label"));
    Path onBus = Sysfs.resolved(sysfs.root().folder()).relativize(Sysfs.resolved(folder));
    return Glob.matches(pattern, name)
        || Glob.matches(pattern, Sysfs.name(folder))
        || (!label.isEmpty() && Glob.matches(pattern, label))
        || Glob.matches(pattern, "/" + onBus);
  }

  /** What an absolute path with patterns in it stands for: under the root, or else as written. */
  private static List<Path> expand(Sysfs sysfs, String pattern) {
    List<Path> found = expand(sysfs, sysfs.root().folder(), pattern);
    boolean hardware = pattern.startsWith("/sys/") || pattern.startsWith("/dev/");
    return found.isEmpty() && !hardware ? expand(sysfs, Path.of("/"), pattern) : found;
  }

  private static List<Path> expand(Sysfs sysfs, Path top, String pattern) {
    List<Path> found = List.of(top);
    for (Path part : Path.of(pattern)) {
      String name = part.toString();
      List<Path> deeper = new ArrayList<>();
      for (Path folder : found) {
        if (Files.exists(folder.resolve(part))) {
          deeper.add(folder.resolve(part));
        } else if (name.contains("*") || name.contains("?")) {
          deeper.addAll(sysfs.list(folder));
          deeper.removeIf(entry -> !Glob.matches(name, Sysfs.name(entry)));
        }
      }
      found = deeper;
    }
    return found;
  }
}
