package nitsd.device.power;

import java.util.function.Consumer;
import nitsd.linux.Job;
import nitsd.linux.Kernel;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.Worker;
import org.jspecify.annotations.Nullable;

/** Follows the {@link PowerState} by events. Its methods belong to the loop's thread. */
public final class Power implements AutoCloseable {
  /** Many batteries announce nothing as they drain. On mains there is no polling at all. */
  static final long ON_BATTERY_MS = 300_000;

  private static final long ON_LOW_BATTERY_MS = 120_000;
  private static final int LOW_PERCENT = 30;

  private final Loop loop;
  private final Sysfs sysfs;
  private final Consumer<PowerState> listener;
  private final Worker worker;
  private PowerState state = PowerState.MAINS;
  private Loop.@Nullable Watch profileWatch;
  private int profileFd = -1;
  private volatile boolean profileWatched;
  private boolean closed;

  /** The listener hears of each change from {@link PowerState#MAINS} on. */
  public Power(Loop loop, Sysfs sysfs, Consumer<PowerState> listener) {
    this.loop = loop;
    this.sysfs = sysfs;
    this.listener = listener;
    worker = loop.worker("power", this::read);
  }

  public PowerState state() {
    return state;
  }

  /** Reads again: after a power supply's uevent, and after sleep. */
  public void rescan() {
    worker.wake();
  }

  /** On the worker. Reading the profile's file arms it for the next change. */
  private long read() {
    if (!profileWatched) {
      Kernel kernel = sysfs.kernel();
      int fd =
          kernel.open(sysfs.root().path(Supplies.PROFILE), Kernel.O_RDONLY | Kernel.O_NONBLOCK);
      if (fd >= 0 && kernel.pread(fd, new byte[64]) >= 0) {
        profileWatched = true;
        loop.post(() -> watchProfile(fd));
      } else if (fd >= 0) {
        kernel.close(fd);
      }
    }
    PowerState found = Supplies.read(sysfs);
    loop.post(() -> accept(found));
    if (!found.onBattery()) {
      return Job.WHEN_WOKEN;
    }
    return found.chargePercent().orElse(100) > LOW_PERCENT ? ON_BATTERY_MS : ON_LOW_BATTERY_MS;
  }

  private void watchProfile(int fd) {
    profileFd = fd;
    profileWatch = loop.watch(fd, Loop.PRIORITY, happened -> profileChanged());
    if (closed) {
      dropProfile();
    }
  }

  private void profileChanged() {
    dropProfile();
    worker.wake();
  }

  private void dropProfile() {
    if (profileWatch != null) {
      profileWatch.cancel();
      sysfs.kernel().close(profileFd);
    }
    profileWatch = null;
    profileWatched = false;
  }

  private void accept(PowerState found) {
    if (!closed && !found.equals(state)) {
      state = found;
      listener.accept(found);
    }
  }

  @Override
  public void close() {
    closed = true;
    dropProfile();
    worker.stop();
  }
}
