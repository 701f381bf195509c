package nitsd.device.sensor;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntConsumer;
import nitsd.light.SamplingRequest;
import nitsd.linux.Kernel;
import nitsd.linux.Sysfs;

/**
 * Lets a sensor announce that the light has left the quiet band, so that it need hardly be read.
 * The files exist also where no interrupt is wired, so the announcements are relied on only after
 * one has come true, and until one is missed.
 *
 * <p>Without an interrupt, some drivers have no code behind the files, and kernels before 6.11 call
 * it all the same and oops (CVE-2024-46715). Only the writing of a threshold has always been
 * checked. So a threshold is never read, and a switch is touched only after such a write worked.
 */
final class IioThresholdEvents {
  private static final int IIO_GET_EVENT_FD = 0x80046990;
  private static final int MAX_FALSE_ALARMS = 8;
  private static final long REGISTER_MAX = 0xffff;

  private final Sysfs sysfs;
  private final Path counts;
  private final Path events;
  private final String stem;
  private final List<Path> switches;
  private final IntConsumer eventDescriptor;
  private final SavedAttributes borrowed;
  private boolean listening;
  private boolean armed;
  private boolean reliable;
  private boolean abandoned;
  private int falseAlarms;
  private double lowLux;
  private double highLux;

  private IioThresholdEvents(
      Sysfs sysfs, Path folder, String stem, List<Path> switches, IntConsumer eventDescriptor) {
    this.sysfs = sysfs;
    this.counts = folder.resolve(stem + "_raw");
    this.events = folder.resolve("events");
    this.stem = stem;
    this.switches = switches;
    this.eventDescriptor = eventDescriptor;
    borrowed = new SavedAttributes(sysfs);
  }

  /**
   * The thresholds on a light channel with raw counts. That leaves out the opt3001, which refuses
   * every program's reads while they are on.
   *
   * @param eventDescriptor takes over the descriptor to wait on, and gets -1 when to close it
   */
  static Optional<IioThresholdEvents> of(Sysfs sysfs, Sensor sensor, IntConsumer eventDescriptor) {
    Path events = sensor.folder().resolve("events");
    Set<String> files = SensorDiscovery.fileNames(sysfs, events);
    List<String> watchable = new ArrayList<>();
    for (String file :
        files.isEmpty() ? files : SensorDiscovery.fileNames(sysfs, sensor.folder())) {
      String stem = file.substring(0, Math.max(0, file.length() - "_raw".length()));
      if (file.endsWith("_raw")
          && files.contains(stem + "_thresh_rising_value")
          && files.contains(stem + "_thresh_falling_value")) {
        watchable.add(file);
      }
    }
    Channel channel = Channel.bestForLight(watchable).orElse(null);
    if (channel == null) {
      return Optional.empty();
    }
    List<Path> switches = new ArrayList<>();
    for (String edge : List.of("either", "rising", "falling")) {
      channel
          .attribute("thresh_" + edge + "_en", files)
          .ifPresent(file -> switches.add(events.resolve(file)));
    }
    return switches.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new IioThresholdEvents(
                sysfs, sensor.folder(), channel.stem(), switches, eventDescriptor));
  }

  /**
   * Takes in a reading, empty for a failed one, and whether an event came before it.
   *
   * @return whether the next change can be left to the sensor to announce
   */
  boolean follow(OptionalDouble reading, SamplingRequest pace, boolean announced) {
    if (reading.isEmpty()) {
      disarm();
      return false;
    }
    double lux = reading.getAsDouble();
    if (armed && (lux < lowLux || lux > highLux)) {
      reliable = announced;
      falseAlarms = 0;
    } else if (armed) {
      falseAlarms = announced ? falseAlarms + 1 : 0;
    }
    abandoned |= falseAlarms > MAX_FALSE_ALARMS;
    if (abandoned) {
      release();
    } else if (!pace.isQuiet(lux)) {
      disarm();
    } else if (!armed
        || announced
        || pace.quietLowLux() != lowLux
        || pace.quietHighLux() != highLux) {
      arm(lux, pace);
    }
    return armed && reliable;
  }

  private void arm(double lux, SamplingRequest pace) {
    lowLux = pace.quietLowLux();
    highLux = pace.quietHighLux();
    long now = sysfs.number(counts);
    double countsPerLux = lux > 0 ? now / lux : 0;
    long low = Math.max(0, Math.min(now - 1, (long) Math.ceil(lowLux * countsPerLux)));
    long ceiling = now < REGISTER_MAX ? REGISTER_MAX : Integer.MAX_VALUE;
    long high = Math.max(now + 1, Math.min(ceiling, (long) (highLux * countsPerLux)));
    armed = now >= 0 && listen() && setThreshold("rising", high) && setThreshold("falling", low);
    for (Path toggle : switches) {
      armed = armed && borrowed.set(toggle, "1");
    }
    if (!armed) {
      abandoned = true;
      release();
    }
  }

  private boolean setThreshold(String edge, long count) {
    Path file = events.resolve(stem + "_thresh_" + edge + "_value");
    return sysfs.write(file, Long.toString(count)) == 0;
  }

  /** The node is held for a moment only: the event descriptor lives on without it. */
  private boolean listen() {
    if (listening) {
      return true;
    }
    Kernel kernel = sysfs.kernel();
    Path node = sysfs.root().path("/dev/" + Sysfs.name(events.resolveSibling("")));
    int fd = kernel.open(node, Kernel.O_RDONLY | Kernel.O_NONBLOCK);
    if (fd < 0) {
      return false;
    }
    byte[] answer = new byte[Integer.BYTES];
    listening = kernel.ioctl(fd, IIO_GET_EVENT_FD, answer) == 0;
    kernel.close(fd);
    if (listening) {
      eventDescriptor.accept(ByteBuffer.wrap(answer).order(ByteOrder.nativeOrder()).getInt());
    }
    return listening;
  }

  private void disarm() {
    for (int i = 0; armed && i < switches.size(); i++) {
      borrowed.set(switches.get(i), "0");
    }
    armed = false;
  }

  boolean inUse() {
    return listening;
  }

  /**
   * Puts the switches back until the next quiet reading. The thresholds do nothing without them.
   */
  void release() {
    armed = false;
    borrowed.giveBack();
    if (listening) {
      listening = false;
      eventDescriptor.accept(-1);
    }
  }
}
