package nitsd.device.backlight;

import java.util.ArrayList;
import java.util.List;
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
  private int litBefore;

  /** {@code wentOff} is called on the loop. */
  public DpmsWatch(Loop loop, Sysfs sysfs, Runnable wentOff) {
    this.loop = loop;
    this.sysfs = sysfs;
    this.wentOff = wentOff;
  }

  /** Finds the built-in panels' outputs afresh. */
  public synchronized void rescan() {
    close();
    for (Connector output : Connector.panels(sysfs)) {
      if (output.reportsPower()) {
        states.add(sysfs.open(output.folder().resolve("dpms"), Kernel.O_RDONLY));
      }
    }
  }

  /** Any thread may call this. It reads only the kernel's memory, and allocates nothing. */
  public synchronized void look() {
    int lit = 0;
    for (int i = 0; i < states.size(); i++) {
      lit += states.get(i).startsWith("On") ? 1 : 0;
    }
    if (lit < litBefore) {
      loop.post(wentOff);
    }
    litBefore = lit;
  }

  @Override
  public synchronized void close() {
    states.forEach(Attribute::close);
    states.clear();
  }
}
