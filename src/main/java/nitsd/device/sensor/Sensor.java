package nitsd.device.sensor;

import java.nio.file.Path;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.Flag;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * A light sensor that was found.
 *
 * @param name what the driver calls it, for people and for overrides
 * @param file the file to read
 * @param channel what the file is, if it is an IIO light channel
 */
public record Sensor(
    String name,
    Path file,
    Place place,
    @Nullable Channel channel,
    @Nullable Path offsetFile,
    @Nullable Path scaleFile) {

  /** Where a sensor sits, best for the screen first. */
  enum Place {
    SCREEN(0),
    UNKNOWN(1),
    /** The firmware's copy of a reading, which is often constant where a real driver exists. */
    FIRMWARE(2),
    ELSEWHERE(3);

    private final int rank;

    Place(int rank) {
      this.rank = rank;
    }
  }

  static Sensor ofPlainFile(String name, Path file) {
    return new Sensor(name, file, Place.UNKNOWN, null, null, null);
  }

  public Path folder() {
    return file.resolveSibling("");
  }

  boolean has(Flag quirk) {
    return DriverQuirks.has(DeviceClass.LIGHT_SENSOR, name, quirk);
  }

  /** Whether its readings are meant to be lux. */
  public boolean calibrated() {
    return channel != null && channel.quality().calibrated();
  }

  /** What is read and how it becomes lux, in a few words. */
  public String summary() {
    String place =
        switch (place()) {
          case SCREEN -> ", by the screen";
          case UNKNOWN -> "";
          case FIRMWARE -> ", through the firmware";
          case ELSEWHERE -> ", away from the screen";
        };
    String unit = !calibrated() ? " (uncalibrated)" : scaleFile == null ? "" : " with its scale";
    return Sysfs.name(folder()) + "/" + Sysfs.name(file) + unit + place;
  }

  /** Why it ranks above the next best, as a clause. */
  public String whyBetterThan(Sensor next) {
    if (calibrated() != next.calibrated()) {
      return "it gives true lux, and " + next.name + " does not";
    }
    if (place == next.place) {
      return "it is the first of several that are as good";
    }
    return next.place == Place.FIRMWARE
        ? "the firmware's " + next.name + " is often constant"
        : "it is more likely to face the way that the screen does";
  }

  /** Smaller is better. Sensors of one tier are equally fit to steer the screen. */
  int tier() {
    return place.rank + (calibrated() ? 0 : Place.values().length);
  }
}
