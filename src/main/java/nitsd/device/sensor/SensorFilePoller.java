package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.device.quirks.Quirk.Flag;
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

  /** What stands for light above a range of unknown size: daylight out of doors. */
  private static final double DAYLIGHT_LUX = 20_000;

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
    /**
     * It has only ever said that the light is above its range, which may mean that it is broken.
     */
    ONLY_OVER_RANGE,
    ERROR
  }

  /** The offset and scale as they were at one time and one raw value. */
  private record Conversion(double offset, double scale, double raw, long readMs) {
    /** The scale follows the gain and the integration time, which others may change. */
    boolean holdsFor(double newRaw, long nowMs) {
      return nowMs < readMs + CONVERSION_LIFE_MS && Math.abs(newRaw - raw) <= Math.abs(raw) / 5 + 2;
    }
  }

  private final Sysfs sysfs;
  private final Kernel kernel;
  private final Sensor sensor;
  private final double multiplier;
  private final NumberFile file;
  private final Optional<SaturationCheck> saturation;
  private final boolean minusOneIsOverRange;
  private final boolean scaleIsGain;
  private @Nullable Conversion conversion;
  private OptionalDouble lastRaw = OptionalDouble.empty();
  private OptionalDouble highestLux = OptionalDouble.empty();
  private boolean overRange;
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
    saturation = SaturationCheck.of(sysfs, sensor);
    minusOneIsOverRange = sensor.has(Flag.MINUS_ONE_IS_OVER_RANGE);
    scaleIsGain = sensor.has(Flag.SCALE_IS_GAIN);
  }

  /** The light now, or empty and a {@link #fault}. */
  public OptionalDouble read(long startMs) {
    OptionalDouble raw = file.read();
    if (raw.isEmpty()) {
      return file.error() == -Errno.EOVERFLOW
          ? atLeast(DAYLIGHT_LUX)
          : failed(sensor.file(), file.error());
    }
    if (raw.getAsDouble() == 0 && kernel.monotonicMs() - startMs >= SILENT_HUB_MS) {
      return refused(Fault.SILENT);
    }
    lastRaw = raw;
    return toLux(raw.getAsDouble(), startMs);
  }

  /** The number behind the last read that gave lux. */
  OptionalDouble lastRaw() {
    return lastRaw;
  }

  /** Whether the last lux is an estimate, because the light is above the sensor's range. */
  public boolean overRange() {
    return overRange;
  }

  /** Converts a number from the file or the buffer. */
  OptionalDouble toLux(double raw, long nowMs) {
    if (minusOneIsOverRange && (raw == -1 || raw == 0xffff_ffffL)) {
      // Firmware with no sensor behind it says the same, and would keep the screen at its
      // brightest.
      return highestLux.isEmpty() ? refused(Fault.ONLY_OVER_RANGE) : atLeast(DAYLIGHT_LUX);
    }
    if (conversion == null || !conversion.holdsFor(raw, nowMs)) {
      conversion = readConversion(raw, nowMs);
    }
    if (conversion == null) {
      return OptionalDouble.empty();
    }
    double lux = (raw + conversion.offset()) * conversion.scale();
    // Some drivers pass on an error as the value, as HID does with -EINVAL.
    boolean errorCode = raw < 0 ? lux < 0 || raw == -Errno.EINVAL : raw >= Integer.MAX_VALUE;
    return errorCode || !(lux <= MAX_LUX)
        ? refused(Fault.IMPOSSIBLE)
        : unlessSaturated(Math.max(0, lux), nowMs);
  }

  private OptionalDouble unlessSaturated(double lux, long nowMs) {
    if (saturation.isEmpty()) {
      return measured(lux);
    }
    return switch (saturation.get().judge(lux, nowMs)) {
      case SOUND -> measured(lux);
      case SATURATED -> atLeast(Math.max(lux, saturation.get().fullScaleLux()) * multiplier);
      case BLINDED -> refused(Fault.BLINDED);
    };
  }

  private OptionalDouble measured(double unscaledLux) {
    OptionalDouble lux = OptionalDouble.of(unscaledLux * multiplier);
    if (highestLux.isEmpty() || lux.getAsDouble() > highestLux.getAsDouble()) {
      highestLux = lux;
    }
    fault = Fault.NONE;
    overRange = false;
    return lux;
  }

  private OptionalDouble atLeast(double lux) {
    fault = Fault.NONE;
    overRange = true;
    return OptionalDouble.of(Math.max(lux, highestLux.orElse(0)));
  }

  private @Nullable Conversion readConversion(double raw, long nowMs) {
    OptionalDouble offset = attribute(sensor.offsetFile(), 0);
    OptionalDouble scale = attribute(sensor.scaleFile(), 1);
    if (offset.isEmpty() || scale.isEmpty()) {
      return null;
    }
    double factor = scale.getAsDouble() > 0 ? scale.getAsDouble() : 1;
    return new Conversion(offset.getAsDouble(), scaleIsGain ? 1 / factor : factor, raw, nowMs);
  }

  /** Empty rather than a guess, as a scale is often 0.001. EINVAL means that there is none. */
  private OptionalDouble attribute(@Nullable Path path, double whenAbsent) {
    if (path == null) {
      return OptionalDouble.of(whenAbsent);
    }
    NumberFile attribute = new NumberFile(sysfs, path);
    OptionalDouble value = attribute.read();
    attribute.close();
    if (value.isPresent()) {
      return value;
    }
    return attribute.error() == -Errno.EINVAL
        ? OptionalDouble.of(whenAbsent)
        : failed(path, attribute.error());
  }

  private OptionalDouble failed(Path path, int result) {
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
    return OptionalDouble.empty();
  }

  private OptionalDouble refused(Fault why) {
    fault = why;
    culprit = sensor.file();
    return OptionalDouble.empty();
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
          case BLINDED -> " reads 0 because infrared light drowns the visible light";
          case ONLY_OVER_RANGE -> " has only ever said that the light is above its range";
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
    conversion = null;
  }
}
