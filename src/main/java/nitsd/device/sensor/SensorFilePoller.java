package nitsd.device.sensor;

import java.nio.file.Path;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/** Reads a sensor's file as lux, and refuses what only looks like a reading. Any call may block. */
public final class SensorFilePoller implements AutoCloseable {
  /** A HID sensor hub that does not answer in 5 s is reported as a reading of 0. */
  private static final long SILENT_HUB_MS = 4000;

  private static final long CONVERSION_LIFE_MS = 60_000;
  private static final double MAX_LUX = 1e7;
  private static final double BLINDING_COUNT = 1000;

  /** Why a read gave no sample. */
  public enum Fault {
    NONE,
    DENIED,
    GONE,
    BUSY,
    SILENT,
    EMPTY,
    GARBAGE,
    IMPOSSIBLE,
    BLINDED,
    ERROR
  }

  private final Sysfs sysfs;
  private final Kernel kernel;
  private final Sensor sensor;
  private final double multiplier;
  private final NumberFile file;
  private double offset;
  private double scale = 1;
  private double convertedRaw = Double.NaN;
  private double tolerance;
  private long convertAtMs;
  private double lastRaw = Double.NaN;
  private Fault fault = Fault.NONE;
  private int error;
  private Path culprit;

  public SensorFilePoller(Sysfs sysfs, Sensor sensor, double multiplier) {
    this.sysfs = sysfs;
    this.kernel = sysfs.kernel();
    this.sensor = sensor;
    this.multiplier = multiplier;
    file = new NumberFile(sysfs, sensor.file());
    culprit = sensor.file();
  }

  /** The light now, or NaN and a {@link #fault}. */
  public double read(long startMs) {
    double raw = file.read();
    if (Double.isNaN(raw)) {
      return failed(sensor.file(), file.error());
    }
    if (raw == 0 && kernel.monotonicMs() - startMs >= SILENT_HUB_MS) {
      return refused(Fault.SILENT);
    }
    if (raw == 0 && lastRaw != 0 && blindedByInfrared()) {
      return refused(Fault.BLINDED);
    }
    lastRaw = raw;
    return toLux(raw, startMs);
  }

  /** The number behind the last read that gave lux. */
  double lastRaw() {
    return lastRaw;
  }

  /** Converts a number from the file or the buffer. */
  double toLux(double raw, long nowMs) {
    // The scale follows the gain and the integration time, which others may change.
    boolean current = nowMs < convertAtMs && Math.abs(raw - convertedRaw) <= tolerance;
    if (!current && !readConversion(raw, nowMs)) {
      return Double.NaN;
    }
    double lux = (raw + offset) * scale;
    // Drivers pass on errors as values: -EINVAL from HID, and all ones from ACPI.
    boolean errorCode = raw < 0 ? lux < 0 || raw == -Errno.EINVAL : raw >= Integer.MAX_VALUE;
    if (errorCode || !(lux <= MAX_LUX)) {
      return refused(Fault.IMPOSSIBLE);
    }
    fault = Fault.NONE;
    return lux > 0 ? lux * multiplier : 0;
  }

  private boolean readConversion(double raw, long nowMs) {
    convertedRaw = Double.NaN;
    offset = attribute(sensor.offsetFile(), 0);
    scale = attribute(sensor.scaleFile(), 1);
    if (Double.isNaN(offset) || Double.isNaN(scale)) {
      return false;
    }
    Channel channel = sensor.channel();
    if (scale <= 0) {
      scale = 1;
    } else if (scale > 1 && channel != null && channel.stem().equals("in_intensity_clear")) {
      // The apds9960 publishes its gain here.
      scale = 1 / scale;
    }
    convertedRaw = raw;
    tolerance = Math.abs(raw) / 5 + 2;
    convertAtMs = nowMs + CONVERSION_LIFE_MS;
    return true;
  }

  /** NaN rather than a guess, as a scale is often 0.001. EINVAL means that there is none. */
  private double attribute(@Nullable Path path, double whenAbsent) {
    if (path == null) {
      return whenAbsent;
    }
    NumberFile attribute = new NumberFile(sysfs, path);
    double value = attribute.read();
    attribute.close();
    if (!Double.isNaN(value)) {
      return value;
    }
    return attribute.error() == -Errno.EINVAL ? whenAbsent : failed(path, attribute.error());
  }

  /** Drivers that subtract infrared from the full spectrum give 0 lux when sunlight fills both. */
  private boolean blindedByInfrared() {
    for (String stem : new String[] {"in_intensity", "in_intensity0", "in_illuminance"}) {
      double both = sysfs.decimal(sensor.folder().resolve(stem + "_both_raw"), 0);
      if (both >= BLINDING_COUNT) {
        String infrared = stem.replace('0', '1') + "_ir_raw";
        return sysfs.decimal(sensor.folder().resolve(infrared), 0) >= both;
      }
    }
    return false;
  }

  private double failed(Path path, int result) {
    refused(
        switch (-result) {
          case Errno.EACCES, Errno.EPERM -> Fault.DENIED;
          case Errno.ENOENT, Errno.ENODEV, Errno.ENXIO -> Fault.GONE;
          case Errno.EBUSY -> Fault.BUSY;
          case Errno.EAGAIN, Errno.ETIMEDOUT -> Fault.SILENT;
          case Errno.ENODATA -> Fault.EMPTY;
          case Errno.EBADMSG -> Fault.GARBAGE;
          default -> Fault.ERROR;
        });
    culprit = path;
    error = result;
    return Double.NaN;
  }

  private double refused(Fault why) {
    fault = why;
    culprit = sensor.file();
    return Double.NaN;
  }

  public Fault fault() {
    return fault;
  }

  /** The last fault as a sentence about the file that caused it. */
  public String problem() {
    return Sysfs.name(culprit)
        + switch (fault) {
          case NONE -> " reads well";
          case DENIED -> " may not be read by this user";
          case GONE -> " has gone";
          case BUSY -> " is busy";
          case SILENT -> " does not answer";
          case EMPTY -> " is empty";
          case GARBAGE -> " does not hold a number";
          case IMPOSSIBLE -> " holds an error code or an impossible value";
          case BLINDED -> " reads 0 because infrared light saturates the sensor";
          case ERROR -> " cannot be read: " + Errno.describe(error);
        };
  }

  void reopen() {
    file.reopen();
  }

  /** Lets go of the file. The next read opens it anew. */
  @Override
  public void close() {
    file.close();
    convertedRaw = Double.NaN;
  }
}
