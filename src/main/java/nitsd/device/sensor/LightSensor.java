package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import nitsd.device.LightSource;
import nitsd.light.SamplingRequest;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.Worker;
import nitsd.text.EnumNames;
import org.jspecify.annotations.Nullable;

/**
 * The machine's light sensor, as the loop sees it. Every method belongs to the loop's thread, and
 * none touches the device. It rests until it is asked to {@link #sample}.
 */
public final class LightSensor implements LightSource {
  /** Longer than any driver's own time limit. */
  static final long HUNG_AFTER_MS = 12_000;

  static final String HANG = "its reads do not return";
  static final int MAX_HUNG_THREADS = 5;
  private static final long GUARD_MS = 60_000;
  private static final long CLOSING_MS = 300;

  /** How readings arrive. */
  public enum Feed {
    FILE,
    BUFFER,
    /** From the file, when the sensor announces a change. */
    EVENTS
  }

  private final Loop loop;
  private final Sysfs sysfs;
  private final Log log;
  private final Listener listener;
  private final Loop.Timer guard;
  private final List<Sampler> hung = new ArrayList<>();
  private final IioEventWatch announcements;
  private final FileReplacedWatch replacement;
  private volatile Runnable afterEachSample = () -> {};
  private SensorSettings settings;
  private Sampler sampler;
  private Worker worker;
  private @Nullable SamplingRequest pace;
  private @Nullable Sensor sensor;
  private String problem = "";
  private int epoch;
  private int rescans;
  private int resumes;
  private boolean closed;

  public LightSensor(Loop loop, Sysfs sysfs, Log log, SensorSettings settings, Listener listener) {
    this.loop = loop;
    this.sysfs = sysfs;
    this.log = log;
    this.settings = settings;
    this.listener = listener;
    guard = loop.timer(this::checkForHang);
    announcements = new IioEventWatch(loop, this::announce);
    replacement = new FileReplacedWatch(loop, this::reopen);
    sampler = new Sampler(sysfs, log, new SamplerConfig(settings, 0, 0, 0, List.of()), new Inbox());
    worker = loop.worker("light", sampler);
  }

  /** Lends the sensor's thread to a quick check, which so costs no wake-up of its own. */
  public void afterEachSample(Runnable check) {
    afterEachSample = check;
  }

  public void configure(SensorSettings changed) {
    if (!changed.equals(settings)) {
      settings = changed;
      epoch++;
      rescan();
    }
  }

  @Override
  public void sample(SamplingRequest wanted) {
    SamplingRequest before = pace;
    pace = wanted;
    if (before == null) {
      epoch++;
      order();
      return;
    }
    sampler.pace = wanted;
    boolean rearm = sampler.feed == Feed.EVENTS && !wanted.equals(before);
    if (rearm || wanted.periodMs() < before.periodMs()) {
      worker.wake();
    }
  }

  /** Stops reading and lets go of the device. A reading that is under way is dropped. */
  @Override
  public void rest() {
    if (pace != null) {
      pace = null;
      order();
    }
  }

  /** Looks again, because a device came or went. */
  public void rescan() {
    rescans++;
    replacement.follow(sensor == null || closed ? null : sensor.file());
    order();
  }

  /** Reopens the sensor after the machine slept. */
  public void resumed() {
    resumes++;
    epoch++;
    rescan();
  }

  @Override
  public Status status() {
    return new Status(name(), lastLux(), moved(), EnumNames.of(feed()), problem());
  }

  public Optional<String> name() {
    return sensor == null ? Optional.empty() : Optional.of(sensor.name());
  }

  /** The latest reading, whether or not it was handed over. */
  public OptionalDouble lastLux() {
    return sampler.lastLux;
  }

  /** Whether the reading has changed since the sensor was found or the machine woke. */
  public boolean moved() {
    return sampler.moved;
  }

  public Feed feed() {
    return sampler.feed;
  }

  /** Why no readings come, in a sentence without its full stop. */
  public Optional<String> problem() {
    return problem.isEmpty() ? Optional.empty() : Optional.of(problem);
  }

  /** Whether a {@link #problem} is a read that is stuck in the kernel. */
  public static boolean tellsOfHang(String problem) {
    return problem.endsWith(HANG);
  }

  private void order() {
    if (closed) {
      return;
    }
    sampler.orders = orders();
    sampler.pace = pace;
    worker.wake();
    if (pace == null) {
      guard.cancel();
    } else {
      guard.at(sampler.busySinceMs.orElse(loop.nowMs()) + HUNG_AFTER_MS);
    }
  }

  private SamplerConfig orders() {
    List<Path> files = new ArrayList<>();
    for (Sampler stuck : hung) {
      Path file = stuck.busyWith;
      if (file != null) {
        files.add(file);
      }
    }
    return new SamplerConfig(settings, epoch, rescans, resumes, List.copyOf(files));
  }

  /** A thread cannot be taken out of a read, so it is left there and another takes its place. */
  private void checkForHang() {
    int before = hung.size();
    for (int i = before - 1; i >= 0; i--) {
      if (hung.get(i).ended(0)) {
        hung.remove(i);
      }
    }
    OptionalLong sinceMs = sampler.busySinceMs;
    long nowMs = loop.nowMs();
    if (nowMs - sinceMs.orElse(nowMs) >= HUNG_AFTER_MS && hung.size() < MAX_HUNG_THREADS) {
      complain(HANG);
      worker.stop();
      announcements.listenOn(-1);
      hung.add(sampler);
      sampler = new Sampler(sysfs, log, orders(), new Inbox());
      sampler.pace = pace;
      worker = loop.worker("light", sampler);
      guard.after(HUNG_AFTER_MS + 1000);
    } else if (hung.size() < before) {
      rescan();
    } else {
      guard.after(hung.isEmpty() && sinceMs.isEmpty() ? GUARD_MS : HUNG_AFTER_MS);
    }
  }

  private void complain(String fault) {
    String text = "no reading from " + name().orElse("the light sensor") + ": " + fault;
    if (!text.equals(problem)) {
      problem = text;
      log.warn(text + ". Keys still work; see nitsd doctor");
      listener.sensorChanged();
    }
  }

  private void chosen(@Nullable Sensor found, String why) {
    sensor = found;
    replacement.follow(found == null ? null : found.file());
    if (found == null) {
      problem = "no light sensor: " + why;
      if (!settings.namesProxy()) {
        log.warn(problem + ". Keys and manual control work, and a sensor is used once it appears");
      }
    } else {
      problem = "";
      String reason = why.isEmpty() ? "" : "; " + why;
      log.info("light sensor: " + found.name() + ", reading " + found.summary() + reason);
    }
    listener.sensorChanged();
  }

  private void announce() {
    sampler.announced = true;
    worker.wake();
  }

  private void reopen() {
    sampler.replaced = true;
  }

  /** Waits a moment only if the device has settings of ours that must be undone. */
  @Override
  public void close() {
    closed = true;
    replacement.close();
    guard.cancel();
    announcements.listenOn(-1);
    boolean borrowed = sampler.feed != Feed.FILE;
    worker.stop();
    if (borrowed && !sampler.ended(CLOSING_MS)) {
      log.warn("the light sensor was too slow to take back its own settings");
    }
  }

  /** Carries a sampler's reports to the loop, and drops those that come too late. */
  private final class Inbox implements SamplerListener {
    @SuppressWarnings("ReferenceEquality") // Each thread has its own sampler.
    private boolean isCurrent(Sampler from) {
      return from == sampler && !closed;
    }

    @Override
    public void lux(Sampler from, int begunIn, double lux) {
      loop.post(
          () -> {
            if (isCurrent(from) && begunIn == epoch && pace != null) {
              listener.lux(lux);
            }
          });
    }

    @Override
    public void sampled() {
      afterEachSample.run();
    }

    @Override
    public void chose(Sampler from, @Nullable Sensor found, String why) {
      loop.post(
          () -> {
            if (isCurrent(from)) {
              chosen(found, why);
            }
          });
    }

    @Override
    public void trouble(Sampler from, String fault) {
      loop.post(
          () -> {
            if (isCurrent(from) && !fault.isEmpty()) {
              complain(fault);
            } else if (isCurrent(from)) {
              problem = "";
              log.info("the light sensor reads again");
              listener.sensorChanged();
            }
          });
    }

    @Override
    public void eventDescriptor(Sampler from, int fd) {
      loop.post(
          () -> {
            if (isCurrent(from)) {
              announcements.listenOn(fd);
            } else if (fd >= 0) {
              sysfs.kernel().close(fd);
            }
          });
    }
  }
}
