package nitsd.cli.hardware;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.device.LightSource;
import nitsd.device.sensor.LightSensor;
import nitsd.device.sensor.SensorSettings;
import nitsd.light.SamplingRequest;
import nitsd.linux.Job;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.policy.Event;
import nitsd.text.Failure;
import nitsd.trace.EventFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes events as a trace whose time starts at 0. Each row is flushed, so that the file is whole
 * however the recording ends. A failure stops the loop, and {@link #finish} throws it.
 */
final class Recording {
  private final Loop loop;
  private final Writer out;
  private final long startMs;
  private @Nullable LightSensor sensor;
  private @Nullable Exception failure;
  private long lastMs;
  private long readings;

  Recording(Loop loop, Writer out) {
    this.loop = loop;
    this.out = out;
    startMs = loop.nowMs();
  }

  /** Records every reading of the light sensor. */
  void fromSensor(Sysfs sysfs, Log log, SensorSettings settings, int periodMs) {
    line("time_ms,event,value");
    LightSource.Listener listener =
        new LightSource.Listener() {
          @Override
          public void lux(double lux) {
            row(loop.nowMs() - startMs, EventFormat.write(new Event.Lux(lux)));
          }

          @Override
          public void sensorChanged() {}
        };
    sensor = new LightSensor(loop, sysfs, log, settings, listener);
    sensor.sample(SamplingRequest.every(periodMs));
  }

  /** Records the daemon's present state from its {@code reply}, and then each of its events. */
  void fromDaemon(Client client, Message reply) {
    line("time_ms,event,value");
    long daemonStartMs = (long) reply.number("time_ms");
    List<String> state = reply.texts("rows");
    state.forEach(event -> row(0, event));
    loop.worker("record", () -> receive(client, daemonStartMs));
  }

  private long receive(Client client, long daemonStartMs) {
    try {
      Message event = client.next();
      loop.post(() -> row((long) event.number("time_ms") - daemonStartMs, event.text("row")));
      return 0;
    } catch (IOException | Failure e) {
      loop.post(() -> fail(e));
      return Job.WHEN_WOKEN;
    }
  }

  private void row(long timeMs, String event) {
    lastMs = Math.max(lastMs, timeMs);
    readings += event.startsWith("lux,") ? 1 : 0;
    line(lastMs + "," + event);
  }

  private void line(String text) {
    try {
      out.write(text + "\n");
      out.flush();
    } catch (IOException | RuntimeException e) {
      fail(e);
    }
  }

  private void fail(Exception cause) {
    failure = failure == null ? cause : failure;
    loop.stop();
  }

  /** Ends with a query, so that a replay runs to the end. Returns how many readings there were. */
  long finish() throws IOException {
    if (sensor != null) {
      sensor.close();
    }
    row(loop.nowMs() - startMs, "query,");
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    }
    return readings;
  }
}
