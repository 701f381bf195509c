package nitsd.policy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.OptionalDouble;
import nitsd.learn.Lesson;
import nitsd.learn.Profile;
import nitsd.light.SamplingRequest;
import org.jspecify.annotations.Nullable;

/**
 * Events in, one {@link Decision} out. The daemon, {@code replay} and {@code demo} all drive this
 * object. Handlers only record what happened; {@link DecisionTable} decides. Each entry takes the
 * time, on a clock that counts sleep, and returns how the screen should move. Call {@link #tick} at
 * {@link #dueMs}.
 */
public final class Policy {
  /** Dimmers restore and firmware resets for this long after waking; none of it is a lesson. */
  static final long WAKING_MS = 3_000;

  /** A first reading later than this finds the user looking, and gets a ramp. */
  private static final long FIRST_READING_MS = 10_000;

  private final AutoBrightness automatic;
  private final TemporaryOverrides temporaries = new TemporaryOverrides();
  private final ExternalWriteTracker outside = new ExternalWriteTracker();
  private final BrightnessModifiers shades;
  private final DecisionTable table;
  private PolicySettings settings;
  private Decision decision;
  private boolean screenOn = true;
  private boolean near;
  private long wakingUntilMs = Long.MIN_VALUE;
  private long firstReadingUntilMs;

  /** A new user's policy, with the screen on. */
  public Policy(long nowMs, PolicySettings settings) {
    this.settings = settings;
    automatic = new AutoBrightness(settings.automatic());
    shades = new BrightnessModifiers(settings);
    table = new DecisionTable(settings, automatic, temporaries, shades);
    firstReadingUntilMs = nowMs + FIRST_READING_MS;
    decision = decide(nowMs);
  }

  @CanIgnoreReturnValue
  public Transition handle(long nowMs, Event event) {
    if (event instanceof Event.Lux sample) {
      if (sensing()) {
        automatic.sample(nowMs, sample.lux());
      }
      return move(nowMs, Transition.SLOW);
    } else if (event instanceof Event.ExternalWrite write) {
      return written(nowMs, write);
    } else if (event instanceof Event.UserSet choice) {
      return chose(nowMs, choice);
    } else if (event instanceof Event.Sensed sensed) {
      return sensed(nowMs, sensed);
    } else if (event instanceof Event.Context context) {
      shades.handle(nowMs, context);
    } else if (event instanceof Event.Temporary temporary) {
      temporary(nowMs, temporary);
    } else if (event instanceof Event.Adjust adjust) {
      outside.forget();
      automatic.adjust(adjust.adjustment());
    } else if (event instanceof Event.SetMode to) {
      outside.forget();
      temporaries.handle(nowMs, new Event.Resume(), 0);
      table.switchTo(to.mode());
    }
    return move(nowMs, Transition.FAST);
  }

  public long dueMs() {
    long timers = Math.min(temporaries.dueMs(), outside.dueMs());
    return Math.min(automatic.dueMs(), Math.min(timers, shades.dueMs()));
  }

  @CanIgnoreReturnValue
  public Transition tick(long nowMs) {
    boolean ends = temporaries.dueMs() <= nowMs;
    temporaries.expire(nowMs);
    if (automatic.dueMs() <= nowMs) {
      automatic.tick(nowMs);
    }
    if (outside.dueMs() > nowMs) {
      return move(nowMs, ends ? Transition.FAST : Transition.SLOW);
    }
    ExternalWriteTracker.Stood stood = outside.takeStood(table.decide());
    if (stood != null) {
      table.learn(nowMs, stood);
    }
    double written = decision.brightness();
    Transition motion = move(nowMs, Transition.SLOW);
    return ExternalWriteTracker.same(written, decision.brightness()) ? Transition.NONE : motion;
  }

  @CanIgnoreReturnValue
  public Transition configure(long nowMs, PolicySettings next) {
    settings = next;
    automatic.configure(nowMs, next.automatic());
    shades.configure(next);
    table.configure(next);
    return move(nowMs, Transition.FAST);
  }

  /** Another user takes the seat. Nothing temporary of the last one's stays. */
  @CanIgnoreReturnValue
  public Transition seat(long nowMs, Preferences preferences, Profile profile) {
    temporaries.endAll();
    outside.forget();
    shades.handle(nowMs, new Event.Focus(""));
    shades.handle(nowMs, new Event.Saver(preferences.saverAuto() ? SaverMode.AUTO : SaverMode.OFF));
    shades.endNudge();
    automatic.use(nowMs, shades.wallMs(nowMs), profile);
    table.restore(preferences);
    return move(nowMs, Transition.FAST);
  }

  /** The daemon is about to stop. What is left is the level that should outlast it. */
  public Transition stop(long nowMs) {
    temporaries.endAll();
    near = false;
    shades.handle(nowMs, new Event.Focus(""));
    shades.handle(nowMs, new Event.Power(false, 100, false));
    if (shades.saverMode() == SaverMode.ON) {
      shades.handle(nowMs, new Event.Saver(SaverMode.OFF));
    }
    return move(nowMs, Transition.AT_ONCE);
  }

  /** Decides again, after the user has changed the curve through {@link #automatic}. */
  @CanIgnoreReturnValue
  public Transition reconsider(long nowMs) {
    outside.forget();
    return move(nowMs, Transition.FAST);
  }

  public Decision decision() {
    return decision;
  }

  public AutoBrightness automatic() {
    return automatic;
  }

  public PolicySettings settings() {
    return settings;
  }

  public Preferences preferences() {
    boolean saverAuto = shades.saverMode() == SaverMode.AUTO;
    return new Preferences(table.mode(), table.manual(), saverAuto);
  }

  /** How to read the light sensor; null while it should rest. */
  public @Nullable SamplingRequest pace() {
    return sensing() ? automatic.pace() : null;
  }

  /** The accepted light; empty until there is one, and while the sensor rests. */
  public OptionalDouble ambientLux() {
    return sensing() ? automatic.ambientLux() : OptionalDouble.empty();
  }

  /** What {@code status} and {@code why} tell beyond the decision. */
  public PolicyStatus circumstances() {
    Event.Hold hold = temporaries.hold();
    return new PolicyStatus(
        screenOn && near,
        decision.reason() == Reason.OVERRIDE && hold != null && hold.belowFloor(),
        temporaries.pauseEndMs(),
        outside.dueMs(),
        shades.saverMode(),
        shades.saving(),
        temporaries.dim(),
        shades.app());
  }

  private Transition sensed(long nowMs, Event.Sensed event) {
    if (event instanceof Event.PanelAdded panel) {
      outside.forget();
      table.found(panel.brightness());
      return force(nowMs, Transition.AT_ONCE);
    }
    boolean wasLit = lit();
    if (event instanceof Event.Screen screen) {
      screenOn = screen.on();
    } else if (event instanceof Event.Proximity covered) {
      near = covered.near();
    }
    if (wasLit && !lit()) {
      outside.sleep(settings.floor());
    } else if (!wasLit && lit()) {
      temporaries.wake();
      wakingUntilMs = nowMs + WAKING_MS;
      firstReadingUntilMs = nowMs + FIRST_READING_MS;
    }
    return move(nowMs, Transition.FAST);
  }

  private void temporary(long nowMs, Event.Temporary event) {
    boolean external = decision.reason() == Reason.EXTERNAL && !temporaries.dim();
    temporaries.handle(nowMs, event, external ? decision.brightness() : table.steady());
  }

  /** A key that finds the screen dimmed, dozing, boosted or blanked only ends that. */
  private Transition chose(long nowMs, Event.UserSet choice) {
    boolean key = choice.via() != Event.Via.COMMAND;
    boolean pastFull =
        key && decision.reason() == Reason.BOOST && choice.brightness() >= decision.brightness();
    if (!screenOn || pastFull) {
      return Transition.NONE;
    }
    boolean woke = temporaries.wake() || near;
    near = false;
    outside.forget();
    if (woke && key) {
      return force(nowMs, Transition.FAST);
    }
    table.choose(nowMs, choice.brightness(), key ? Lesson.Cause.KEY : Lesson.Cause.COMMAND);
    firstReadingUntilMs = Long.MIN_VALUE;
    return force(nowMs, choice.via() == Event.Via.ANSWERED_KEY ? Transition.NONE : Transition.FAST);
  }

  private Transition written(long nowMs, Event.ExternalWrite write) {
    double level = write.brightness();
    boolean waking = nowMs < wakingUntilMs || !lit();
    boolean undoes = outside.isUndoneBy(level, waking);
    if (!undoes && !lit()) {
      return Transition.NONE;
    }
    if (undoes) {
      if (outside.learned()) {
        table.retract(nowMs, level);
      }
      outside.undo(nowMs, level, table.decide());
    } else if (waking || !table.isSteady()) {
      outside.tolerate(level, table.decide());
    } else {
      outside.respect(nowMs, write, table.decide(), ambientLux(), settings);
    }
    move(nowMs, Transition.NONE);
    return outside.inForce() || !lit() ? Transition.NONE : Transition.FAST;
  }

  /** Decides again, and returns this motion if the level has changed. */
  private Transition move(long nowMs, Transition motion) {
    double before = decision.brightness();
    Transition needed = force(nowMs, motion);
    return needed == motion && decision.brightness() == before ? Transition.NONE : needed;
  }

  /** Decides again, and returns this motion unless waking or a drag calls for a jump. */
  private Transition force(long nowMs, Transition motion) {
    Decision last = decision;
    decision = decide(nowMs);
    automatic.shown(nowMs, decision.brightness());
    if (decision.reason() == Reason.OFF) {
      return Transition.NONE;
    }
    boolean first = nowMs < firstReadingUntilMs && automatic.brightness().isPresent();
    if (first) {
      firstReadingUntilMs = Long.MIN_VALUE;
    }
    boolean jumps =
        (first || decision.reason() == Reason.TEMPORARY)
            && motion != Transition.NONE
            && decision.brightness() != last.brightness();
    return jumps || last.reason() == Reason.OFF ? Transition.AT_ONCE : motion;
  }

  private Decision decide(long nowMs) {
    if (sensing()) {
      automatic.enable(nowMs);
    } else {
      automatic.disable(nowMs);
    }
    shades.advance(nowMs);
    table.catchUp(nowMs, sensing());
    if (!lit()) {
      return Decision.of(Reason.OFF, 0);
    }
    return outside.apply(table.decide(), settings);
  }

  private boolean lit() {
    return screenOn && !near;
  }

  private boolean sensing() {
    return lit() && table.mode() == Mode.AUTO;
  }
}
