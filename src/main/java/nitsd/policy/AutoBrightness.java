package nitsd.policy;

import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import nitsd.curve.PanelCalibration;
import nitsd.curve.UserPoint;
import nitsd.learn.Conditions;
import nitsd.learn.LearnedSummary;
import nitsd.learn.Learner;
import nitsd.learn.LearningSettings;
import nitsd.learn.Lesson;
import nitsd.learn.LuxSource;
import nitsd.learn.Profile;
import nitsd.light.AmbientChange;
import nitsd.light.AmbientLightFilter;
import nitsd.light.Deadline;
import nitsd.light.DropoutFilter;
import nitsd.light.FilterSettings;
import nitsd.light.Hysteresis;
import nitsd.light.SamplingRequest;

/**
 * The automatic brightness: the filter, the curve and what the user has taught, behind one door.
 * {@code nowMs} is on a monotonic clock that counts sleep. {@code wallMs} only dates lessons.
 */
public final class AutoBrightness {
  private enum Readings {
    AWAITED,
    NONE,
    SOME
  }

  /** A machine whose sensor has run for this long, and has never given a reading, has none. */
  private static final int NO_SENSOR_MS = 10_000;

  private final Learner learner;
  private final AmbientLightFilter light;
  private DropoutFilter dropouts;
  private OptionalLong correctionWallOffsetMs = OptionalLong.empty();
  private AutoBrightnessSettings settings;

  private final ShortTermTimeout timeout = new ShortTermTimeout();
  private long enabledMs;
  private Readings readings = Readings.AWAITED;

  private OptionalDouble ambientLux = OptionalDouble.empty();
  private OptionalDouble brightness = OptionalDouble.empty();
  private double brightenAt;
  private double darkenAt;

  /** Starts disabled, with an empty profile. */
  public AutoBrightness(AutoBrightnessSettings settings) {
    this.settings = settings;
    light = new AmbientLightFilter(settings.filter());
    dropouts = new DropoutFilter(settings.filter().dropoutMs());
    learner = new Learner(settings.curve(), settings.learning());
  }

  /** Takes new settings. The profile stays; a change of curve drops the user point. */
  public void configure(long nowMs, AutoBrightnessSettings next) {
    if (next.equals(settings)) {
      return;
    }
    learner.configure(next.curve(), next.learning());
    if (next.filter().dropoutMs() != settings.filter().dropoutMs()) {
      dropouts = new DropoutFilter(next.filter().dropoutMs());
    }
    settings = next;
    light.configure(nowMs, filterSettings());
    update(true);
  }

  /** Readings come from this source from now on. Its own lessons apply, from its first reading. */
  public void measureWith(long nowMs, LuxSource source) {
    if (source == learner.conditions().source()) {
      return;
    }
    boolean enabled = light.isEnabled();
    disable(nowMs);
    light.forget();
    dropouts = new DropoutFilter(settings.filter().dropoutMs());
    learner.setSource(source);
    readings = source == LuxSource.CAMERA ? Readings.SOME : Readings.AWAITED;
    light.configure(nowMs, filterSettings());

    if (enabled) {
      enable(nowMs);
    }
  }

  public void setClock(long nowMs, long wallMs, ZoneOffset zone) {
    learner.conditions().setClock(nowMs, wallMs, zone);
    followConditions(nowMs);
  }

  public void setSupply(long nowMs, Conditions.Supply supply) {
    learner.conditions().setSupply(supply);
    followConditions(nowMs);
  }

  private void followConditions(long nowMs) {
    learner.sensorless().reconsider(nowMs, settings.learning());
    if (!light.isKnown() || learner.model().follow(nowMs)) {
      update(true);
    }
  }

  /** The screen is on and the sensor runs. */
  public void enable(long nowMs) {
    if (!light.isEnabled()) {
      light.enable(nowMs);
      enabledMs = nowMs;
      update(true);
    }
  }

  /** The sensor rests, and there is no automatic brightness. */
  public void disable(long nowMs) {
    if (light.isEnabled()) {
      noteSilence(nowMs);
      light.disable();
      dropouts.rest();
      learner.rest(nowMs);
      update(true);
    }
  }

  /** Once the short-term timeout has run for its whole length, the last correction goes stale. */
  public void runTimeout(long nowMs, boolean running, double lastBrightness) {
    if (timeout.run(nowMs, running, settings.learning().shortTermTimeoutMs())) {
      learner.expire();
      if (learnsWithoutSensor()) {
        learner.sensorless().wake(nowMs, lastBrightness, settings.learning());
      }
      update(true);
    }
  }

  /** A reading, which holds until the next. */
  public void sample(long nowMs, double lux) {
    if (readings != Readings.SOME && Double.isFinite(lux)) {
      readings = Readings.SOME;
      learner.sensorless().release();
    }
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
    first.noLaterThan(dropouts.trustedAgainMs());
    if (light.isKnown()) {
      first.noLaterThan(learner.model().dueMs());
    }
    return first.dueMs();
  }

  public void tick(long nowMs) {
    OptionalDouble dark = dropouts.release(nowMs);
    follow(
        nowMs,
        dark.isPresent()
            ? light.sampleHeldSince(dropouts.dropMs().orElseThrow(), nowMs, dark.getAsDouble())
            : light.tick(nowMs));
    followConditions(nowMs);
  }

  /** How to read the sensor. Any other call may change it; until then it is the same object. */
  public SamplingRequest pace() {
    // The end of a dropout is a reading in the quiet band, and must not be left out.
    return dropouts.dueMs().isPresent()
        ? SamplingRequest.every(settings.filter().sampleMs())
        : light.pace();
  }

  /** What the screen really shows, as some of its light reaches the sensor. */
  public void shown(long nowMs, double actual) {
    light.shown(nowMs, actual);
  }

  /**
   * The user changed the brightness from {@code before}, in the present light.
   *
   * @return false if it was ignored, as a light sensor has not given an ambient lux yet
   */
  public boolean correct(
      long nowMs, long wallMs, double before, double chosen, Lesson.Cause cause) {
    noteSilence(nowMs);
    if (light.isKnown()) {
      if (learner.conditions().source() == LuxSource.CAMERA) {
        light.chosenBeforeMeasuring(nowMs);
      } else if (settings.learning().lasting()) {
        light.chosen(nowMs);
      }
      correctionWallOffsetMs = OptionalLong.of(wallMs - nowMs);
      UserPoint choice = new UserPoint(light.lux(), chosen);
      learner.correct(nowMs, wallMs, choice, brightness.orElse(before), cause);
    } else if (light.isEnabled() && learnsWithoutSensor()) {
      learner.sensorless().correct(nowMs, wallMs, before, chosen, cause);
    } else {
      return false;
    }
    update(true);
    return true;
  }

  private void noteSilence(long nowMs) {
    if (readings == Readings.AWAITED && light.isEnabled() && nowMs - enabledMs >= NO_SENSOR_MS) {
      readings = Readings.NONE;
    }
  }

  private boolean learnsWithoutSensor() {
    LearningSettings learning = settings.learning();
    return readings == Readings.NONE && learning.lasting() && learning.withoutSensor();
  }

  /** Takes back the last lesson if it was another program's write, which has now been undone. */
  public void retract(long nowMs) {
    learner.retract(nowMs);
    update(true);
  }

  /** Takes back the last correction. One before it in the same sitting holds again. */
  public void forgetLast(long nowMs, long wallMs) {
    learner.forgetLast(nowMs, wallMs);
    update(true);
  }

  /** Learns a point on the curve, whatever the present light. */
  public void teach(long nowMs, long wallMs, UserPoint point, Lesson.Cause cause) {
    learner.teach(nowMs, wallMs, point, cause);
    update(true);
  }

  /** Sets the gamma adjustment, from -1 to 1. */
  public void adjust(double value) {
    double before = adjustment();
    learner.adjust(Math.max(-1, Math.min(1, value)));
    if (adjustment() != before) {
      update(true);
    }
  }

  public double adjustment() {
    return learner.model().adjustment();
  }

  /** Switches to another profile and its adjustment, and drops the old one's user point. */
  public void use(long nowMs, long wallMs, Profile profile) {
    learner.use(nowMs, wallMs, profile);
    timeout.restart(nowMs);
    update(true);
  }

  /** What has been learned. The same object until there is more. */
  public Profile profile() {
    return learner.profile();
  }

  public LearnedSummary learned() {
    return learner.summary(learnsWithoutSensor());
  }

  public OptionalDouble ambientLux() {
    return ambientLux;
  }

  /** The automatic brightness, which there is with an ambient lux, or else by a daily routine. */
  public OptionalDouble brightness() {
    return brightness;
  }

  /** Whether the last correction is still in force. */
  public boolean hasUserPoint() {
    return learner.model().userPoint() != null || learner.sensorless().isCorrected();
  }

  /** The last correction, while it is in force. */
  public Optional<UserPoint> userPoint() {
    return Optional.ofNullable(learner.model().userPoint());
  }

  /** Puts a correction in force, or ends the one that is, with no lesson. */
  public void restoreUserPoint(long nowMs, Optional<UserPoint> point) {
    learner.restoreUserPoint(nowMs, point);
    update(true);
  }

  /** The brightness for a lux with nothing learned or adjusted. */
  public double configuredAt(double lux) {
    return panel().clamp(learner.curve().brightnessAt(lux));
  }

  /** The brightness that the screen would get at a lux now. */
  public double learnedAt(double lux) {
    return panel().clamp(learner.model().brightnessAt(lux));
  }

  /** The automatic brightness that an adjustment would give, if there is an ambient lux. */
  public OptionalDouble preview(double adjustment) {
    return ambientLux.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(panel().clamp(learner.model().previewAt(light.lux(), adjustment)));
  }

  /** The steps from the light to the brightness, if there is an ambient lux. */
  public Optional<AutoBrightnessExplanation> explain() {
    if (ambientLux.isEmpty()) {
      return Optional.empty();
    }
    double lux = light.lux();
    return Optional.of(
        new AutoBrightnessExplanation(
            lux,
            configuredAt(lux),
            panel().clamp(learner.model().withoutHabitsAt(lux)),
            panel().clamp(learner.model().lastingAt(lux, 0)),
            panel().clamp(learner.model().lastingAt(lux, learner.model().adjustment())),
            brightness.getAsDouble(),
            hasUserPoint(),
            settings.learning().lasting() ? learner.corrections().size() : 0,
            light.triggers()));
  }

  private FilterSettings filterSettings() {
    FilterSettings filter = settings.filter();
    return learner.conditions().source() == LuxSource.CAMERA ? filter.forLoneReadings() : filter;
  }

  private PanelCalibration panel() {
    return settings.curve().panel();
  }

  private void follow(long nowMs, AmbientChange change) {
    if (change == AmbientChange.CAUGHT_UP
        && learner.relocate(nowMs, light.lux(), light.sinceMs())) {
      update(true);
    } else if (change != AmbientChange.NONE) {
      learner.model().accept(nowMs, light.lux(), change != AmbientChange.GRADUAL);
      update(false);
    }
  }

  /** Maps the ambient lux. Unless the user {@code asked}, hysteresis may keep the old result. */
  private void update(boolean asked) {

    if (!light.isKnown()) {
      ambientLux = OptionalDouble.empty();
      OptionalDouble routine = learner.sensorless().brightness();
      brightness =
          light.isEnabled() && routine.isPresent()
              ? OptionalDouble.of(panel().clamp(routine.getAsDouble()))
              : OptionalDouble.empty();
      return;
    }
    ambientLux = OptionalDouble.of(light.lux());
    double target = learnedAt(light.lux());
    if (brightness.isPresent()
        && (Math.abs(target - brightness.getAsDouble()) <= settings.leastChange()
            || (!asked && target > darkenAt && target < brightenAt))) {
      return;
    }
    brightness = OptionalDouble.of(target);
    Hysteresis hysteresis = settings.brightnessHysteresis();
    brightenAt = panel().clamp(hysteresis.brightenThreshold(target));
    darkenAt = panel().clamp(hysteresis.darkenThreshold(target));
  }
}
