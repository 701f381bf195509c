package nitsd.linux;

import org.jspecify.annotations.Nullable;

/** Tells of each resume from sleep and each setting of the wall clock, without polling. */
public final class ClockJumps implements AutoCloseable {
  private final Kernel kernel;
  private final int fd;
  private final Loop.@Nullable Watch watch;

  /** Among descriptors that are ready together, it goes before those watched after this call. */
  public ClockJumps(Loop loop, Runnable jumped) {
    kernel = loop.kernel();
    fd = kernel.clockJumps();
    watch = fd < 0 ? null : loop.watch(fd, Loop.IN, events -> acknowledge(jumped));
  }

  private void acknowledge(Runnable jumped) {
    int result = kernel.read(fd, new byte[Long.BYTES]);
    if (result < 0 && result != -Errno.ECANCELED && watch != null) {
      watch.rest();
    }
    jumped.run();
  }

  @Override
  public void close() {
    if (watch != null) {
      watch.cancel();
      kernel.close(fd);
    }
  }
}
