package nitsd.device.sensor;

import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.device.LightSource;
import nitsd.light.SamplingRequest;
import nitsd.linux.Bus;
import nitsd.linux.BusObject;
import nitsd.linux.BusValues;
import nitsd.linux.Log;
import nitsd.linux.Loop;

/**
 * The light that iio-sensor-proxy reports, for a sensor that has no IIO device. The proxy tells
 * only of changes, so silence is no fault. Its last level is handed over at the pace that the
 * filter asks for, as if we read it.
 */
public final class SensorProxySource implements LightSource {
  /** In {@code sensor.device} and in the status. */
  public static final String NAME = "iio-sensor-proxy";

  /**
   * The proxy's level is 0 until its first reading, and a first reading of 0 is not announced. Only
   * a 0 that lasts this long is darkness.
   */
  static final long DARK_AFTER_MS = 15_000;

  static final BusObject PROXY =
      new BusObject("net.hadess.SensorProxy", "/net/hadess/SensorProxy", "net.hadess.SensorProxy");

  private static final String CHANGED = "PropertiesChanged";
  private static final long RETRY_MS = 30_000;

  private final Bus bus;
  private final Log log;
  private final Listener listener;
  private final Loop.Timer nextSample;
  private final Loop.Timer darkness;
  private final Loop.Timer retry;
  private Optional<SamplingRequest> pace = Optional.empty();
  private Optional<String> refusal = Optional.empty();

  /** Empty until the claim has brought a reading. */
  private OptionalDouble level = OptionalDouble.empty();

  private double multiplier = 1;
  private boolean wanted;
  private boolean running;
  private boolean hasSensor;
  private boolean hasRead;
  private boolean moved;
  private boolean handedOver;

  /** Raised whenever a claim begins or ends, so that a late reply is dropped. */
  private int claims;

  public SensorProxySource(Loop loop, Bus bus, Log log, Listener listener) {
    this.bus = bus;
    this.log = log;
    this.listener = listener;
    nextSample = loop.timer(this::handOver);
    darkness = loop.timer(() -> take(0));
    retry = loop.timer(this::claim);
    bus.onOwner(PROXY.service(), this::ownerChanged);
  }

  /** While it is not wanted it has no device, and the proxy's signals do not wake us. */
  public void want(boolean isWanted, double newMultiplier) {
    if (newMultiplier != multiplier) {
      multiplier = newMultiplier;
      sampleSoon();
    }
    if (isWanted == wanted) {
      return;
    }
    wanted = isWanted;
    if (wanted) {
      bus.onSignal(PROXY.properties(), CHANGED, this::changed);
      askForSensor();
    } else {
      bus.offSignal(PROXY.properties(), CHANGED);
      rest();
      hasSensor = false;
    }
  }

  @Override
  public void sample(SamplingRequest request) {
    boolean rested = pace.isEmpty();
    boolean faster = rested || request.periodMs() < pace.get().periodMs();
    pace = Optional.of(request);
    if (rested) {
      claim();
    } else if (level.isPresent() && (faster || !nextSample.isSet())) {
      scheduleNextSample();
    }
  }

  @Override
  public void rest() {
    if (pace.isPresent() && hasSensor) {
      bus.call(PROXY.method("ReleaseLight"));
    }
    pace = Optional.empty();
    forgetClaim();
  }

  @Override
  public Status status() {
    String lack = running ? " has found none" : " is not running";
    return new Status(
        hasSensor ? Optional.of(NAME) : Optional.empty(),
        level.isPresent() ? OptionalDouble.of(lux()) : level,
        moved,
        "bus",
        hasSensor ? refusal : Optional.of("no light sensor: " + NAME + lack));
  }

  @Override
  public void close() {
    want(false, multiplier);
  }

  private void ownerChanged(boolean owned) {
    running = owned;
    hasRead = false;
    if (owned && wanted) {
      askForSensor();
    } else {
      sensorPresent(false);
    }
  }

  private void askForSensor() {
    bus.call(PROXY.get("HasAmbientLight"), reply -> sensorPresent(reply.flag(0)), notRunning -> {});
  }

  private void sensorPresent(boolean present) {
    if ((present && wanted) != hasSensor) {
      hasSensor = !hasSensor;
      refusal = Optional.empty();
      log.info(
          hasSensor
              ? "light sensor: the one that " + NAME + " reads"
              : NAME + "'s light sensor has gone");
      claim();
      listener.sensorChanged();
    }
  }

  private void changed(BusValues signal) {
    if (signal.text(0).equals(PROXY.interfaceName())) {
      signal.entry(1, "HasAmbientLight").ifPresent(has -> sensorPresent(has.flag(0)));
      if (pace.isPresent() && hasSensor) {
        signal.entry(1, "LightLevel").ifPresent(value -> takeUnlessUnread(value.number(0)));
      }
    }
  }

  private void claim() {
    forgetClaim();
    if (pace.isEmpty() || !hasSensor) {
      return;
    }
    int claim = claims;
    bus.call(
        PROXY.method("ClaimLight"),
        granted ->
            bus.call(
                PROXY.get("LightLevel"),
                reply -> claimed(claim, reply.number(0)),
                error -> refused(claim, error)),
        error -> refused(claim, error));
  }

  private void claimed(int claim, double first) {
    if (claim == claims) {
      setRefusal(Optional.empty());
      takeUnlessUnread(first);
    }
  }

  /** Newer proxies answer a claim only after a reading, so a silent sensor ends here too. */
  private void refused(int claim, String error) {
    if (claim == claims && level.isEmpty()) {
      retry.after(RETRY_MS);
      setRefusal(Optional.of("no reading from " + NAME + ": " + error));
    }
  }

  private void setRefusal(Optional<String> now) {
    if (!now.equals(refusal)) {
      refusal = now;
      now.ifPresent(log::warn);
      listener.sensorChanged();
    }
  }

  private void forgetClaim() {
    claims++;
    level = OptionalDouble.empty();
    handedOver = false;
    nextSample.cancel();
    darkness.cancel();
    retry.cancel();
  }

  private void takeUnlessUnread(double value) {
    if (value != 0 || hasRead) {
      take(value);
    } else if (!darkness.isSet()) {
      darkness.after(DARK_AFTER_MS);
    }
  }

  private void take(double value) {
    if (value >= 0 && Double.isFinite(value)) {
      moved |= level.isPresent() && level.getAsDouble() != value;
      level = OptionalDouble.of(value);
      hasRead = true;
      darkness.cancel();
      sampleSoon();
      setRefusal(Optional.empty());
    }
  }

  private void sampleSoon() {
    if (level.isPresent() && !nextSample.isSet()) {
      nextSample.after(0);
    }
  }

  private void handOver() {
    if (isNews()) {
      handedOver = true;
      listener.lux(lux());
      scheduleNextSample();
    }
  }

  private void scheduleNextSample() {
    if (isNews()) {
      nextSample.after(handedOver ? pace.orElseThrow().periodMs() : 0);
    }
  }

  private boolean isNews() {
    return level.isPresent() && pace.isPresent() && !(handedOver && pace.get().isQuiet(lux()));
  }

  private double lux() {
    return level.getAsDouble() * multiplier;
  }
}
