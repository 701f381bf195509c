package nitsd.device.monitor;

import java.nio.file.Path;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;

/** A monitor whose address the kernel's ddcci driver owns, through that driver's backlight. */
record DdcciChannel(Sysfs sysfs, Path folder) implements MonitorChannel {
  /** The driver asks the monitor for {@code actual_brightness}. */
  @Override
  public MonitorLevel get() throws MonitorException {
    int max = sysfs.number(folder.resolve("max_brightness"));
    int level = sysfs.number(folder.resolve("actual_brightness"));
    if (max <= 0 || level < 0 || level > max) {
      throw new MonitorException(MonitorProblem.NO_ANSWER);
    }
    return new MonitorLevel(level, max);
  }

  @Override
  public void set(int level) throws MonitorException {
    int result = sysfs.write(folder.resolve("brightness"), Integer.toString(level));
    if (result < 0) {
      throw new MonitorException(
          Errno.isDenied(result) ? MonitorProblem.DENIED : MonitorProblem.NO_ANSWER);
    }
  }

  @Override
  public void close() {}
}
