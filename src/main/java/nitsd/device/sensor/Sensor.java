package nitsd.device.sensor;

import java.nio.file.Path;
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
    SCREEN,
    UNKNOWN,
    /** The firmware's copy of a reading, which is often constant where a real driver exists. */
    FIRMWARE,
    ELSEWHERE
  }

  static Sensor ofPlainFile(String name, Path file) {
    return new Sensor(name, file, Place.UNKNOWN, null, null, null);
  }

  public Path folder() {
    return file.resolveSibling("");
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

  /** Smaller is better. Sensors of one tier are equally fit to steer the screen. */
  int tier() {
    return (calibrated() ? 0 : Place.values().length) + placeRank();
  }

  private int placeRank() {
    return place.compareTo(Place.SCREEN);
  }
}
