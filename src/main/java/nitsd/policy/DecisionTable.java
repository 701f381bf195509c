package nitsd.policy;

import java.util.Optional;
import java.util.OptionalDouble;

/** Which source sets the brightness. It only reads the policy's state, and changes none of it. */
record DecisionTable(
    PolicySettings settings,
    ModeState modes,
    AutoBrightness automatic,
    TemporaryOverrides overrides,
    BrightnessModifiers modifiers,
    ExternalWriteTracker external) {

  /** The first source that has a brightness wins. */
  Decision decide(boolean lit) {
    if (!lit) {
      return Decision.of(Reason.OFF, 0);
    }
    Decision own = own();
    return external.over(own, automatic.ambientLux(), settings).orElse(own);
  }

  /** The rows below {@code off} and {@code external}, and then the modifiers. */
  Decision own() {
    Decision usual = usual();
    Decision chosen =
        doze(usual)
            .or(this::boost)
            .or(this::override)
            .or(this::preview)
            .or(this::paused)
            .orElse(usual);
    return modifiers.nudged(lowPower(dim(chosen)));
  }

  private Optional<Decision> doze(Decision usual) {
    if (!overrides.doze()) {
      return Optional.empty();
    }
    PolicySettings.Idle idle = settings.idle();
    boolean follows =
        idle.dozeFollowsLight()
            && (usual.reason() == Reason.AUTOMATIC || (modes.mode() == Mode.AUTO && !needsLight()));
    double dozing = follows ? usual.brightness() * idle.dozeFactor() : idle.dozeBrightness();
    return source(Reason.DOZE, Math.min(dozing, usual.brightness()));
  }

  private Optional<Decision> boost() {
    return overrides.boost() ? source(Reason.BOOST, 1) : Optional.empty();
  }

  private Optional<Decision> override() {
    Event.Hold hold = overrides.hold();
    if (hold != null && hold.belowFloor()) {
      return Optional.of(Decision.of(Reason.OVERRIDE, hold.brightness()));
    }
    return hold == null ? Optional.empty() : source(Reason.OVERRIDE, hold.brightness());
  }

  private Optional<Decision> preview() {
    Event.Temporary preview = overrides.preview();
    if (preview instanceof Event.PreviewAdjustment asked && modes.mode() == Mode.AUTO) {
      OptionalDouble adjusted = automatic.preview(asked.adjustment());
      return adjusted.isEmpty()
          ? Optional.empty()
          : source(Reason.TEMPORARY, forApp(byLight(adjusted.getAsDouble())).brightness());
    }
    return preview instanceof Event.Preview asked
        ? source(Reason.TEMPORARY, asked.brightness())
        : Optional.empty();
  }

  private Optional<Decision> paused() {
    return source(Reason.PAUSED, overrides.paused());
  }

  /** Automatic, or else manual. */
  Decision usual() {
    return forApp(base());
  }

  private Decision byLight(double brightness) {
    return modifiers.twilight(Decision.of(Reason.AUTOMATIC, brightness));
  }

  private Decision forApp(Decision base) {
    boolean asItIs = base.reason() == Reason.MANUAL || automatic.hasUserPoint();
    return asItIs ? base : modifiers.forApp(base);
  }

  /** The usual row before an application's correction. */
  Decision base() {
    OptionalDouble byLight = automatic.brightness();
    if (modes.mode() == Mode.AUTO && byLight.isPresent()) {
      return byLight(byLight.getAsDouble());
    }
    double fallback = modes.fallback();
    double manual = modes.mode() == Mode.MANUAL ? modes.manual().orElse(fallback) : fallback;
    return Decision.of(Reason.MANUAL, settings.visible(manual));
  }

  /** A pause has frozen the brightness as it was, and a hold that the user changed is theirs. */
  private Decision lowPower(Decision chosen) {
    boolean exact =
        chosen.reason() == Reason.PAUSED
            || (chosen.reason() == Reason.OVERRIDE && overrides.holdIsExact());
    return exact ? chosen : modifiers.lowPower(chosen);
  }

  private Decision dim(Decision chosen) {
    if (!overrides.dim()) {
      return chosen;
    }
    PolicySettings.Idle idle = settings.idle();
    double dimmed = Math.min(chosen.brightness() - idle.dimBy(), idle.dimTo());
    return chosen.then(Modifier.DIM, settings.lower(chosen.brightness(), dimmed));
  }

  private Optional<Decision> source(Reason reason, OptionalDouble brightness) {
    return brightness.isEmpty() ? Optional.empty() : source(reason, brightness.getAsDouble());
  }

  private Optional<Decision> source(Reason reason, double brightness) {
    return Optional.of(Decision.of(reason, settings.visible(brightness)));
  }

  /** Whether the sensor should run while the screen is lit. */
  boolean needsLight() {
    boolean rests =
        settings.resting().whenOverridden()
            ? overrides.doze() || overrides.hold() != null
            : overrides.doze() && !settings.idle().dozeFollowsLight();
    return modes.mode() == Mode.AUTO && !rests;
  }

  /** Whether no temporary state has a part in the brightness. */
  boolean isSteady() {
    Reason reason = own().reason();
    return !overrides.dim() && (reason == Reason.AUTOMATIC || reason == Reason.MANUAL);
  }

  /** The brightness that a pause would freeze. */
  double steady() {
    return overrides.paused().orElse(modifiers.nudged(modifiers.lowPower(usual())).brightness());
  }
}
