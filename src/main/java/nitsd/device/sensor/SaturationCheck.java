package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import nitsd.device.quirks.DeviceClass;
import nitsd.device.quirks.DriverQuirks;
import nitsd.device.quirks.Quirk.ShortIntegration;
import nitsd.linux.Sysfs;

/**
 * Watches a sensor whose driver subtracts an infrared channel from a broadband one. Sunlight fills
 * the broadband channel first. From there on only the infrared rises, so the lux falls towards 0.
 *
 * <p>A look costs a second read of the chip, so it is taken only when the lux has moved, while the
 * channel is full, and now and then.
 */
final class SaturationCheck {
  private static final int FULL_SCALE_COUNT = 0xffff;
  private static final long LOOK_EVERY_MS = 10_000;
  private static final double MOVED_SHARE = 0.05;

  /** Fewer counts than this say too little about the gain, or about the colour of the light. */
  private static final int TELLING_COUNT = 100;

  private static final int BLINDING_COUNT = 1000;

  /** Where a tsl2591 fills up in daylight at its driver's default gain. */
  private static final double TYPICAL_FULL_SCALE_LUX = 2000;

  /** What a reading is worth. */
  enum Verdict {
    SOUND,
    /** The light is at least {@link #fullScaleLux}. */
    SATURATED,
    /** Strong infrared has cancelled the reading, which says nothing about the visible light. */
    BLINDED
  }

  private final Sysfs sysfs;
  private final Path broadband;
  private final Path infrared;
  private final Optional<Path> integrationTime;
  private final Optional<ShortIntegration> quirk;
  private Verdict verdict = Verdict.SOUND;
  private double luxAtLook;
  private long lookAtMs;
  private double fullScaleLux = TYPICAL_FULL_SCALE_LUX;

  private SaturationCheck(
      Sysfs sysfs, Sensor sensor, Channel broadband, Channel infrared, Set<String> files) {
    this.sysfs = sysfs;
    this.broadband = sensor.folder().resolve(broadband.file());
    this.infrared = sensor.folder().resolve(infrared.file());
    integrationTime = broadband.attribute("integration_time", files).map(sensor.folder()::resolve);
    quirk = DriverQuirks.find(DeviceClass.LIGHT_SENSOR, sensor.name(), ShortIntegration.class);
  }

  /** Empty unless the sensor gives lux, and has both channels beside that. */
  static Optional<SaturationCheck> of(Sysfs sysfs, Sensor sensor) {
    if (!sensor.calibrated()) {
      return Optional.empty();
    }
    Set<String> files = SensorDiscovery.fileNames(sysfs, sensor.folder());
    Optional<Channel> broadband = rawChannel(files, "both");
    Optional<Channel> infrared = rawChannel(files, "ir");
    return broadband.isPresent() && infrared.isPresent()
        ? Optional.of(new SaturationCheck(sysfs, sensor, broadband.get(), infrared.get(), files))
        : Optional.empty();
  }

  private static Optional<Channel> rawChannel(Set<String> files, String modifier) {
    for (String file : files) {
      Optional<Channel> channel = Channel.of(file);
      if (channel.isPresent()
          && !channel.get().processed()
          && channel.get().modifier().equals(modifier)) {
        return channel;
      }
    }
    return Optional.empty();
  }

  /** Judges the reading that the driver has just given. */
  Verdict judge(double lux, long nowMs) {
    boolean moved = Math.abs(lux - luxAtLook) > MOVED_SHARE * luxAtLook;
    if (moved || verdict != Verdict.SOUND || nowMs >= lookAtMs) {
      int count = sysfs.number(broadband);
      if (count >= 0) {
        verdict = look(lux, count);
        luxAtLook = lux;
        lookAtMs = nowMs + LOOK_EVERY_MS;
      }
    }
    return verdict;
  }

  private Verdict look(double lux, int count) {
    int fullScale = fullScaleCount();
    // A chip with a wider register goes past the count at which a 16-bit one sticks.
    if (count >= fullScale && count <= FULL_SCALE_COUNT) {
      return Verdict.SATURATED;
    }
    if (lux == 0 && count >= BLINDING_COUNT && sysfs.number(infrared) >= count) {
      return Verdict.BLINDED;
    }
    if (lux > 0 && count >= TELLING_COUNT) {
      fullScaleLux = lux * fullScale / count;
    }
    return Verdict.SOUND;
  }

  private int fullScaleCount() {
    boolean brief =
        quirk.isPresent()
            && integrationTime.isPresent()
            && sysfs.decimal(integrationTime.get(), 1) <= quirk.get().seconds();
    return brief ? quirk.get().fullScaleCount() : FULL_SCALE_COUNT;
  }

  /** The light that fills the broadband channel, going by the last sound reading. */
  double fullScaleLux() {
    return fullScaleLux;
  }
}
