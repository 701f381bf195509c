package nitsd.device.sensor;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import nitsd.linux.Job;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Says when something covers the screen. "Near" lapses unless fresh readings keep confirming it, so
 * a sensor that fails, hangs or vanishes cannot keep the screen dark. Its methods belong to the
 * loop's thread. While it is not enabled it has no thread.
 */
public final class ProximitySensor implements AutoCloseable {
  static final long PERIOD_MS = 300;
  static final long LAPSE_MS = 1500;
  private static final long SEARCH_MS = 5000;

  /** The share of the near level below which a cover has gone. */
  private static final double FAR_SHARE = 0.8;

  private final Loop loop;
  private final Sysfs sysfs;
  private final Log log;
  private final Consumer<Boolean> listener;
  private final Loop.Timer lapse;
  private @Nullable Worker worker;
  private volatile ProximitySettings settings = ProximitySettings.OFF;
  private volatile boolean watching = true;
  private volatile boolean stale;
  private boolean near;

  public ProximitySensor(
      Loop loop, Sysfs sysfs, Log log, ProximitySettings settings, Consumer<Boolean> listener) {
    this.loop = loop;
    this.sysfs = sysfs;
    this.log = log;
    this.listener = listener;
    lapse = loop.timer(() -> report(false));
    configure(settings);
  }

  public void configure(ProximitySettings changed) {
    settings = changed;
    if (changed.enabled() && worker == null) {
      worker = loop.worker("proximity", new Watcher());
    } else if (!changed.enabled()) {
      close();
      report(false);
    }
    rescan();
  }

  /** Whether to read at all. It starts on, and need not while the screen is off anyway. */
  public void watch(boolean on) {
    if (on != watching) {
      watching = on;
      report(false);
      rescan();
    }
  }

  /** Looks again and reopens the sensor: after hotplug, and after sleep. */
  public void rescan() {
    stale = true;
    if (worker != null) {
      worker.wake();
    }
  }

  private void report(boolean covered) {
    boolean now = covered && watching && worker != null;
    if (now) {
      lapse.after(LAPSE_MS);
    } else {
      lapse.cancel();
    }
    if (now != near) {
      near = now;
      listener.accept(now);
    }
  }

  @Override
  public void close() {
    lapse.cancel();
    if (worker != null) {
      worker.stop();
    }
    worker = null;
  }

  private final class Watcher implements Job {
    private @Nullable NumberFile file;
    private double nearLevel;
    private boolean replaceable;
    private boolean covered;
    private OptionalLong failingSinceMs = OptionalLong.empty();
    private String said = "";

    @Override
    public long step() {
      if (!watching) {
        end();
        covered = false;
        return WHEN_WOKEN;
      }
      long nowMs = loop.nowMs();
      if (stale || file == null || nowMs - failingSinceMs.orElse(nowMs) >= SEARCH_MS) {
        stale = false;
        search();
      }
      if (file == null) {
        return SEARCH_MS;
      }
      if (replaceable) {
        file.reopen();
      }
      OptionalDouble value = file.read();
      if (value.isEmpty() || value.getAsDouble() < 0 || value.getAsDouble() >= Integer.MAX_VALUE) {
        failingSinceMs = OptionalLong.of(failingSinceMs.orElse(nowMs));
      } else if (value.getAsDouble() >= (covered ? nearLevel * FAR_SHARE : nearLevel)) {
        covered = true;
        loop.post(() -> report(true));
      } else if (covered) {
        covered = false;
        loop.post(() -> report(false));
      }
      return PERIOD_MS;
    }

    private void search() {
      end();
      failingSinceMs = OptionalLong.empty();
      List<Proximity> found = Proximity.survey(sysfs, settings);
      String why = "none was found";
      for (Proximity sensor : found) {
        if (sensor.unfit().isEmpty()) {
          file = new NumberFile(sysfs, sensor.file());
          replaceable = !NumberFile.inSysfs(sensor.file());
          nearLevel = sensor.nearLevel();
          sayOnce(log::info, "proximity sensor: " + sensor.name());
          return;
        }
        why = sensor.name() + " " + sensor.unfit();
      }
      sayOnce(log::warn, "no proximity sensor: " + why);
    }

    private void sayOnce(Consumer<String> logger, String message) {
      if (!message.equals(said)) {
        said = message;
        logger.accept(message);
      }
    }

    @Override
    public void end() {
      if (file != null) {
        file.close();
      }
      file = null;
    }
  }
}
