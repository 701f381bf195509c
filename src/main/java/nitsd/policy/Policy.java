package nitsd.policy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.learn.Conditions.Supply;
import nitsd.learn.LearnedSummary;
import nitsd.learn.Lesson;

/**
 * Events in, one {@link Decision} out. The daemon, {@code replay} and {@code demo} all drive this
 * object, and only {@link #handle} and {@link #tick} change it. Handlers record what happened, and
 * {@link DecisionTable} decides. Both take the time, on a clock that counts sleep, and return how
 * the screen should move. Call {@link #tick} at {@link #dueMs}.
 */
public final class Policy {
  /** A first reading later than this finds the user looking, and gets a ramp. */
  private static final long FIRST_READING_MS = 10_000;

  private final ModeState modes = new ModeState();
  private final TemporaryOverrides overrides = new TemporaryOverrides();
  private final ExternalWriteTracker external = new ExternalWriteTracker();
  private final WriteClassifier writes = new WriteClassifier();
  private final TimeWindow firstReading = new TimeWindow();
  private final long startMs;
  private final AutoBrightness automatic;
  private final BrightnessModifiers modifiers;
  private final CorrectionRouter corrections;
  private DecisionTable table;
  private Decision decision;
  private boolean screenOn = true;
  private boolean near;
  private boolean sensorCovered;

  /** A new user's policy, with the screen on. */
  public Policy(long nowMs, PolicySettings settings) {
    startMs = nowMs;
    automatic = new AutoBrightness(settings.automatic());
    modifiers = new BrightnessModifiers(settings);
    table = new DecisionTable(settings, modes, automatic, overrides, modifiers, external);
    corrections = new CorrectionRouter(table);
    firstReading.open(nowMs, FIRST_READING_MS);
    settle(nowMs);
    decision = table.decide(lit());
  }

  @CanIgnoreReturnValue
  public Transition handle(long nowMs, Event event) {
    if (event instanceof Event.Sensed sensed) {
      return sensed(nowMs, sensed);
    } else if (event instanceof Event.UserSet choice) {
      return userSet(nowMs, choice);
    } else if (event instanceof Event.UserRequest request) {
      UserRequestHandler.handle(nowMs, request, table);
    } else if (event instanceof Event.Context context) {
      context(nowMs, context);
    } else if (event instanceof Event.Temporary temporary) {
      boolean theirs = decision.reason() == Reason.EXTERNAL && !overrides.dim();
      overrides.handle(nowMs, temporary, theirs ? decision.brightness() : table.steady());
    } else if (event instanceof Event.Lifecycle lifecycle) {
      return lifecycle(nowMs, lifecycle);
    } else {
      throw new UnhandledEvent(event);
    }
    return updateIfChanged(nowMs, Transition.FAST);
  }

  /** When to call {@link #tick}; {@link Long#MAX_VALUE} while nothing is due. */
  public long dueMs() {
    long timers = Math.min(overrides.dueMs(), external.dueMs());
    return Math.min(automatic.dueMs().orElse(Long.MAX_VALUE), Math.min(timers, modifiers.dueMs()));
  }

  @CanIgnoreReturnValue
  public Transition tick(long nowMs) {
    boolean ends = overrides.dueMs() <= nowMs;
    overrides.expire(nowMs);
    if (automatic.dueMs().orElse(Long.MAX_VALUE) <= nowMs) {
      automatic.tick(nowMs);
    }
    if (external.dueMs() > nowMs) {
      return updateIfChanged(nowMs, ends ? Transition.FAST : Transition.SLOW);
    }
    external.takeSettled(table.own()).ifPresent(write -> corrections.learn(nowMs, write));
    double written = decision.brightness();
    Transition transition = updateIfChanged(nowMs, Transition.SLOW);
    return ExternalWriteTracker.same(written, decision.brightness()) ? Transition.NONE : transition;
  }

  public Decision decision() {
    return decision;
  }

  /** The accepted light; empty until there is one, and while the sensor rests. */
  public OptionalDouble ambientLux() {
    return sensing() ? automatic.ambientLux() : OptionalDouble.empty();
  }

  public PolicyStatus status() {
    Event.Hold hold = overrides.hold();
    return new PolicyStatus(
        decision,
        table.settings(),
        preferences(),
        automatic.profile(),
        automatic.adjustment(),
        ambientLux(),
        sensing() ? Optional.of(automatic.pace()) : Optional.empty(),
        automatic.sensorDropsOut(),
        screenOn && near,
        decision.reason() == Reason.OVERRIDE && hold != null && hold.belowFloor(),
        overrides.pauseEndMs(),
        external.lessonDueMs(),
        external.undimmed(),
        external.awaitsUser(),
        writes.presence(),
        modifiers.saverMode(),
        modifiers.saving(),
        overrides.dim(),
        modifiers.app());
  }

  /** The steps from the light to the automatic brightness, if there is an accepted light. */
  public Optional<AutoBrightnessExplanation> explain() {
    return sensing() ? automatic.explain() : Optional.empty();
  }

  public LearnedSummary learned() {
    return automatic.learned();
  }

  public CurvePoint curveAt(double lux) {
    return new CurvePoint(lux, automatic.configuredAt(lux), automatic.learnedAt(lux));
  }

  /**
   * The events that bring a new policy with the same settings to the present state. The filter's
   * recent readings are not among them, and a boost, a preview or another program's write begins
   * its time again.
   */
  public List<Event> snapshot(long nowMs) {
    List<Event> events = new ArrayList<>();
    events.add(modifiers.clock(nowMs));
    events.add(new Event.PanelAdded(modes.fallback(), false));
    events.add(new Event.UserLoaded(preferences(), automatic.profile()));
    events.add(new Event.Adjust(automatic.adjustment()));
    events.add(new Event.SetMode(modes.mode()));
    events.addAll(modifiers.snapshot());
    events.add(new Event.Screen(screenOn));
    events.add(
        new Event.PresenceChanged(external.awaitsUser() ? Presence.IDLE : writes.presence()));
    if (sensorCovered) {
      events.add(new Event.SensorCovered(true));
    }
    ambientLux().ifPresent(lux -> events.add(new Event.Lux(lux)));
    events.add(new Event.CorrectionInForce(automatic.userPoint()));
    if (modifiers.isNudged()) {
      double nudged = modifiers.nudged(modifiers.lowPower(table.usual())).brightness();
      events.add(new Event.UserSet(nudged, Event.Via.COMMAND));
    }
    events.addAll(overrides.snapshot(nowMs));
    if (decision.reason() == Reason.EXTERNAL) {
      events.add(new Event.ExternalWrite(decision.brightness(), OptionalDouble.empty()));
    }
    if (near) {
      events.add(new Event.Proximity(true));
    }
    return events;
  }

  private Preferences preferences() {
    return new Preferences(modes.mode(), modes.manual(), modifiers.saverMode() == SaverMode.AUTO);
  }

  private void context(long nowMs, Event.Context event) {
    if (event instanceof Event.Power power) {
      if (modifiers.changesSupply(power) && nowMs > startMs) {
        writes.powerChanged(nowMs);
        external.systemChanged(nowMs);
      }
      automatic.setSupply(nowMs, power.onBattery() ? Supply.BATTERY : Supply.MAINS);
    } else if (event instanceof Event.Clock clock) {
      automatic.setClock(nowMs, clock.wallMs(), clock.zone());
    }
    modifiers.handle(nowMs, event);
  }

  private Transition sensed(long nowMs, Event.Sensed event) {
    if (event instanceof Event.Lux sample) {
      if (sensing()) {
        automatic.sample(nowMs, sample.lux());
      }
      return updateIfChanged(nowMs, Transition.SLOW);
    } else if (event instanceof Event.ExternalWrite write) {
      return externalWrite(nowMs, write);
    } else if (event instanceof Event.SystemWrite write) {
      if (lit()) {
        external.keepWithoutLearning(write.brightness(), table.own());
      }
      return update(nowMs, Transition.NONE);
    } else if (event instanceof Event.PanelAdded panel) {
      external.forget();
      modes.panelAdded(panel.brightness());
      if (panel.hotplugged()) {
        writes.panelPlugged(nowMs);
      }
      return update(nowMs, Transition.AT_ONCE);
    } else if (event instanceof Event.PresenceChanged change) {
      writes.presence(change.presence());
      if (change.presence() == Presence.ACTIVE) {
        external.userActive(nowMs, table.settings());
      }
      return updateIfChanged(nowMs, Transition.SLOW);
    } else if (event instanceof Event.Session session) {
      writes.sessionChanged(nowMs, session.change());
      external.systemChanged(nowMs);
      return updateIfChanged(nowMs, Transition.FAST);
    } else if (event instanceof Event.Screen screen) {
      return power(nowMs, screen.on(), near);
    } else if (event instanceof Event.Proximity proximity) {
      return power(nowMs, screenOn, proximity.near());
    }
    return sensedAtMonitor(nowMs, event);
  }

  private Transition sensedAtMonitor(long nowMs, Event.Sensed event) {
    if (event instanceof Event.MonitorSet set) {
      external.forget();
      corrections.learnFromButtons(nowMs, set);
      return update(nowMs, Transition.SLOW);
    } else if (event instanceof Event.SensorCovered lid) {
      sensorCovered = lid.covered();
      return updateIfChanged(nowMs, Transition.SLOW);
    }
    throw new UnhandledEvent(event);
  }

  private Transition power(long nowMs, boolean on, boolean covered) {
    boolean wasLit = lit();
    screenOn = on;
    near = covered;
    if (wasLit && !lit()) {
      external.sleep(table.settings().floor());
    } else if (!wasLit && lit()) {
      overrides.wake();
      writes.woke(nowMs);
      firstReading.open(nowMs, FIRST_READING_MS);
    }
    return updateIfChanged(nowMs, Transition.FAST);
  }

  private Transition lifecycle(long nowMs, Event.Lifecycle event) {
    if (event instanceof Event.Configure configure) {
      PolicySettings settings = configure.settings();
      automatic.configure(nowMs, settings.automatic());
      modifiers.configure(settings);
      table = new DecisionTable(settings, modes, automatic, overrides, modifiers, external);
      corrections.configure(table);
    } else if (event instanceof Event.UserLoaded user) {
      overrides.endAll();
      external.forget();
      corrections.dropEarlyCorrection();
      modifiers.switchUser(user.preferences().saverAuto());
      automatic.use(nowMs, modifiers.wallMs(nowMs), user.profile());
      modes.restore(user.preferences(), table.settings());
    } else if (event instanceof Event.Camera camera) {
      automatic.measureWith(nowMs, camera.source());
    } else if (event instanceof Event.CorrectionInForce correction) {
      automatic.restoreUserPoint(nowMs, correction.point());
    } else if (event instanceof Event.Stop) {
      overrides.endAll();
      modifiers.stop(nowMs);
      near = false;
      return updateIfChanged(nowMs, Transition.AT_ONCE);
    } else {
      throw new UnhandledEvent(event);
    }
    return updateIfChanged(nowMs, Transition.FAST);
  }

  /** A key that finds the screen dimmed, dozing, boosted or blanked only ends that. */
  private Transition userSet(long nowMs, Event.UserSet choice) {
    boolean key = choice.via() == Event.Via.KEY || choice.via() == Event.Via.ANSWERED_KEY;
    boolean slider = choice.via() == Event.Via.SLIDER;
    boolean pastFull =
        key && decision.reason() == Reason.BOOST && choice.brightness() >= decision.brightness();
    if (!screenOn || pastFull) {
      return Transition.NONE;
    }
    boolean woke = overrides.wake() || near;
    near = false;
    external.forget();
    if (woke && key) {
      return update(nowMs, Transition.FAST);
    }
    corrections.correct(
        nowMs,
        choice.brightness(),
        key ? Lesson.Cause.KEY : slider ? Lesson.Cause.SLIDER : Lesson.Cause.COMMAND);
    firstReading.close();
    boolean shown = slider || choice.via() == Event.Via.ANSWERED_KEY;
    return update(nowMs, shown ? Transition.NONE : Transition.FAST);
  }

  private Transition externalWrite(long nowMs, Event.ExternalWrite write) {
    boolean knowsBetter = lit() && (ambientLux().isPresent() || modes.mode() == Mode.MANUAL);
    if (writes.takeAsOldLevel(nowMs) && knowsBetter) {
      return Transition.FAST;
    }
    double written = write.brightness();
    boolean justWoke = writes.justWoke(nowMs) || !lit();
    boolean undoes = external.isUndoneBy(written, justWoke);
    if (!undoes && !lit()) {
      return Transition.NONE;
    }
    if (undoes) {
      if (external.learned()) {
        corrections.retract(nowMs, written);
      }
      external.undo(nowMs, written, table.own(), ambientLux());
    } else if (!table.isSteady()) {
      external.keepWithoutLearning(written, table.own());
    } else {
      external.keep(
          nowMs, write, writes.writer(nowMs), table.own(), ambientLux(), table.settings());
    }
    update(nowMs, Transition.NONE);
    return external.inForce() || !lit() ? Transition.NONE : Transition.FAST;
  }

  /** Decides again, and returns this transition if the brightness has changed. */
  private Transition updateIfChanged(long nowMs, Transition transition) {
    double before = decision.brightness();
    Transition needed = update(nowMs, transition);
    return needed == transition && decision.brightness() == before ? Transition.NONE : needed;
  }

  /** Decides again, and returns this transition unless waking or a drag calls for a jump. */
  private Transition update(long nowMs, Transition transition) {
    Decision last = decision;
    settle(nowMs);
    decision = table.decide(lit());
    automatic.shown(nowMs, decision.brightness());
    if (decision.reason() == Reason.OFF) {
      return Transition.NONE;
    }
    boolean first = firstReading.contains(nowMs) && automatic.brightness().isPresent();
    if (first) {
      firstReading.close();
    }
    boolean jumps =
        (first || decision.reason() == Reason.TEMPORARY)
            && transition != Transition.NONE
            && decision.brightness() != last.brightness();
    return jumps || last.reason() == Reason.OFF ? Transition.AT_ONCE : transition;
  }

  /** Brings each part up to date with the others and with the time, before the table reads them. */
  private void settle(long nowMs) {
    boolean interactive = screenOn && !overrides.doze();
    boolean away = !interactive || (!sensing() && table.settings().resting().runsTimeout());
    automatic.runTimeout(nowMs, away, modes.fallback());
    if (sensing()) {
      automatic.enable(nowMs);
    } else {
      automatic.disable(nowMs);
    }
    modifiers.advance(nowMs);
    corrections.applyEarlyCorrection(nowMs, sensing());
    if (lit() && (modes.mode() == Mode.MANUAL || automatic.brightness().isPresent())) {
      modes.setFallback(table.base().brightness());
    }
    if (lit() && external.inForce()) {
      external.endIfSuperseded(table.own());
    }
  }

  private boolean lit() {
    return screenOn && !near;
  }

  private boolean sensing() {
    return lit() && !sensorCovered && table.needsLight();
  }
}
