package nitsd.device.sensor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * A sensor's stream of records on {@code /dev/iio:deviceN}. It has one user at a time, so we take
 * it only while it is idle, and step aside when a program such as iio-sensor-proxy sets it up.
 */
public final class IioBuffer {
  /** An odd length marks the buffer as ours, also for the run after one that was killed. */
  private static final String OUR_LENGTH = "127";

  private static final int FREQUENCY_HZ = 4;
  private static final int RECORDS_A_READ = 128;
  private static final int MAX_READS = 16;

  private final Sysfs sysfs;
  private final Sensor sensor;
  private final Path elements;
  private final Channel channel;
  private final Path node;
  private final Path enable;
  private final Path length;
  private @Nullable SavedAttributes borrowed;
  private @Nullable ScanLayout layout;
  private byte[] data = new byte[0];
  private int fd = -1;
  private int records;
  private OptionalDouble awaitedEcho = OptionalDouble.empty();

  /** Once the driver is known to echo, an echo that comes a moment late is still awaited. */
  private boolean echoes;

  private IioBuffer(Sysfs sysfs, Sensor sensor, Path elements, Channel channel) {
    this.sysfs = sysfs;
    this.sensor = sensor;
    this.elements = elements;
    this.channel = channel;
    Path old = sensor.folder().resolve("buffer");
    Path control = Files.exists(old.resolve("enable")) ? old : old.resolveSibling("buffer0");
    node = sysfs.root().path("/dev/" + Sysfs.name(sensor.folder()));
    enable = control.resolve("enable");
    length = control.resolve("length");
  }

  /** The sensor's buffer, if its light channel is among those that the buffer can carry. */
  public static Optional<IioBuffer> of(Sysfs sysfs, Sensor sensor) {
    Channel channel = sensor.channel();
    for (String name : new String[] {"scan_elements", "buffer0"}) {
      Path elements = sensor.folder().resolve(name);
      if (channel != null && Files.exists(elements.resolve(channel.stem() + "_en"))) {
        return Optional.of(new IioBuffer(sysfs, sensor, elements, channel));
      }
    }
    return Optional.empty();
  }

  /** Whether another program has turned the buffer on. */
  public boolean heldByAnother() {
    return sysfs.number(enable) == 1 && !sysfs.text(length).equals(OUR_LENGTH);
  }

  /**
   * Whether iio-sensor-proxy is installed and not masked. If it starts while we have the buffer on,
   * it cannot set it up, and tells its clients 0 lux from then on.
   */
  public static boolean proxyMayStart(Sysfs sysfs) {
    Path unit = sysfs.root().path("/etc/systemd/system/iio-sensor-proxy.service");
    boolean installed = false;
    for (String folder : new String[] {"/usr/libexec", "/usr/lib", "/usr/sbin"}) {
      installed |= Files.exists(sysfs.root().path(folder + "/iio-sensor-proxy"));
    }
    return installed && !Sysfs.resolved(unit).endsWith("dev/null");
  }

  /** Starts the stream. Returns why it could not, or the empty string. */
  String open() {
    if (heldByAnother()) {
      return "another program is using it";
    }
    if (openNode() < 0) {
      return node + ": " + Errno.describe(fd);
    }
    if (sysfs.number(enable) == 1) {
      sysfs.write(enable, "0");
    }
    SavedAttributes changes = new SavedAttributes(sysfs);
    borrowed = changes;
    records = 0;
    awaitedEcho = OptionalDouble.empty();
    stoppedFrequency().ifPresent(file -> changes.set(file, frequencyFor(file)));
    layout = changes.set(elements.resolve(channel.stem() + "_en"), "1") ? readLayout() : null;
    if (layout == null
        || !attachTrigger(changes)
        || !changes.set(length, OUR_LENGTH)
        || !changes.set(enable, "1")) {
      close();
      return "the driver refused to set it up";
    }
    data = new byte[layout.recordBytes() * RECORDS_A_READ];
    spareNode();
    return "";
  }

  /** The file of the sampling frequency, if that is 0 Hz, at which no record ever comes. */
  public Optional<Path> stoppedFrequency() {
    return channel
        .attribute("sampling_frequency", SensorDiscovery.fileNames(sysfs, sensor.folder()))
        .map(sensor.folder()::resolve)
        .filter(file -> sysfs.decimal(file, 1) == 0);
  }

  /** A driver that lists its frequencies refuses any other. */
  private String frequencyFor(Path file) {
    String best = Integer.toString(FREQUENCY_HZ);
    OptionalDouble bestDistance = OptionalDouble.empty();
    String offers = sysfs.text(file.resolveSibling(Sysfs.name(file) + "_available"));
    for (String offer : offers.startsWith("[") ? new String[0] : offers.split(" ", -1)) {
      byte[] text = offer.getBytes(StandardCharsets.UTF_8);
      double hz = ReadingParser.parse(text, text.length).orElse(0);
      double distance = Math.abs(Math.log(hz / FREQUENCY_HZ));
      if (hz > 0 && distance <= bestDistance.orElse(distance)) {
        best = offer;
        bestDistance = OptionalDouble.of(distance);
      }
    }
    return best;
  }

  private int openNode() {
    fd = fd >= 0 ? fd : sysfs.kernel().open(node, Kernel.O_RDONLY | Kernel.O_NONBLOCK);
    return fd;
  }

  /** A real node takes one opener, and keeps its records while closed. A FIFO does neither. */
  private void spareNode() {
    if (sysfs.root().isReal()) {
      closeNode();
    }
  }

  private void closeNode() {
    if (fd >= 0) {
      sysfs.kernel().close(fd);
    }
    fd = -1;
  }

  private boolean attachTrigger(SavedAttributes changes) {
    Path current = sensor.folder().resolve("trigger/current_trigger");
    if (!Files.exists(current) || !sysfs.text(current).isEmpty()) {
      return true;
    }
    String own = sensor.name() + Sysfs.name(sensor.folder()).replace("iio:device", "-dev");
    return changes.set(current, own);
  }

  private @Nullable ScanLayout readLayout() {
    SortedMap<Integer, ScanType> enabled = new TreeMap<>();
    for (String file : SensorDiscovery.fileNames(sysfs, elements)) {
      if (file.endsWith("_en") && sysfs.number(elements.resolve(file)) == 1) {
        String stem = file.substring(0, file.length() - "_en".length());
        int index = sysfs.number(elements.resolve(stem + "_index"));
        Optional<ScanType> type = ScanType.parse(sysfs.text(elements.resolve(stem + "_type")));
        if (index < 0 || type.isEmpty()) {
          return null;
        }
        enabled.put(index, type.get());
      }
    }
    int wanted = sysfs.number(elements.resolve(channel.stem() + "_index"));
    return enabled.containsKey(wanted) ? ScanLayout.of(enabled, wanted) : null;
  }

  boolean isOpen() {
    return borrowed != null;
  }

  /** How many records have come since it was opened. */
  int records() {
    return records;
  }

  /** The raw value in the newest record since the last call, or empty if none came. */
  OptionalDouble newest() {
    if (isOpen() && (heldByAnother() || sysfs.number(enable) == 0)) {
      close();
    }
    return drain();
  }

  /**
   * As {@link #newest}, straight after the sensor's file gave this raw value. A HID driver copies
   * the answer to that read into the buffer, where a frozen value would pass for news.
   */
  OptionalDouble newestButEchoOf(OptionalDouble fileRaw) {
    awaitedEcho = fileRaw;
    OptionalDouble raw = drain();
    if (awaitedEcho.isEmpty()) {
      echoes |= fileRaw.isPresent();
    } else if (!echoes) {
      awaitedEcho = OptionalDouble.empty();
    }
    return raw;
  }

  private OptionalDouble drain() {
    if (layout == null || !isOpen()) {
      return OptionalDouble.empty();
    }
    OptionalDouble newest = OptionalDouble.empty();
    int count = data.length;
    for (int i = 0; i < MAX_READS && count == data.length; i++) {
      count = openNode() < 0 ? fd : sysfs.kernel().read(fd, data);
      for (int record = 0; record < count / layout.recordBytes(); record++) {
        OptionalDouble raw = OptionalDouble.of((double) layout.value(data, record));
        if (raw.equals(awaitedEcho)) {
          awaitedEcho = OptionalDouble.empty();
        } else {
          newest = raw;
          records = Math.min(records + 1, Integer.MAX_VALUE - 1);
        }
      }
    }
    spareNode();
    if (count < 0 && !Errno.isTransient(count) && count != -Errno.EBUSY) {
      close();
    }
    return newest;
  }

  void close() {
    if (borrowed != null && !heldByAnother()) {
      borrowed.giveBack();
    }
    borrowed = null;
    closeNode();
  }
}
