package nitsd.device.camera;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import nitsd.device.LightSource;
import nitsd.light.SamplingRequest;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.WorkQueue;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;
import nitsd.metering.LightMeter;
import nitsd.metering.LookSchedule;
import nitsd.metering.OutlierFilter;
import nitsd.metering.ToneCurve;
import org.jspecify.annotations.Nullable;

/**
 * A webcam as the light source. It keeps to its own schedule, however often a display would like
 * the light. Looks run on a worker; everything else belongs to the loop.
 */
public final class CameraSource implements LightSource {
  /** How long the daemon's exit waits for a cancelled look to put the controls back. */
  private static final long CLOSE_PATIENCE_MS = 500;

  private final Loop loop;
  private final Log log;
  private final Cameras cameras;
  private final CameraSettings settings;
  private final Listener listener;
  private final Runnable checkScreen;
  private final WorkQueue worker;
  private final Loop.Timer timer;
  private final LookSchedule schedule;
  private final OutlierFilter outliers = new OutlierFilter();

  /** For the worker alone. */
  private final LightMeter meter;

  private @Nullable AtomicBoolean cancelLook;
  private boolean sampling;
  private boolean held;
  private boolean external;
  private String name;
  private Optional<String> problem = Optional.empty();
  private OptionalLong lastUsedWallMs = OptionalLong.empty();
  private OptionalDouble lastLux = OptionalDouble.empty();
  private boolean moved;

  /** What a look has found: a reading, or else a fault. */
  private record Outcome(double lux, @Nullable CameraFault fault) {}

  /**
   * @param checkScreen reads the screen's power, whose loss the kernel does not announce, and rests
   *     this source if it is off
   */
  public CameraSource(
      Loop loop,
      Log log,
      Cameras cameras,
      CameraSettings settings,
      Listener listener,
      Runnable checkScreen) {
    this.loop = loop;
    this.log = log;
    this.cameras = cameras;
    this.settings = settings;
    this.listener = listener;
    this.checkScreen = checkScreen;
    external = cameras.isExternal(settings.device());
    name = settings.device().isEmpty() ? "camera" : settings.device();
    meter =
        new LightMeter(
            settings.toneCurve().isEmpty() ? ToneCurve.USUAL : new ToneCurve(settings.toneCurve()));
    schedule = new LookSchedule(settings.intervalMs());
    timer = loop.timer(this::beginLook);
    worker = new WorkQueue(loop, "camera");
    worker.submit(this::restore, fault -> fault.ifPresent(log::warn));
  }

  public CameraSettings settings() {
    return settings;
  }

  /** When its LED last lit. */
  public OptionalLong lastUsedWallMs() {
    return lastUsedWallMs;
  }

  @Override
  public void sample(SamplingRequest request) {
    steer(true, held);
  }

  @Override
  public void rest() {
    steer(false, held);
  }

  /** Keeps the camera dark although the light is sampled, as in a pause. Afterwards it looks. */
  public void hold(boolean hold) {
    steer(sampling, hold);
  }

  public void onBattery(boolean battery) {
    schedule.onBattery(battery);
    plan();
  }

  /** Looks soon, unless it has just done so. */
  public void lightMayHaveChanged() {
    schedule.request(loop.nowMs());
    plan();
  }

  /** Looks soon, for a display that has had no reading yet. */
  public void readingNeeded() {
    if (schedule.isRunning()) {
      schedule.start(loop.nowMs());
      plan();
    }
  }

  /** A camera has come or gone. Only one that was absent is worth a look. */
  public void rescan() {
    schedule.retryNow(loop.nowMs());
    plan();
    if (external != cameras.isExternal(settings.device())) {
      external = !external;
      listener.sensorChanged();
    }
  }

  @Override
  public boolean isUnderLid() {
    return !external;
  }

  @Override
  public Status status() {
    return new Status(Optional.of(name), lastLux, moved, "camera", problem);
  }

  @Override
  public void close() {
    rest();
    if (!worker.finish(CLOSE_PATIENCE_MS)) {
      log.warn("the camera does not answer, so its controls are restored later");
    }
    worker.close(() -> {});
  }

  private void steer(boolean sample, boolean hold) {
    sampling = sample;
    held = hold;
    boolean wanted = sampling && !held;
    if (wanted == schedule.isRunning()) {
      return;
    }
    if (wanted) {
      schedule.start(loop.nowMs());
    } else {
      schedule.stop();
      outliers.rest();
      if (cancelLook != null) {
        cancelLook.set(true);
      }
    }
    plan();
  }

  private void plan() {
    OptionalLong dueMs = schedule.dueMs();
    if (dueMs.isPresent() && cancelLook == null) {
      timer.at(dueMs.getAsLong());
    } else {
      timer.cancel();
    }
  }

  private void beginLook() {
    checkScreen.run();
    if (!schedule.isRunning()) {
      return;
    }
    AtomicBoolean cancelled = new AtomicBoolean();
    cancelLook = cancelled;
    timer.cancel();
    worker.submit(() -> look(cancelled), outcome -> endLook(outcome, cancelled.get()));
  }

  /** On the worker. */
  private Optional<String> restore() {
    try {
      cameras.restore();
      return Optional.empty();
    } catch (CameraFault fault) {
      return Optional.of("cannot restore the camera's controls: " + fault.getMessage());
    }
  }

  /** On the worker. */
  private Outcome look(AtomicBoolean cancelled) {
    try {
      CameraNode node = cameras.find(settings.device());
      double lux =
          cameras.look(
              node,
              cancelled::get,
              camera -> {
                loop.post(() -> lit(node));
                return meter.measure(camera);
              });
      return new Outcome(lux, null);
    } catch (CameraFault fault) {
      return new Outcome(0, fault);
    } catch (RuntimeException bug) {
      log.bug(bug);
      return new Outcome(0, new CameraFault(Kind.FAILED));
    }
  }

  private void lit(CameraNode node) {
    name = node.name();
    lastUsedWallMs = OptionalLong.of(loop.kernel().wallMs());
    listener.sensorChanged();
  }

  private void endLook(Outcome outcome, boolean cancelled) {
    cancelLook = null;
    CameraFault fault = outcome.fault();
    if (!cancelled) {
      if (fault == null || (fault.kind() == Kind.BLACK && outliers.wasDim())) {
        read(outcome.lux());
      } else {
        failed(fault);
      }
    }
    plan();
  }

  private void read(double lux) {
    OptionalDouble accepted = outliers.offer(lux);
    if (accepted.isEmpty()) {
      schedule.doubted(loop.nowMs());
      return;
    }
    schedule.looked(loop.nowMs());
    moved |= lastLux.isPresent() && !lastLux.equals(accepted);
    lastLux = accepted;
    setProblem(Optional.empty());
    listener.lux(accepted.getAsDouble());
  }

  private void failed(CameraFault fault) {
    outliers.interrupt();
    switch (fault.kind()) {
      case BUSY, MISSING, SHUTTERED -> schedule.missed(loop.nowMs());
      default -> schedule.looked(loop.nowMs());
    }
    String remedy = fault.kind() == Kind.DENIED ? "; run: sudo nitsd camera enable" : "";
    setProblem(Optional.of("the camera gave no reading: " + fault.getMessage() + remedy));
  }

  private void setProblem(Optional<String> now) {
    if (!now.equals(problem)) {
      problem = now;
      log.info(now.orElse("the camera gives readings again"));
      listener.sensorChanged();
    }
  }
}
