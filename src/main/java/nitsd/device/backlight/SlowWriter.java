package nitsd.device.backlight;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import nitsd.linux.Attribute;
import nitsd.linux.Errno;
import nitsd.linux.Job;
import nitsd.linux.Kernel;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.Worker;

/** Writes levels on a thread of its own, for a device such as a monitor on DDC/CI. */
final class SlowWriter implements Job {
  private static final int NONE = -1;

  private final Loop loop;
  private final Sysfs sysfs;
  private final BacklightInfo device;
  private final IntConsumer done;
  private final AtomicInteger pending = new AtomicInteger(NONE);
  private final Worker worker;

  /** {@code done} gets each write's result, on the loop. */
  SlowWriter(Loop loop, Sysfs sysfs, BacklightInfo device, IntConsumer done) {
    this.loop = loop;
    this.sysfs = sysfs;
    this.device = device;
    this.done = done;
    worker = loop.worker("slow-backlight", this);
  }

  void write(int level) {
    pending.set(level);
    worker.wake();
  }

  void close() {
    worker.stop();
  }

  @Override
  public long step() {
    int level = pending.getAndSet(NONE);
    if (level != NONE) {
      try (Attribute attribute = sysfs.open(device.folder().resolve("brightness"), Kernel.O_RDWR)) {
        int result = device.isPresent() ? attribute.write(level) : -Errno.ENODEV;
        loop.post(() -> done.accept(result));
      }
    }
    return WHEN_WOKEN;
  }
}
