package nitsd.policy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.OptionalDouble;
import nitsd.learn.Lesson;
import nitsd.learn.Profile;
import nitsd.light.Pace;
import org.jspecify.annotations.Nullable;

/**
 * Events in, one {@link Decision} out. The daemon, {@code replay} and {@code demo} all drive this
 * object. Handlers only record what happened; {@link Table} decides. Each entry takes the time, on
 * a clock that counts sleep, and returns how the screen should move. Call {@link #tick} at {@link
 * #dueMs}.
 */
public final class Policy {
  /** Dimmers restore and firmware resets for this long after waking; none of it is a lesson. */
  static final long WAKING_MS = 3_000;

  /** A first reading later than this finds the user looking, and gets a ramp. */
  private static final long FIRST_READING_MS = 10_000;

  private final Automatic automatic;
  private final Temporaries temporaries = new Temporaries();
  private final OutsideWrites outside = new OutsideWrites();
  private final Shades shades;
  private final Table table;
  private PolicySettings settings;
  private Decision decision;
  private boolean screenOn = true;
  private boolean near;
  private long wakingUntilMs = Long.MIN_VALUE;
  private long firstReadingUntilMs;

  /** A new user's policy, with the screen on. */
  public Policy(long nowMs, PolicySettings settings) {
    this.settings = settings;
    automatic = new Automatic(settings.automatic());
    shades = new Shades(settings);
    table = new Table(settings, automatic, temporaries, shades);
    firstReadingUntilMs = nowMs + FIRST_READING_MS;
    decision = decide(nowMs);
  }

  @CanIgnoreReturnValue
  public Motion handle(long nowMs, Event event) {
    if (event instanceof Event.Lux sample) {
      if (sensing()) {
        automatic.sample(nowMs, sample.lux());
      }
      return move(nowMs, Motion.SLOW);
    } else if (event instanceof Event.Written write) {
      return written(nowMs, write);
    } else if (event instanceof Event.Chose choice) {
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
    } else if (event instanceof Event.Switch to) {
      outside.forget();
      temporaries.handle(nowMs, new Event.Resume(), 0);
      table.switchTo(to.mode());
    }
    return move(nowMs, Motion.FAST);
  }

  public long dueMs() {
    long timers = Math.min(temporaries.dueMs(), outside.dueMs());
    return Math.min(automatic.dueMs(), Math.min(timers, shades.dueMs()));
  }

  @CanIgnoreReturnValue
  public Motion tick(long nowMs) {
    boolean ends = temporaries.dueMs() <= nowMs;
    temporaries.expire(nowMs);
    if (automatic.dueMs() <= nowMs) {
      automatic.tick(nowMs);
    }
    if (outside.dueMs() > nowMs) {
      return move(nowMs, ends ? Motion.FAST : Motion.SLOW);
    }
    OutsideWrites.Stood stood = outside.takeStood(table.decide());
    if (stood != null) {
      table.learn(nowMs, stood);
    }
    double written = decision.brightness();
    Motion motion = move(nowMs, Motion.SLOW);
    return OutsideWrites.same(written, decision.brightness()) ? Motion.NONE : motion;
  }

  @CanIgnoreReturnValue
  public Motion configure(long nowMs, PolicySettings next) {
    settings = next;
    automatic.configure(nowMs, next.automatic());
    shades.configure(next);
    table.configure(next);
    return move(nowMs, Motion.FAST);
  }

  /** Another user takes the seat. Nothing temporary of the last one's stays. */
  @CanIgnoreReturnValue
  public Motion seat(long nowMs, Preferences preferences, Profile profile) {
    temporaries.endAll();
    outside.forget();
    shades.handle(nowMs, new Event.Focus(""));
    shades.handle(nowMs, new Event.Saver(preferences.saverAuto() ? SaverMode.AUTO : SaverMode.OFF));
    shades.endNudge();
    automatic.use(nowMs, shades.wallMs(nowMs), profile);
    table.restore(preferences);
    return move(nowMs, Motion.FAST);
  }

  /** The daemon is about to stop. What is left is the level that should outlast it. */
  public Motion stop(long nowMs) {
    temporaries.endAll();
    near = false;
    shades.handle(nowMs, new Event.Focus(""));
    shades.handle(nowMs, new Event.Power(false, 100, false));
    if (shades.saverMode() == SaverMode.ON) {
      shades.handle(nowMs, new Event.Saver(SaverMode.OFF));
    }
    return move(nowMs, Motion.AT_ONCE);
  }

  /** Decides again, after the user has changed the curve through {@link #automatic}. */
  @CanIgnoreReturnValue
  public Motion reconsider(long nowMs) {
    outside.forget();
    return move(nowMs, Motion.FAST);
  }

  public Decision decision() {
    return decision;
  }

  public Automatic automatic() {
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
  public @Nullable Pace pace() {
    return sensing() ? automatic.pace() : null;
  }

  /** The accepted light; empty until there is one, and while the sensor rests. */
  public OptionalDouble ambientLux() {
    return sensing() ? automatic.ambientLux() : OptionalDouble.empty();
  }

  /** What {@code status} and {@code why} tell beyond the decision. */
  public Circumstances circumstances() {
    Event.Hold hold = temporaries.hold();
    return new Circumstances(
        screenOn && near,
        decision.reason() == Reason.OVERRIDE && hold != null && hold.belowFloor(),
        temporaries.pauseEndMs(),
        outside.dueMs(),
        shades.saverMode(),
        shades.saving(),
        temporaries.dim(),
        shades.app());
  }

  private Motion sensed(long nowMs, Event.Sensed event) {
    if (event instanceof Event.Found panel) {
      outside.forget();
      table.found(panel.brightness());
      return force(nowMs, Motion.AT_ONCE);
    }
    boolean wasLit = lit();
    if (event instanceof Event.Screen screen) {
      screenOn = screen.on();
    } else if (event instanceof Event.Near covered) {
      near = covered.near();
    }
    if (wasLit && !lit()) {
      outside.sleep(settings.floor());
    } else if (!wasLit && lit()) {
      temporaries.wake();
      wakingUntilMs = nowMs + WAKING_MS;
      firstReadingUntilMs = nowMs + FIRST_READING_MS;
    }
    return move(nowMs, Motion.FAST);
  }

  private void temporary(long nowMs, Event.Temporary event) {
    boolean external = decision.reason() == Reason.EXTERNAL && !temporaries.dim();
    temporaries.handle(nowMs, event, external ? decision.brightness() : table.steady());
  }

  /** A key that finds the screen dimmed, dozing, boosted or blanked only ends that. */
  private Motion chose(long nowMs, Event.Chose choice) {
    boolean key = choice.via() != Event.Via.COMMAND;
    boolean pastFull =
        key && decision.reason() == Reason.BOOST && choice.brightness() >= decision.brightness();
    if (!screenOn || pastFull) {
      return Motion.NONE;
    }
    boolean woke = temporaries.wake() || near;
    near = false;
    outside.forget();
    if (woke && key) {
      return force(nowMs, Motion.FAST);
    }
    table.choose(nowMs, choice.brightness(), key ? Lesson.Cause.KEY : Lesson.Cause.COMMAND);
    firstReadingUntilMs = Long.MIN_VALUE;
    return force(nowMs, choice.via() == Event.Via.ANSWERED_KEY ? Motion.NONE : Motion.FAST);
  }

  private Motion written(long nowMs, Event.Written write) {
    double level = write.brightness();
    boolean waking = nowMs < wakingUntilMs || !lit();
    boolean undoes = outside.isUndoneBy(level, waking);
    if (!undoes && !lit()) {
      return Motion.NONE;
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
    move(nowMs, Motion.NONE);
    return outside.inForce() || !lit() ? Motion.NONE : Motion.FAST;
  }

  /** Decides again, and returns this motion if the level has changed. */
  private Motion move(long nowMs, Motion motion) {
    double before = decision.brightness();
    Motion needed = force(nowMs, motion);
    return needed == motion && decision.brightness() == before ? Motion.NONE : needed;
  }

  /** Decides again, and returns this motion unless waking or a drag calls for a jump. */
  private Motion force(long nowMs, Motion motion) {
    Decision last = decision;
    decision = decide(nowMs);
    automatic.shown(nowMs, decision.brightness());
    if (decision.reason() == Reason.OFF) {
      return Motion.NONE;
    }
    boolean first = nowMs < firstReadingUntilMs && automatic.brightness().isPresent();
    if (first) {
      firstReadingUntilMs = Long.MIN_VALUE;
    }
    boolean jumps =
        (first || decision.reason() == Reason.TEMPORARY)
            && motion != Motion.NONE
            && decision.brightness() != last.brightness();
    return jumps || last.reason() == Reason.OFF ? Motion.AT_ONCE : motion;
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
