package nitsd.device.sensor;

import java.util.OptionalDouble;
import nitsd.linux.Log;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * One sensor's light, from its file or its buffer. Either can be stale, so whichever has spoken
 * last is believed: the buffer speaks by a record, and the file by a new value.
 *
 * <p>A file that has never moved may be frozen, or the room may be still. The buffer is then tried
 * for a short while, ever more rarely, and kept only if it contradicts the file.
 */
final class SensorReader {
  static final long FIRST_TRIAL_AFTER_MS = 10_000;
  static final long TRIAL_MS = 10_000;
  private static final long LONGEST_PAUSE_MS = 300_000;
  private static final long FIRST_RECORD_MS = 2000;

  private final Sensor sensor;
  private final SensorFilePoller poller;
  private final @Nullable IioBuffer buffer;
  private final Log log;

  /** Whether the buffer is wanted for good, by the settings or because the file was frozen. */
  private boolean wanted;

  private boolean warned;
  private boolean moved;
  private int movesInTrials;
  private OptionalDouble fileLux = OptionalDouble.empty();
  private OptionalDouble bufferLux = OptionalDouble.empty();
  private long openedAtMs;
  private long openAtMs;
  private long pauseMs = FIRST_TRIAL_AFTER_MS;

  SensorReader(Sysfs sysfs, Log log, Sensor sensor, SensorSettings settings, long nowMs) {
    this.sensor = sensor;
    this.log = log;
    poller = new SensorFilePoller(sysfs, sensor, settings.multiplier());
    boolean pollOnly =
        switch (settings.method()) {
          case POLL -> true;
          case AUTO -> IioBuffer.proxyMayStart(sysfs);
          case BUFFER -> false;
        };
    buffer = pollOnly ? null : IioBuffer.of(sysfs, sensor).orElse(null);
    wanted = settings.method() == SensorSettings.Method.BUFFER;
    if (wanted && buffer == null) {
      log.warn("light sensor " + sensor.name() + " has no buffer for light; reading its file");
    }
    openAtMs = wanted ? nowMs : nowMs + pauseMs;
  }

  Sensor sensor() {
    return sensor;
  }

  SensorFilePoller poller() {
    return poller;
  }

  /** Whether the light has been seen to change. */
  boolean moved() {
    return moved || wanted;
  }

  boolean buffered() {
    return buffer != null && buffer.isOpen();
  }

  /** The light now, if it can be had. */
  OptionalDouble read(long nowMs) {
    if (buffer == null || (moved && !wanted && !buffer.isOpen())) {
      return readFile(nowMs);
    }
    if (!buffer.isOpen() && nowMs >= openAtMs) {
      open(buffer, nowMs);
    }
    return buffer.isOpen() ? readBoth(buffer, nowMs) : readFile(nowMs);
  }

  private OptionalDouble readFile(long nowMs) {
    OptionalDouble lux = poller.read(nowMs);
    if (lux.isPresent() && !lux.equals(fileLux)) {
      if (fileLux.isPresent()) {
        moved = true;
        bufferLux = OptionalDouble.empty();
      }
      fileLux = lux;
    }
    return lux;
  }

  private void open(IioBuffer stream, long nowMs) {
    String refusal = stream.open();
    if (!refusal.isEmpty() && wanted && !warned) {
      warned = true;
      log.warn("reading the file of " + sensor.name() + " and not its buffer: " + refusal);
    }
    bufferLux = OptionalDouble.empty();
    openedAtMs = nowMs;
    openAtMs = nowMs + TRIAL_MS + (wanted ? 0 : pauseMs);
    pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS);
  }

  private OptionalDouble readBoth(IioBuffer stream, long nowMs) {
    OptionalDouble earlier = stream.newest();
    // The file comes second, so that a live one is never seen lagging behind the buffer.
    OptionalDouble polled = readFile(nowMs);
    OptionalDouble later = stream.newestButEchoOf(polled.isEmpty() ? polled : poller.lastRaw());
    OptionalDouble raw = later.isEmpty() ? earlier : later;
    OptionalDouble recorded = raw.isEmpty() ? raw : poller.toLux(raw.getAsDouble(), nowMs);
    if (recorded.isPresent()) {
      bufferLux = recorded;
    }
    if (!wanted) {
      judgeTrial(stream, polled, nowMs);
    }
    if (wanted && bufferLux.isPresent()) {
      return bufferLux;
    }
    boolean awaited = stream.records() == 0 && nowMs - openedAtMs < FIRST_RECORD_MS;
    return wanted && awaited && !moved ? OptionalDouble.empty() : polled;
  }

  private void judgeTrial(IioBuffer stream, OptionalDouble polled, long nowMs) {
    boolean contradicts =
        bufferLux.isPresent()
            && (polled.isEmpty()
                || Math.abs(bufferLux.getAsDouble() - polled.getAsDouble())
                    > polled.getAsDouble() / 10);
    if (moved) {
      // Some hubs refresh the file only while they stream. Once may be chance.
      wanted = ++movesInTrials > 1;
      moved = wanted;
      pauseMs = FIRST_TRIAL_AFTER_MS;
      openAtMs = nowMs + pauseMs;
      if (!wanted) {
        stream.close();
      }
    } else if (contradicts) {
      // A buffer that gives one record and falls silent proves nothing.
      wanted = stream.records() > 1;
    } else if (nowMs - openedAtMs >= TRIAL_MS) {
      stream.close();
    }
    if (wanted) {
      log.info("the file of light sensor " + sensor.name() + " is frozen; reading its buffer");
    }
  }

  /** Lets go of the device until the next read. */
  void release() {
    poller.close();
    if (buffer != null) {
      buffer.close();
    }
    if (wanted) {
      openAtMs = 0;
    }
  }

  /** A sensor that worked may come back from sleep frozen. */
  void resumed(long nowMs) {
    release();
    moved = false;
    fileLux = OptionalDouble.empty();
    pauseMs = FIRST_TRIAL_AFTER_MS;
    openAtMs = wanted ? nowMs : nowMs + pauseMs;
  }
}
