package nitsd.benchmark;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.curve.Slider;
import nitsd.learn.Profile;
import nitsd.light.SamplingRequest;
import nitsd.policy.Event;
import nitsd.policy.Policy;
import nitsd.policy.PolicySettings;

/** A sensor, a screen and its keys around the daemon's whole policy, on virtual time. */
public final class Rig {
  /** The presets as they are shipped. Both have the same curve. */
  public static final PolicySettings ANDROID = settings("preset = \"android\"");

  public static final PolicySettings LAPTOP = settings("");

  /** In place of a period: read the sensor as the daemon does, at the pace that is asked for. */
  public static final int PACED = 0;

  /** Where the slider is at the start. */
  public static final double FOUND_POSITION = 0.7;

  private static final long MIDNIGHT_MS = Instant.parse("2026-03-02T00:00:00Z").toEpochMilli();
  private static final long DAY_MS = 86_400_000;

  /** A move of the screen's target, with the slider position that it reached. */
  public record Move(long timeMs, double position, double size) {}

  private final Policy policy;
  private final int periodMs;
  private final List<Move> moves = new ArrayList<>();
  private Optional<SamplingRequest> pace = Optional.empty();
  private boolean hasSensor = true;
  private long nowMs;
  private long readMs;
  private long wakeUps;

  /** Starts at time 0 with the screen on, and with no clock. */
  public Rig(PolicySettings settings, int periodMs) {
    policy = new Policy(0, settings);
    this.periodMs = periodMs;
    send(new Event.PanelAdded(Slider.brightness(FOUND_POSITION), false));
  }

  public static PolicySettings settings(String toml) {
    return PolicyKeys.settings(Config.parse(toml));
  }

  /** The slider position that the shipped curve gives. */
  public static double configured(double lux) {
    return Slider.position(LAPTOP.automatic().curve().brightnessAt(lux));
  }

  /** From now on the light is never read. */
  public Rig withoutSensor() {
    hasSensor = false;
    return this;
  }

  public Policy policy() {
    return policy;
  }

  public Profile profile() {
    return policy.status().profile();
  }

  public long nowMs() {
    return nowMs;
  }

  /** The slider position of the target. */
  public double position() {
    return Slider.position(policy.decision().brightness());
  }

  /** How often a reading or a timer has woken the daemon's loop. */
  public long wakeUps() {
    return wakeUps;
  }

  /** The moves that readings and timers have caused since the last call, but for first readings. */
  public List<Move> takeMoves() {
    List<Move> taken = List.copyOf(moves);
    moves.clear();
    return taken;
  }

  public Rig send(Event event) {
    policy.handle(nowMs, event);
    pace = Optional.empty();
    return this;
  }

  /** Sets the wall clock to this hour, on the day that the rig's time has reached. */
  public Rig setClock(double hour) {
    long wallMs = MIDNIGHT_MS + nowMs / DAY_MS * DAY_MS + Math.round(hour * 3_600_000);
    return send(new Event.Clock(wallMs, ZoneOffset.UTC));
  }

  /** Lets time pass in steady light. */
  public Rig stay(double lux, long forMs) {
    return live(seconds -> lux, forMs);
  }

  /** Lets time pass in light that is a function of the seconds from now. */
  public Rig live(DoubleUnaryOperator light, long forMs) {
    long startMs = nowMs;
    readMs = !hasSensor ? startMs + forMs : periodMs == PACED ? readMs : nowMs;
    for (long nextMs = nextMs(); nextMs < startMs + forMs; nextMs = nextMs()) {
      nowMs = Math.max(nowMs, nextMs);
      double before = policy.decision().brightness();
      boolean first = hasSensor && policy.ambientLux().isEmpty();
      if (nowMs >= readMs) {
        read(light.applyAsDouble((nowMs - startMs) / 1000.0));
      } else {
        wakeUps++;
        policy.tick(nowMs);
        pace = Optional.empty();
      }
      if (!first && policy.decision().brightness() != before) {
        moves.add(new Move(nowMs, position(), Math.abs(position() - Slider.position(before))));
      }
    }
    nowMs = startMs + forMs;
    return this;
  }

  private long nextMs() {
    return Math.min(readMs, policy.dueMs());
  }

  private void read(double lux) {
    if (periodMs != PACED || !pace().isQuiet(lux)) {
      wakeUps++;
      send(new Event.Lux(lux));
    }
    readMs = nowMs + (periodMs == PACED ? pace().periodMs() : periodMs);
  }

  private SamplingRequest pace() {
    pace = pace.isPresent() ? pace : policy.status().sampling();
    return pace.orElseThrow();
  }

  /** A key press that leaves the slider here. */
  public Rig press(double position) {
    return send(new Event.UserSet(Slider.brightness(position), Event.Via.KEY));
  }

  /** Turns the screen off, and on again later, after these events. */
  public Rig sleep(long forMs, Event... meanwhile) {
    send(new Event.Screen(false));
    nowMs += forMs;
    readMs = nowMs;
    for (Event event : meanwhile) {
      send(event);
    }
    return send(new Event.Screen(true));
  }
}
