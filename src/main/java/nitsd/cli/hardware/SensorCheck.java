package nitsd.cli.hardware;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import nitsd.device.sensor.IioBuffer;
import nitsd.device.sensor.LightSensor;
import nitsd.device.sensor.Sensor;
import nitsd.device.sensor.SensorDiscovery;
import nitsd.device.sensor.SensorFilePoller;
import nitsd.device.sensor.SensorProxySource;
import nitsd.device.sensor.SensorSettings;
import nitsd.linux.Sysfs;
import nitsd.text.Numbers;

/** Which light sensor is used, and whether it works. It only reads. */
record SensorCheck(
    Sysfs sysfs, SensorSettings settings, DaemonView daemon, long watchMs, LongConsumer pause) {
  private static final long SLOW_MS = 900;

  /** What leaks past a shutter or a sticker. */
  private static final double COVERED_LUX = 20;

  /** Well above direct sunlight. */
  private static final double IMPLAUSIBLE_LUX = 200_000;

  void run(Section section) {
    SensorDiscovery survey = SensorDiscovery.take(sysfs, settings);
    if (daemon.text("sensor").equals(Optional.of(SensorProxySource.NAME))
        || settings.namesProxy()) {
      throughProxy(section);
    } else if (survey.usable().isEmpty()) {
      none(section, survey);
    } else if (daemonsProblem().filter(LightSensor::tellsOfHang).isPresent()) {
      // A read of ours would queue behind the daemon's, where not even our exit could end it.
      section.fault(
          "stuck",
          "The daemon says: " + daemonsProblem().get() + ".",
          remedy(SensorFilePoller.Fault.SILENT));
    } else {
      chosen(section, survey);
    }
    survey.passedOver().forEach(device -> section.info("passed-over", "Passed over " + device));
  }

  /** Only the daemon's word is taken, since the proxy may not let this user claim the light. */
  private void throughProxy(Section section) {
    Optional<String> problem = daemon.text("sensor_problem");
    if (problem.isPresent()) {
      section.fault(
          "proxy",
          "The daemon says: " + problem.get() + ".",
          "See what the proxy reads: monitor-sensor");
    } else if (daemon.running()) {
      section.ok("proxy", "The light comes from " + SensorProxySource.NAME + daemonsLux());
    } else {
      section.info(
          "proxy",
          "sensor.device names " + SensorProxySource.NAME + ", which only the daemon asks.");
    }
  }

  private void none(Section section, SensorDiscovery survey) {
    section.fault(
        "no-sensor",
        "No light sensor: " + survey.whyNone() + ". Keys and manual control still work.",
        settings.device().isEmpty()
            ? "If the machine has one, enable it in the firmware's settings and load its driver"
                + " (often hid_sensor_als or acpi_als). Or set sensor.device to a file that holds"
                + " a number."
            : "Correct or remove sensor.device in the configuration.");
  }

  private void chosen(Section section, SensorDiscovery survey) {
    Sensor best = survey.usable().get(0);
    Sensor sensor = survey.usable().stream().filter(this::isTheDaemons).findFirst().orElse(best);
    String why =
        !sensor.equals(best)
            ? "the daemon turned to it when " + best.name() + " failed"
            : reason(survey.usable());
    section.ok("chosen", sensor.name() + ", reading " + sensor.summary() + ": " + why);
    if (isTheDaemons(sensor) && daemonReadsBuffer()) {
      // Our reads of a frozen file would be echoed into the buffer, and mislead the daemon.
      section.ok("buffered", "The daemon reads its buffer" + daemonsLux());
    } else {
      judge(section, sensor, watch(sensor, watchMs));
    }
    if (daemonSeesDropouts()) {
      dropouts(section);
    }
    for (Sensor other : survey.usable()) {
      if (!other.equals(sensor)) {
        SensorWatch seen = watch(other, 0);
        String reading = seen.samples() > 0 ? lux(seen.lux().getMax()) : seen.problem();
        section.info("spare", "Also " + other.name() + ", " + other.summary() + ": " + reading);
      }
    }
  }

  /** Why the daemon gets no readings. With dropouts it does get them. */
  private Optional<String> daemonsProblem() {
    return daemonSeesDropouts() ? Optional.empty() : daemon.text("sensor_problem");
  }

  private boolean daemonSeesDropouts() {
    return daemon.status().flag("sensor_drops_out", false);
  }

  private static void dropouts(Section section) {
    section.warning(
        "dropouts",
        "It drops out: its readings keep falling to about 0 and coming back. nitsd ignores the"
            + " dropouts, so it is slower to follow real darkness.",
        "Update the machine's firmware, or try sensor.method = \"buffer\".");
  }

  private String reason(List<Sensor> usable) {
    if (!settings.device().isEmpty()) {
      return "sensor.device names it";
    }
    return usable.size() == 1 ? "it is the only one" : usable.get(0).whyBetterThan(usable.get(1));
  }

  private boolean isTheDaemons(Sensor sensor) {
    return daemon.text("sensor").equals(Optional.of(sensor.name()));
  }

  private SensorWatch watch(Sensor sensor, long durationMs) {
    try (SensorFilePoller poller = new SensorFilePoller(sysfs, sensor, settings.multiplier())) {
      return SensorWatch.of(poller, sysfs.kernel(), durationMs, pause);
    }
  }

  private void judge(Section section, Sensor sensor, SensorWatch seen) {
    boolean daemonReads = isTheDaemons(sensor) && daemonsProblem().isEmpty();
    if (seen.samples() > 0) {
      judgeReadings(section, sensor, seen);
    } else if (daemonReads && seen.fault() == SensorFilePoller.Fault.DENIED) {
      section.ok("reading", "Only the daemon may read it" + daemonsLux());
    } else {
      section.fault("no-reading", "No reading: " + seen.problem() + ".", remedy(seen.fault()));
    }
    if (seen.dropsOut() && !daemonSeesDropouts()) {
      dropouts(section);
    }
    if (seen.samples() > 0 && daemonsProblem().isPresent()) {
      section.fault(
          "daemon-sensor",
          "It can be read from here, but the daemon says: " + daemonsProblem().get(),
          "Check that the service may read it, and has these settings:\nnitsd reload");
    }
    if (!sensor.calibrated() && settings.multiplier() == 1) {
      section.warning(
          "uncalibrated",
          "Its readings are uncalibrated numbers, not lux.",
          "Set sensor.multiplier so that a well-lit room reads about 300.");
    }
    if (IioBuffer.of(sysfs, sensor).filter(IioBuffer::heldByAnother).isPresent()) {
      section.info(
          "buffer-held",
          "Another program, probably iio-sensor-proxy, has turned its buffer on. nitsd leaves that"
              + " alone and reads the file.");
    }
    if (IioBuffer.of(sysfs, sensor).flatMap(IioBuffer::stoppedFrequency).isPresent()) {
      section.info(
          "zero-frequency",
          "Its sampling frequency is 0 Hz. nitsd raises that whenever it reads the buffer.");
    }
  }

  private void judgeReadings(Section section, Sensor sensor, SensorWatch seen) {
    if (seen.overRange()) {
      section.warning(
          "over-range",
          "The light is above its range, and counts as " + lux(seen.lux().getMax()) + ".",
          "If that happens indoors, lower its gain or its integration time.");
    } else if (seen.moved()) {
      String low = Numbers.upTo(seen.lux().getMin(), 2);
      section.ok("reading", "It read from " + low + " to " + lux(seen.lux().getMax()));
    } else if (isTheDaemons(sensor) && movedBefore()) {
      section.ok(
          "reading", "It reads " + lux(seen.lux().getMax()) + "; the daemon has seen it change");
    } else {
      still(section, sensor, seen.lux().getMax());
    }
    if (seen.failures() > 1) {
      long reads = seen.failures() + seen.samples();
      section.warning(
          "unreliable",
          seen.failures() + " of " + reads + " reads failed: " + seen.problem() + ".",
          remedy(seen.fault()));
    }
    if (seen.slowestMs() >= SLOW_MS) {
      section.warning(
          "slow",
          "It is slow: a read took " + seen.slowestMs() + " ms, so the screen will follow late.",
          "If " + sensor.folder() + " has an integration_time file, write a shorter time to it.");
    }
    if (seen.lux().getMax() > IMPLAUSIBLE_LUX) {
      section.warning(
          "too-bright",
          "That is brighter than sunlight, so its scale is wrong.",
          "Set sensor.multiplier so that a well-lit room reads about 300.");
    }
  }

  private void still(Section section, Sensor sensor, double lux) {
    boolean longer = isTheDaemons(sensor) && daemon.status().has("sensor_moved");
    String text =
        "The value never moved from "
            + lux(lux)
            + (longer ? " since the daemon started or woke" : " while it was watched")
            + ". The light may be steady, or the sensor frozen";
    String test = "To tell, shade it and shine a lamp at it during:\nnitsd doctor --watch 15";
    Optional<IioBuffer> buffer = IioBuffer.of(sysfs, sensor);
    String cure =
        buffer.isEmpty()
            ? "If it is frozen, look for a light sensor switch in the firmware's settings or among"
                + " the Fn keys. Brightness keys work either way. "
            : "If it is frozen, try buffered reading: set sensor.method = \"buffer\""
                + (buffer.get().heldByAnother() ? ", mask iio-sensor-proxy and reboot. " : ". ");
    if (lux <= COVERED_LUX) {
      section.warning(
          "covered",
          text + " or covered.",
          "Open the webcam's shutter and take off any sticker: the sensor is often beside the"
              + " camera. "
              + cure
              + test);
    } else {
      section.warning("still", text + ".", cure + test);
    }
  }

  /** Whether a read of ours can neither get stuck behind the daemon's nor mislead it. */
  boolean mayRead() {
    return !daemonReadsBuffer() && daemonsProblem().filter(LightSensor::tellsOfHang).isEmpty();
  }

  private boolean daemonReadsBuffer() {
    return daemon.text("sensor_feed").equals(Optional.of("buffer"))
        && daemonsProblem().isEmpty()
        && movedBefore();
  }

  private boolean movedBefore() {
    return daemon.status().flag("sensor_moved", false);
  }

  private String daemonsLux() {
    return daemon.status().has("lux") ? ", and gets " + lux(daemon.status().number("lux")) : "";
  }

  private static String remedy(SensorFilePoller.Fault fault) {
    return switch (fault) {
      case DENIED ->
          "Permission is needed. The service has it; to check the sensor:\nsudo nitsd doctor";
      case BUSY ->
          "Another program has turned on its buffer or its events. Stop that program, which is"
              + " often iio-sensor-proxy.";
      case EMPTY, GARBAGE ->
          "Make it hold one number, or choose another sensor with sensor.device.";
      case BLINDED -> "Shade it, or lower its gain or its integration time.";
      case ONLY_OVER_RANGE ->
          "Shade it and try again. If nothing changes, the firmware has no working sensor.";
      case NONE, GONE, SILENT, IMPOSSIBLE, ERROR ->
          "Reload its driver or power the machine off and on, and look for errors in:"
              + "\njournalctl -k";
    };
  }

  private static String lux(double lux) {
    return Numbers.upTo(lux, 2) + " lux";
  }
}
