package nitsd.device.sensor;

import nitsd.linux.Errno;
import nitsd.linux.Loop;
import org.jspecify.annotations.Nullable;

/** The loop's end of {@link IioThresholdEvents}: it waits on a sensor's event descriptor. */
final class IioEventWatch {
  private final Loop loop;
  private final Runnable listener;
  private final byte[] events = new byte[256];
  private Loop.@Nullable Watch watch;
  private int fd = -1;

  IioEventWatch(Loop loop, Runnable listener) {
    this.loop = loop;
    this.listener = listener;
  }

  /** Closes the present descriptor, and takes over this one unless it is -1. */
  void listenOn(int next) {
    if (watch != null) {
      watch.cancel();
      loop.kernel().close(fd);
    }
    fd = next;
    watch = next < 0 ? null : loop.watch(next, Loop.IN, happened -> read());
  }

  private void read() {
    int length = loop.kernel().read(fd, events);
    if (length > 0) {
      listener.run();
    } else if (!Errno.isTransient(length)) {
      listenOn(-1);
    }
  }
}
