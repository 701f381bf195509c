package nitsd.device.backlight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import nitsd.linux.Attribute;
import nitsd.linux.Kernel;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;

/**
 * Notices a short blank, after which some panels light up at another level. The kernel announces
 * none, and a timer of our own would double the wake-ups, so a thread that is awake anyway looks.
 */
public final class DpmsWatch implements AutoCloseable {
  private final Loop loop;
  private final Sysfs sysfs;
  private final Runnable wentOff;
  private final List<Attribute> states = new ArrayList<>();
  private final ReentrantLock looking = new ReentrantLock();
  private volatile List<Path> files = List.of();
  private volatile boolean stale;
  private int litBefore;

  /** {@code wentOff} is called on the loop. */
  public DpmsWatch(Loop loop, Sysfs sysfs, Runnable wentOff) {
    this.loop = loop;
    this.sysfs = sysfs;
    this.wentOff = wentOff;
  }

  /** Finds the built-in panels' outputs afresh. */
  public void rescan() {
    List<Path> found = new ArrayList<>();
    for (Connector output : Connector.panels(sysfs)) {
      if (output.reportsPower()) {
        found.add(output.folder().resolve("dpms"));
      }
    }
    files = found;
    stale = true;
  }

  /** Any thread may call this, and none waits for another. It reads only the kernel's memory. */
  public void look() {
    if (!looking.tryLock()) {
      return;
    }
    try {
      if (stale) {
        reopen();
      }
      int lit = 0;
      for (int i = 0; i < states.size(); i++) {
        lit += states.get(i).startsWith("On") ? 1 : 0;
      }
      if (lit < litBefore && !states.isEmpty()) {
        loop.post(wentOff);
      }
      litBefore = lit;
    } finally {
      looking.unlock();
    }
  }

  private void reopen() {
    stale = false;
    states.forEach(Attribute::close);
    states.clear();
    files.forEach(file -> states.add(sysfs.open(file, Kernel.O_RDONLY)));
  }

  @Override
  public void close() {
    files = List.of();
    stale = true;
    look();
  }
}
