package nitsd.policy;

import java.util.Optional;
import nitsd.curve.UserPoint;
import nitsd.learn.Lesson;
import org.jspecify.annotations.Nullable;

/** Gives a brightness that the user chose to the row of the decision table that should keep it. */
final class CorrectionRouter {
  private static final long EARLY_MS = 30_000;

  /** A correction made before the first reading of the light. */
  private record Early(long atMs, double brightness, Lesson.Cause cause) {}

  private final ModeState modes;
  private final AutoBrightness automatic;
  private final TemporaryOverrides overrides;
  private final BrightnessModifiers modifiers;
  private DecisionTable table;
  private @Nullable Early early;

  /** Whether the latest correction went to the learner. */
  private boolean taught;

  CorrectionRouter(DecisionTable table) {
    this.table = table;
    modes = table.modes();
    automatic = table.automatic();
    overrides = table.overrides();
    modifiers = table.modifiers();
  }

  void configure(DecisionTable withNewSettings) {
    table = withNewSettings;
  }

  /** It goes to a hold or a pause, else to a nudge, else to manual mode or the learner. */
  void correct(long nowMs, double brightness, Lesson.Cause cause) {
    taught = false;
    if (overrides.applyToHoldOrPause(brightness)) {
      return;
    }
    double visible = table.settings().visible(brightness);
    if (modifiers.blocksLearning(table.usual())) {
      modifiers.nudge(modifiers.lowPower(table.usual()), visible);
      return;
    }
    double before = modes.fallback();
    modes.setFallback(brightness);
    if (modes.mode() == Mode.MANUAL) {
      modes.setManual(visible);
      return;
    }
    if (automatic.ambientLux().isEmpty()) {
      early = new Early(nowMs, brightness, cause);
    }
    long wallMs = modifiers.wallMs(nowMs);
    taught =
        automatic.correct(
            nowMs, wallMs, modifiers.byDay(before), modifiers.byDay(brightness), cause);
  }

  /** A correction made just before the first reading is for that light. Android ignores it. */
  void applyEarlyCorrection(long nowMs, boolean sensing) {
    Early waiting = early;
    if (waiting != null && (!sensing || automatic.ambientLux().isPresent())) {
      early = null;
      if (sensing
          && nowMs - waiting.atMs() <= EARLY_MS
          && table.settings().automatic().learning().lasting()) {
        correct(nowMs, waiting.brightness(), waiting.cause());
      }
    }
  }

  void dropEarlyCorrection() {
    early = null;
  }

  /** A slider's write has settled. It belongs to the light in which it was made. */
  void learn(long nowMs, ExternalWriteTracker.SettledWrite write) {
    if (write.lux().isEmpty()
        || write.lux().equals(automatic.ambientLux())
        || modifiers.blocksLearning(table.usual())) {
      correct(nowMs, write.brightness(), Lesson.Cause.SLIDER);
    } else {
      double byDay = modifiers.byDay(write.brightness());
      double lux = write.lux().getAsDouble();
      automatic.teach(
          nowMs, modifiers.wallMs(nowMs), new UserPoint(lux, byDay), Lesson.Cause.SLIDER);
      taught = true;
    }
  }

  /** The choice then holds as a key press in that light would have, and fades as that does. */
  void learnFromButtons(long nowMs, Event.MonitorSet set) {
    learn(nowMs, new ExternalWriteTracker.SettledWrite(set.brightness(), set.lux()));
    if (taught && set.lux().isPresent()) {
      UserPoint point = new UserPoint(set.lux().getAsDouble(), modifiers.byDay(set.brightness()));
      automatic.restoreUserPoint(nowMs, Optional.of(point));
    }
  }

  /** Takes back a slider's write that turned out to be a dimmer's. */
  void retract(long nowMs, double restored) {
    if (taught) {
      automatic.retract(nowMs);
    } else if (modifiers.blocksLearning(table.usual())) {
      modifiers.endNudge();
    } else if (modes.mode() == Mode.MANUAL) {
      modes.setManual(table.settings().visible(restored));
    }
    taught = false;
  }
}
