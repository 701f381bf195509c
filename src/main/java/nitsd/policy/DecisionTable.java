package nitsd.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.learn.Lesson;
import org.jspecify.annotations.Nullable;

/** The decision table of a lit screen, and the row that a user's choice goes to. */
final class DecisionTable {
  private static final long EARLY_MS = 30_000;

  private record Early(long atMs, double brightness, Lesson.Cause cause) {}

  private final AutoBrightness automatic;
  private final TemporaryOverrides temporaries;
  private final BrightnessModifiers shades;
  private PolicySettings settings;
  private Mode mode = Mode.AUTO;
  private OptionalDouble manual = OptionalDouble.empty();

  /** The latest automatic or manual level. It stands in while the light is unknown. */
  private double last = 0.5;

  /** Whether the latest choice went to the learner. */
  private boolean taught;

  private boolean hadPanel;
  private @Nullable Early early;

  DecisionTable(
      PolicySettings settings,
      AutoBrightness automatic,
      TemporaryOverrides temporaries,
      BrightnessModifiers shades) {
    this.settings = settings;
    this.automatic = automatic;
    this.temporaries = temporaries;
    this.shades = shades;
  }

  /** The first source with a level wins; the modifiers then lower it. */
  Decision decide() {
    Decision usual = usual();
    Decision chosen =
        doze(usual)
            .or(this::boost)
            .or(this::override)
            .or(this::preview)
            .or(this::paused)
            .orElse(usual);
    return shades.nudged(lowPower(dim(chosen)));
  }

  private Optional<Decision> doze(Decision usual) {
    if (!temporaries.doze()) {
      return Optional.empty();
    }
    PolicySettings.Idle idle = settings.idle();
    boolean follows = idle.dozeFollowsLight() && usual.reason() == Reason.AUTOMATIC;
    double level = follows ? usual.brightness() * idle.dozeFactor() : idle.dozeBrightness();
    return source(Reason.DOZE, Math.min(level, usual.brightness()));
  }

  private Optional<Decision> boost() {
    return temporaries.boost() ? source(Reason.BOOST, 1) : Optional.empty();
  }

  private Optional<Decision> override() {
    Event.Hold hold = temporaries.hold();
    if (hold != null && hold.belowFloor()) {
      return Optional.of(Decision.of(Reason.OVERRIDE, hold.brightness()));
    }
    return hold == null ? Optional.empty() : source(Reason.OVERRIDE, hold.brightness());
  }

  private Optional<Decision> preview() {
    return source(Reason.TEMPORARY, temporaries.preview());
  }

  private Optional<Decision> paused() {
    return source(Reason.PAUSED, temporaries.paused());
  }

  /** Automatic, or else manual. */
  private Decision usual() {
    OptionalDouble level = mode == Mode.AUTO ? automatic.brightness() : manual;
    if (mode == Mode.MANUAL || level.isEmpty()) {
      last = level.orElse(last);
      return Decision.of(Reason.MANUAL, settings.visible(last));
    }
    Decision now = shades.twilight(Decision.of(Reason.AUTOMATIC, level.getAsDouble()));
    last = now.brightness();
    return automatic.hasUserPoint() ? now : shades.forApp(now);
  }

  /** A pause has frozen the level as it was, and a hold that the user changed is theirs. */
  private Decision lowPower(Decision level) {
    boolean exact =
        level.reason() == Reason.PAUSED
            || (level.reason() == Reason.OVERRIDE && temporaries.holdIsExact());
    return exact ? level : shades.lowPower(level);
  }

  private Decision dim(Decision level) {
    if (!temporaries.dim()) {
      return level;
    }
    PolicySettings.Idle idle = settings.idle();
    double dimmed = Math.min(level.brightness() - idle.dimBy(), idle.dimTo());
    return level.then(Modifier.DIM, settings.lower(level.brightness(), dimmed));
  }

  private Optional<Decision> source(Reason reason, OptionalDouble brightness) {
    return brightness.isEmpty() ? Optional.empty() : source(reason, brightness.getAsDouble());
  }

  private Optional<Decision> source(Reason reason, double brightness) {
    return Optional.of(Decision.of(reason, settings.visible(brightness)));
  }

  /** The choice goes to a hold or a pause, else to a nudge, else to manual mode or the learner. */
  void choose(long nowMs, double brightness, Lesson.Cause cause) {
    taught = false;
    if (temporaries.absorb(brightness)) {
      return;
    }
    if (shades.shade(usual())) {
      shades.nudge(shades.lowPower(usual()), settings.visible(brightness));
      return;
    }
    last = brightness;
    if (mode == Mode.MANUAL) {
      manual = OptionalDouble.of(settings.visible(brightness));
    } else if (automatic.brightness().isEmpty()) {
      early = new Early(nowMs, brightness, cause);
    } else {
      taught = automatic.correct(nowMs, shades.wallMs(nowMs), shades.byDay(brightness), cause);
    }
  }

  /**
   * A choice made just before the first reading is for that reading's light. Android ignores it.
   */
  void catchUp(long nowMs, boolean sensing) {
    Early choice = early;
    if (choice != null && (!sensing || automatic.brightness().isPresent())) {
      early = null;
      if (sensing
          && nowMs - choice.atMs() <= EARLY_MS
          && settings.automatic().learning().lasting()) {
        choose(nowMs, choice.brightness(), choice.cause());
      }
    }
  }

  /** A slider's level has stood. It belongs to the light in which it was written. */
  void learn(long nowMs, ExternalWriteTracker.Stood stood) {
    double brightness = stood.brightness();
    if (stood.lux().isEmpty()
        || stood.lux().equals(automatic.ambientLux())
        || shades.shade(usual())) {
      choose(nowMs, brightness, Lesson.Cause.SLIDER);
    } else {
      double lux = stood.lux().getAsDouble();
      double byDay = shades.byDay(brightness);
      automatic.teach(shades.wallMs(nowMs), lux, byDay, Lesson.Cause.SLIDER);
      taught = true;
    }
  }

  /** Takes back a slider's level that turned out to be a dimmer's. */
  void retract(long nowMs, double restored) {
    if (taught) {
      automatic.retract(nowMs);
    } else if (shades.shade(usual())) {
      shades.endNudge();
    } else if (mode == Mode.MANUAL) {
      manual = OptionalDouble.of(settings.visible(restored));
    }
    taught = false;
  }

  /** Whether no temporary state has a part in the level. */
  boolean isSteady() {
    Reason reason = decide().reason();
    return !temporaries.dim() && (reason == Reason.AUTOMATIC || reason == Reason.MANUAL);
  }

  /** The level that a pause would freeze. */
  double steady() {
    return temporaries.paused().orElse(shades.nudged(shades.lowPower(usual())).brightness());
  }

  void switchTo(Mode next) {
    if (next != mode) {
      shades.endNudge();
    }
    if (next == Mode.MANUAL && manual.isEmpty()) {
      manual = OptionalDouble.of(settings.visible(last));
    }
    mode = next;
  }

  void restore(Preferences preferences) {
    early = null;
    manual = preferences.manualBrightness();
    switchTo(preferences.mode());
  }

  /** A panel that returns gets the level from before, not the one that it came back with. */
  void found(double brightness) {
    last = hadPanel ? last : brightness;
    hadPanel = true;
  }

  void configure(PolicySettings next) {
    settings = next;
  }

  Mode mode() {
    return mode;
  }

  OptionalDouble manual() {
    return manual;
  }
}
