package nitsd.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import nitsd.curve.Curve;
import nitsd.curve.PanelCalibration;
import nitsd.curve.UserPoint;
import nitsd.learn.Conditions;
import nitsd.learn.Lesson;
import nitsd.learn.LessonRecorder;
import nitsd.learn.LuxSource;
import nitsd.learn.Profile;
import nitsd.learn.UserModel;
import nitsd.light.AmbientChange;
import nitsd.light.AmbientLightFilter;
import nitsd.light.Deadline;
import nitsd.light.DropoutFilter;
import nitsd.light.FilterSettings;
import nitsd.light.Hysteresis;
import nitsd.light.SamplingRequest;
import org.jspecify.annotations.Nullable;

/**
 * The automatic brightness: the filter, the curve and what the user has taught, behind one door.
 * {@code nowMs} is on a monotonic clock that counts sleep. {@code wallMs} only dates lessons.
 */
public final class AutoBrightness {
  private final LessonRecorder tracker = new LessonRecorder();
  private final AmbientLightFilter light;
  private DropoutFilter dropouts;
  private OptionalLong correctionWallOffsetMs = OptionalLong.empty();
  private AutoBrightnessSettings settings;
  private UserModel memory;
  private Conditions conditions = Conditions.UNKNOWN;
  private final ShortTermTimeout timeout = new ShortTermTimeout();
  private @Nullable UserPoint beforeSlider;
  private double adjustmentBeforeSlider;

  private OptionalDouble ambientLux = OptionalDouble.empty();
  private OptionalDouble brightness = OptionalDouble.empty();
  private double brightenAt;
  private double darkenAt;

  /** Starts disabled, with an empty profile. */
  public AutoBrightness(AutoBrightnessSettings settings) {
    this.settings = settings;
    light = new AmbientLightFilter(settings.filter());
    dropouts = new DropoutFilter(settings.filter().dropoutMs());
    memory = UserModel.of(settings.curve(), settings.learning(), tracker, conditions.source());
  }

  /** Takes new settings. The profile stays; a change of curve drops the user point. */
  public void configure(long nowMs, AutoBrightnessSettings next) {
    if (next.equals(settings)) {
      return;
    }
    if (!profile().curveOr(next.curve()).equals(curve())
        || next.learning().lasting() != settings.learning().lasting()) {

      memory =
          UserModel.of(
              profile().curveOr(next.curve()), next.learning(), tracker, conditions.source());
      memory.adjust(profile().adjustment());
    }
    if (next.filter().dropoutMs() != settings.filter().dropoutMs()) {
      dropouts = new DropoutFilter(next.filter().dropoutMs());
    }
    settings = next;
    light.configure(nowMs, filterSettings());
    update(true);
  }

  /** Readings come from this source from now on. Its own lessons apply, from its first reading. */
  public void measureWith(long nowMs, LuxSource source) {
    if (source == conditions.source()) {
      return;
    }
    boolean enabled = light.isEnabled();
    disable(nowMs);
    light.forget();
    dropouts = new DropoutFilter(settings.filter().dropoutMs());
    conditions = conditions.withSource(source);
    light.configure(nowMs, filterSettings());
    beforeSlider = null;
    memory = UserModel.of(curve(), settings.learning(), tracker, source);
    memory.adjust(storedAdjustment());
    if (enabled) {
      enable(nowMs);
    }
  }

  /** The screen is on and the sensor runs. */
  public void enable(long nowMs) {
    if (!light.isEnabled()) {
      light.enable(nowMs);
      update(true);
    }
  }

  /** The sensor rests, and there is no automatic brightness. */
  public void disable(long nowMs) {
    if (light.isEnabled()) {
      light.disable();
      dropouts.rest();
      memory.rest(nowMs);
      tracker.endBurst();
      update(true);
    }
  }

  /** Once the short-term timeout has run for its whole length, the last correction goes stale. */
  public void runTimeout(long nowMs, boolean running) {
    if (timeout.run(nowMs, running, settings.learning().shortTermTimeoutMs())) {
      memory.expire();
      beforeSlider = null;
      update(true);
    }
  }

  /** A reading, which holds until the next. */
  public void sample(long nowMs, double lux) {
    boolean wasKnown = dropouts.dropsOut();
    if (light.isEnabled() && Double.isFinite(lux) && dropouts.sample(nowMs, lux)) {
      follow(nowMs, light.sample(nowMs, lux));
    }
    if (dropouts.dropsOut() && !wasKnown && correctionWallOffsetMs.isPresent()) {
      forgetCorrectionsOfDropouts(nowMs, correctionWallOffsetMs.getAsLong());
    }
  }

  /** The first dropouts darkened the screen, and the user may have answered that with a key. */
  private void forgetCorrectionsOfDropouts(long nowMs, long wallOffsetMs) {
    long sinceWallMs = dropouts.firstDropoutMs() + wallOffsetMs;
    while (profile()
        .lastCorrection()
        .filter(last -> last.wallMs() >= sinceWallMs && dropouts.isDropped(last.lux()))
        .filter(last -> last.cause() != Lesson.Cause.CURVE)
        .isPresent()) {
      forgetLast(nowMs, nowMs + wallOffsetMs);
    }
  }

  /** Whether the sensor keeps falling to about 0 and coming back, which is then ignored. */
  public boolean sensorDropsOut() {
    return dropouts.dropsOut();
  }

  /** When to call {@link #tick}. Any other call may change it. */
  public OptionalLong dueMs() {
    Deadline first = new Deadline();
    first.noLaterThan(light.dueMs());
    first.noLaterThan(dropouts.dueMs());
    return first.dueMs();
  }

  public void tick(long nowMs) {
    OptionalDouble dark = dropouts.release(nowMs);
    follow(
        nowMs,
        dark.isPresent()
            ? light.sampleHeldSince(dropouts.dropMs().orElseThrow(), nowMs, dark.getAsDouble())
            : light.tick(nowMs));
  }

  /** How to read the sensor. Any other call may change it; until then it is the same object. */
  public SamplingRequest pace() {
    // The end of a dropout is a reading in the quiet band, and must not be left out.
    return dropouts.dueMs().isPresent()
        ? SamplingRequest.every(settings.filter().sampleMs())
        : light.pace();
  }

  /** What the screen really shows, as some of its light reaches the sensor. */
  public void shown(long nowMs, double level) {
    light.shown(nowMs, level);
  }

  /**
   * The user chose a brightness for the present light.
   *
   * @return false if it was ignored, as there is no ambient lux
   */
  public boolean correct(long nowMs, long wallMs, double level, Lesson.Cause cause) {
    if (brightness.isEmpty()) {
      return false;
    }
    if (conditions.source() == LuxSource.CAMERA) {
      light.chosenBeforeMeasuring(nowMs);
    } else if (settings.learning().lasting()) {
      light.chosen(nowMs);
    }
    correctionWallOffsetMs = OptionalLong.of(wallMs - nowMs);
    adjustmentBeforeSlider = hasUserPoint() ? profile().adjustment() : memory.adjustment();
    beforeSlider = cause == Lesson.Cause.SLIDER ? memory.userPoint() : null;
    double before = brightness.getAsDouble();
    boolean sameSitting = hasUserPoint();
    tracker.correct(
        nowMs,
        new Lesson(
            wallMs, light.lux(), conditions, before, level, ownAdjustment(), cause, sameSitting));
    memory.choose(nowMs, light.lux(), level);
    update(true);
    return true;
  }

  /** Takes back the last lesson if it was another program's write, which has now been undone. */
  public void retract(long nowMs) {
    Lesson last = profile().lastCorrection().orElse(null);
    if (last != null && last.cause() == Lesson.Cause.SLIDER) {
      tracker.use(profile().withoutLastCorrection());
      memory.release();
      memory.adjust(
          settings.learning().lasting() ? profile().adjustment() : adjustmentBeforeSlider);
      if (beforeSlider != null) {
        memory.choose(nowMs, beforeSlider.lux(), beforeSlider.brightness());
      }
      beforeSlider = null;
      update(true);
    }
  }

  /** Takes back the last correction. One before it in the same sitting holds again. */
  public void forgetLast(long nowMs, long wallMs) {
    Lesson last = profile().lastCorrection().orElse(null);
    if (last != null) {
      boolean resumes = last.sameSitting() && hasUserPoint();
      use(nowMs, wallMs, profile().withoutLastCorrection());
      if (!resumes) {
        memory.release();
        update(true);
      }
    }
  }

  /** Learns a point on the curve, whatever the present light. */
  public void teach(long wallMs, double lux, double level, Lesson.Cause cause) {
    adjustmentBeforeSlider = hasUserPoint() ? profile().adjustment() : memory.adjustment();
    beforeSlider = null;
    tracker.add(
        new Lesson(wallMs, lux, conditions, learnedAt(lux), level, ownAdjustment(), cause, false));
    memory.teach(lux, level);
    update(true);
  }

  /** Android infers an adjustment from each correction, which is then no choice of the user's. */
  private double ownAdjustment() {
    return settings.learning().lasting() ? memory.adjustment() : 0;
  }

  /** Sets the gamma adjustment, from -1 to 1. */
  public void adjust(double value) {
    double adjustment = Math.max(-1, Math.min(1, value));
    tracker.use(
        profile().withAdjustment(adjustment).withInferredAdjustment(OptionalDouble.empty()));
    if (adjustment != memory.adjustment()) {
      memory.adjust(adjustment);
      update(true);
    }
  }

  public double adjustment() {
    return memory.adjustment();
  }

  /** Switches to another profile and its adjustment, and drops the old one's user point. */
  public void use(long nowMs, long wallMs, Profile profile) {
    boolean otherCurve = !profile.curve().equals(profile().curve());
    tracker.use(profile);
    if (otherCurve) {
      memory = UserModel.of(curve(), settings.learning(), tracker, conditions.source());
    }
    beforeSlider = null;
    memory.release();
    memory.adjust(storedAdjustment());
    memory.resume(nowMs, wallMs);
    timeout.restart(nowMs);
    update(true);
  }

  /** What has been learned. The same object until there is more. */
  public Profile profile() {
    return tracker.profile();
  }

  public OptionalDouble ambientLux() {
    return ambientLux;
  }

  /** The automatic brightness, which there is whenever there is an ambient lux. */
  public OptionalDouble brightness() {
    return brightness;
  }

  /** Whether the last correction is still in force. */
  public boolean hasUserPoint() {
    return memory.userPoint() != null;
  }

  /** The last correction, while it is in force. */
  public Optional<UserPoint> userPoint() {
    return Optional.ofNullable(memory.userPoint());
  }

  /** Puts a correction in force, or ends the one that is, with no lesson. */
  public void restoreUserPoint(long nowMs, Optional<UserPoint> point) {
    if (point.isPresent()) {
      memory.choose(nowMs, point.get().lux(), point.get().brightness());
    } else if (hasUserPoint()) {
      memory.release();
    }
    update(true);
  }

  /** The brightness for a lux with nothing learned or adjusted. */
  public double configuredAt(double lux) {
    return panel().clamp(curve().brightnessAt(lux));
  }

  /** The brightness that the screen would get at a lux now. */
  public double learnedAt(double lux) {
    return panel().clamp(memory.brightnessAt(lux));
  }

  /** The automatic brightness that an adjustment would give, if there is an ambient lux. */
  public OptionalDouble preview(double adjustment) {
    return brightness.isEmpty()
        ? brightness
        : OptionalDouble.of(panel().clamp(memory.previewAt(light.lux(), adjustment)));
  }

  /** The steps from the light to the brightness, if there is an ambient lux. */
  public Optional<AutoBrightnessExplanation> explain() {
    if (brightness.isEmpty()) {
      return Optional.empty();
    }
    double lux = light.lux();
    return Optional.of(
        new AutoBrightnessExplanation(
            lux,
            configuredAt(lux),
            panel().clamp(memory.lastingAt(lux, 0)),
            panel().clamp(memory.lastingAt(lux, memory.adjustment())),
            brightness.getAsDouble(),
            hasUserPoint(),
            settings.learning().lasting() ? profile().corrections().size() : 0,
            light.triggers()));
  }

  private FilterSettings filterSettings() {
    FilterSettings filter = settings.filter();
    return conditions.source() == LuxSource.CAMERA ? filter.forLoneReadings() : filter;
  }

  private double storedAdjustment() {
    double own = profile().adjustment();
    return settings.learning().lasting() ? own : profile().inferredAdjustment().orElse(own);
  }

  private Curve curve() {
    return profile().curveOr(settings.curve());
  }

  private PanelCalibration panel() {
    return settings.curve().panel();
  }

  private void follow(long nowMs, AmbientChange change) {
    UserPoint chosen = change == AmbientChange.CAUGHT_UP ? memory.userPoint() : null;
    if (chosen != null) {
      tracker.relocate(light.lux(), light.sinceMs());
      memory.choose(nowMs, light.lux(), chosen.brightness());
      update(true);
    } else if (change != AmbientChange.NONE) {
      memory.accept(nowMs, light.lux(), change != AmbientChange.GRADUAL);
      update(false);
    }
  }

  /** Maps the ambient lux. Unless the user {@code asked}, hysteresis may keep the old result. */
  private void update(boolean asked) {
    tracker.infer(memory.adjustment());
    if (!light.isKnown()) {
      ambientLux = OptionalDouble.empty();
      brightness = OptionalDouble.empty();
      return;
    }
    ambientLux = OptionalDouble.of(light.lux());
    double level = learnedAt(light.lux());
    if (brightness.isPresent()
        && (Math.abs(level - brightness.getAsDouble()) <= settings.leastChange()
            || (!asked && level > darkenAt && level < brightenAt))) {
      return;
    }
    brightness = OptionalDouble.of(level);
    Hysteresis hysteresis = settings.brightnessHysteresis();
    brightenAt = panel().clamp(hysteresis.brightenThreshold(level));
    darkenAt = panel().clamp(hysteresis.darkenThreshold(level));
  }
}
