package nitsd.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.device.camera.CameraSettings;
import nitsd.device.camera.CameraSource;
import nitsd.device.camera.Cameras;
import nitsd.device.sensor.LightSensor;
import nitsd.device.sensor.SensorProxySource;
import nitsd.device.sensor.SensorSettings;
import nitsd.device.sensor.ShutLidSensor;
import nitsd.light.SamplingRequest;
import nitsd.linux.Bus;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/** Chooses which light source is read, and rests the others. */
public final class LightSources implements AutoCloseable {
  private static final SamplingRequest WHILE_MISSING = SamplingRequest.every(1000);

  private final Loop loop;
  private final Sysfs sysfs;
  private final Log log;
  private final boolean dryRun;
  private final Hardware.Listener listener;
  private final LightSensor sensor;
  private final Optional<SensorProxySource> proxy;
  private DeviceSettings settings;
  private @Nullable CameraSource camera;
  private Optional<SamplingRequest> sampling = Optional.empty();
  private boolean lidShut;
  private boolean sensorIsOutsideLid;

  LightSources(
      Loop loop,
      Sysfs sysfs,
      Optional<Bus> bus,
      DeviceSettings settings,
      Log log,
      boolean dryRun,
      Hardware.Listener listener) {
    this.loop = loop;
    this.sysfs = sysfs;
    this.settings = settings;
    this.log = log;
    this.dryRun = dryRun;
    this.listener = listener;
    sensor = new LightSensor(loop, sysfs, log, sensorSettings(), listener);
    proxy = bus.map(system -> new SensorProxySource(loop, system, log, listener));
  }

  /** Runs the check on the IIO sensor's thread. The other sources have no steady pace to lend. */
  void afterEachSample(Runnable check) {
    sensor.afterEachSample(check);
  }

  /**
   * Puts a camera in place of the sensors, or takes it away. A dry run uses none, since metering
   * writes to the camera's controls.
   *
   * @return the camera in use; null if there is none
   */
  public @Nullable CameraSource useCamera(Optional<CameraSettings> wanted) {
    boolean same =
        camera == null ? wanted.isEmpty() : wanted.equals(Optional.of(camera.settings()));
    if (!dryRun && !same) {
      if (camera != null) {
        camera.close();
      }
      camera =
          wanted.isEmpty()
              ? null
              : new CameraSource(
                  loop,
                  log,
                  new Cameras(sysfs),
                  wanted.get(),
                  listener,
                  listener::screenPowerMayHaveChanged);
      listener.sensorChanged();
    }
    return camera;
  }

  /** Reads the light like this, unless the lid is shut over it. Empty rests every source. */
  public void sample(Optional<SamplingRequest> request) {
    sampling = request;
    steer();
  }

  /** Call it again when a source gains or loses its device. */
  public void steer() {
    if (proxy.isPresent()) {
      proxy.get().want(isProxyWanted(), settings.sensor().multiplier());
    }
    LightSource inUse = inUse();
    for (LightSource source : all()) {
      if (source.equals(inUse) && sampling.isPresent() && !isCovered(source)) {
        source.sample(sampling.get());
      } else if (source.equals(sensor) && sensorIsOutsideLid && sensor.name().isEmpty()) {
        // Nothing announces a file, and a sensor that rests does not look for one.
        sensor.sample(WHILE_MISSING);
      } else {
        source.rest();
      }
    }
  }

  /** The first that has a device. With none, it is the sensor, which says why there is none. */
  public LightSource inUse() {
    if (camera != null) {
      // Even under a shut lid: a sensor's readings would not fit the camera's lessons.
      return camera;
    }
    for (LightSource source : all()) {
      if (source.status().name().isPresent()) {
        return source;
      }
    }
    return proxy.isPresent() && settings.sensor().namesProxy() ? proxy.get() : sensor;
  }

  /** Whether the lid is shut, and no source is left that sees the room. */
  public boolean areCovered() {
    LightSource source = inUse();
    return isCovered(source) || (lidShut && source.status().name().isEmpty());
  }

  void configure(DeviceSettings next) {
    settings = next;
    chooseSensor();
    listener.sensorChanged();
  }

  /** Call {@link #steer} once the displays know of it too. */
  void lid(boolean shut) {
    lidShut = shut;
    chooseSensor();
  }

  void rescan() {
    chooseSensor();
    sensor.rescan();
    if (camera != null) {
      camera.rescan();
    }
  }

  void resumed() {
    sensor.resumed();
  }

  @Override
  public void close() {
    all().forEach(LightSource::close);
  }

  private List<LightSource> all() {
    List<LightSource> sources = new ArrayList<>(List.of(sensor));
    proxy.ifPresent(sources::add);
    if (camera != null) {
      sources.add(camera);
    }
    return sources;
  }

  /** Unless it is named, the proxy waits until our own search has ended with no sensor. */
  private boolean isProxyWanted() {
    return settings.sensor().namesProxy()
        || (settings.sensor().device().isEmpty()
            && !sensorIsOutsideLid
            && sensor.name().isEmpty()
            && sensor.problem().isPresent());
  }

  private boolean isCovered(LightSource source) {
    return lidShut && source.isUnderLid() && !(sensorIsOutsideLid && source.equals(sensor));
  }

  private void chooseSensor() {
    SensorSettings usual = sensorSettings();
    Optional<SensorSettings> outside =
        lidShut ? ShutLidSensor.find(sysfs, usual, settings.lidShutSensor()) : Optional.empty();
    sensorIsOutsideLid = outside.isPresent();
    sensor.configure(outside.orElse(usual));
  }

  private SensorSettings sensorSettings() {
    return dryRun ? settings.sensor().readOnly() : settings.sensor();
  }
}
