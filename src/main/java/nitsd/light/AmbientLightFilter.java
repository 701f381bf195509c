package nitsd.light;

import java.util.List;
import java.util.OptionalLong;

/**
 * The filter: samples in, an ambient lux out. Call {@link #tick} at {@link #dueMs}, which may
 * change with every call. Times are on a monotonic clock.
 */
public final class AmbientLightFilter {
  private static final int FAST_MEAN_MS = 2000;

  /** A small change's wait is counted within a window this much longer, so it may have breaks. */
  private static final double WINDOW = 1.5;

  private final Samples samples = new Samples();
  private final DriftDetector drift = new DriftDetector();
  private final ScreenFeedback glow = new ScreenFeedback();
  private final FluctuationDetector fluctuation = new FluctuationDetector();
  private final SamplingScheduler scheduler = new SamplingScheduler();
  private final LastCorrection correction = new LastCorrection();
  private final RecentSteps steps = new RecentSteps();
  private final Deadline timer = new Deadline();
  private FilterSettings settings;
  private HysteresisBands thresholds;
  private boolean enabled;
  private long enabledMs;
  private boolean known;
  private double lux;
  private long sinceMs;

  /** A filter whose sensor is at rest. */
  public AmbientLightFilter(FilterSettings settings) {
    this.settings = settings;
    thresholds = HysteresisBands.around(0, settings, glow, fluctuation, steps, false);
  }

  /** Takes new settings and keeps the ambient lux. */
  public void configure(long nowMs, FilterSettings newSettings) {
    settings = newSettings;
    accept(nowMs, lux);
    if (!samples.isEmpty()) {
      timer.noLaterThan(nowMs);
    }
  }

  public void enable(long nowMs) {
    enabled = true;
    enabledMs = nowMs;
    drift.sample(nowMs, lux);
    drift.restart(nowMs, lux);
  }

  public void disable() {
    enabled = false;
    known &= !settings.resetAfterWarmUp();
    samples.clear();
    correction.rest();
    steps.clear();
    fluctuation.clear();
    setThresholds();
    timer.clear();
  }

  /** Drops the ambient lux of a disabled filter, even where the settings would keep it. */
  public void forget() {
    known = false;
  }

  public boolean isEnabled() {
    return enabled;
  }

  /** Whether there is an ambient lux. */
  public boolean isKnown() {
    return enabled && known;
  }

  public double lux() {
    return lux;
  }

  /** When the light of the last step began. */
  public long sinceMs() {
    return sinceMs;
  }

  public OptionalLong dueMs() {
    return timer.dueMs();
  }

  /** What the light must do to move the ambient lux, the largest change first. */
  public List<Trigger> triggers() {
    return thresholds.inUse(settings);
  }

  /** Takes a reading. One that is no number, or comes while the sensor rests, is no sample. */
  public AmbientChange sample(long nowMs, double reading) {
    if (!enabled || !Double.isFinite(reading)) {
      return AmbientChange.NONE;
    }
    note(nowMs, nowMs, reading);
    return tick(nowMs);
  }

  /**
   * Takes a reading that was held back, to see whether it would last. As it has, it need not prove
   * that again, however restless the light is.
   */
  public AmbientChange sampleHeldSince(long heldMs, long nowMs, double reading) {
    note(heldMs, nowMs, reading);
    double before = lux;
    boolean stepped = known && fire(nowMs, thresholds.least());
    if (stepped) {
      noteStep(nowMs, before);
    }
    AmbientChange change = tick(nowMs);
    return stepped ? AmbientChange.SUDDEN : change;
  }

  private void note(long readMs, long nowMs, double reading) {
    samples.add(readMs, reading);
    if (settings.driftAfterMs() > 0) {
      drift.sample(nowMs, reading);
    }
    if (fluctuation.sample(nowMs, reading)) {
      setThresholds();
    }
    if (thresholds.small().side(reading) != 0) {
      steps.sample(nowMs, reading);
    }
  }

  /** Notes what the screen shows, as some of that reaches the sensor. */
  public void shown(long nowMs, double brightness) {
    if (settings.glowLux() > 0) {
      if (glow.show(nowMs, brightness)) {
        setThresholds();
      }
      if (isKnown() && !samples.isEmpty()) {
        timer.noLaterThan(glow.dueMs());
      }
    }
  }

  /**
   * Notes that the user has judged the screen in the light of this moment, which may not have been
   * accepted yet. The ambient lux catches up with it now, or else as soon as it has proved to last.
   */
  public void chosen(long nowMs) {
    if (samples.isEmpty()) {
      return;
    }
    Trigger least = thresholds.least();
    if (correction.afterHandsOff(nowMs) == nowMs) {
      if (least.side(samples.newest()) == 0) {
        correction.awaitReading(nowMs, least);
        lux = Math.max(0, samples.newest());
        sinceMs = nowMs;
      } else {
        fire(nowMs, least);
      }
    }
    hold(nowMs);
  }

  /** The same where the source measures again after each correction, as a camera does. */
  public void chosenBeforeMeasuring(long nowMs) {
    if (!correction.isAwaiting(nowMs)) {
      sinceMs = nowMs;
    }
    correction.awaitMeasurement(nowMs);
    hold(nowMs);
  }

  private void hold(long nowMs) {
    correction.make(nowMs);
    // Light in which the user stops to choose was no passing flash, unless it keeps flashing.
    if (!steps.isRepeated()) {
      steps.clear();
    }
    accept(nowMs, lux);
    scheduler.alert(nowMs);
    timer.noLaterThan(correction.afterHandsOff(nowMs));
  }

  public AmbientChange tick(long nowMs) {
    timer.clear();
    if (samples.isEmpty()) {
      return AmbientChange.NONE;
    }
    samples.prune(nowMs - horizonMs());
    boolean faded = glow.fade(nowMs);
    boolean calmed = fluctuation.expire(nowMs);
    if (steps.expire(nowMs) || faded || calmed) {
      setThresholds();
    }
    if (!known && nowMs < enabledMs + settings.warmUpMs()) {
      timer.noLaterThan(enabledMs + settings.warmUpMs());
      return AmbientChange.NONE;
    }
    AmbientChange change = known ? look(nowMs) : first(nowMs);
    if (correction.stands()
        && (change == AmbientChange.SUDDEN || change == AmbientChange.GRADUAL)) {
      correction.overtake();
      setThresholds();
    }
    schedule(nowMs);
    return change;
  }

  /** How the sensor should be read from now on. The same object, for as long as that holds. */
  public SamplingRequest pace() {
    return known && !samples.isEmpty()
        ? scheduler.running(settings, samples, thresholds.quiet(settings), drift.isFollowing())
        : scheduler.starting(settings, !samples.isEmpty());
  }

  private int horizonMs() {
    int waitMs =
        Math.max(
            settings.smallAfterMs(),
            Math.max(settings.brightenAfterMs(), settings.darkenAfterMs()));
    int longestMs =
        Math.max(waitMs, Math.max(settings.restlessAfterMs(), settings.repeatAfterMs()));
    return Math.max(Samples.HORIZON_MS, settings.median() ? (int) (WINDOW * longestMs) : 0);
  }

  private AmbientChange first(long nowMs) {
    known = true;
    sinceMs = nowMs;
    accept(nowMs, measure(nowMs, FAST_MEAN_MS));
    drift.settle(nowMs);
    return AmbientChange.SUDDEN;
  }

  private AmbientChange look(long nowMs) {
    if (correction.takeReading(samples)) {
      accept(nowMs, samples.newest());
      return AmbientChange.CAUGHT_UP;
    }
    if (isCatchingUp() && fire(nowMs, thresholds.least())) {
      return AmbientChange.CAUGHT_UP;
    }

    double before = lux;
    if (fire(nowMs, thresholds.large()) || (settings.smallAfterMs() > 0 && fireSmall(nowMs))) {
      noteStep(nowMs, before);
      return AmbientChange.SUDDEN;
    }
    if (settings.driftAfterMs() > 0 && drift.step(nowMs, thresholds)) {
      lux = drift.lux();
      glow.restart();
      setThresholds();
      return AmbientChange.GRADUAL;
    }
    return AmbientChange.NONE;
  }

  private void noteStep(long nowMs, double fromLux) {
    steps.add(nowMs, new RecentSteps.Step(lux > fromLux ? 1 : -1, fromLux, lux));
    drift.settle(nowMs);
    correction.overtake();
    setThresholds();
  }

  private boolean isCatchingUp() {
    return correction.wasInLightBeyond(thresholds.least(), samples, horizonMs());
  }

  /** Accepts the new light if it has been past one of the trigger's thresholds for long enough. */
  private boolean fire(long nowMs, Trigger trigger) {
    for (int side = 1; side >= -1; side -= 2) {
      long startMs = runStartMs(nowMs, trigger, side);
      if (nowMs < correction.afterHandsOff(startMs + trigger.afterMs(side))) {
        continue;
      }
      double newLux = measure(nowMs, trigger.afterMs(side) / 2);
      double slow = settings.median() ? newLux : samples.weightedMean(nowMs, Samples.HORIZON_MS);
      double threshold = trigger.threshold(side);
      if ((newLux - threshold) * side >= 0 && (slow - threshold) * side >= 0) {
        sinceMs = startMs;
        accept(nowMs, newLux);
        return true;
      }
    }
    return false;
  }

  /** Accepts light that has been past a small change's threshold for most of its window. */
  private boolean fireSmall(long nowMs) {
    Trigger small = thresholds.small();
    int side = small.side(samples.newest());
    if (side == 0 || smallDueMs(nowMs, side) > nowMs) {
      return false;
    }
    sinceMs = runStartMs(nowMs, small, side);
    double threshold = small.threshold(side);
    // The step goes no further than both the window and the light of the moment ask.
    double lately = samples.medianPast(threshold, side, windowStartMs(nowMs, side), nowMs);
    double present = samples.medianPast(threshold, side, sinceMs, nowMs);
    accept(nowMs, side > 0 ? Math.min(lately, present) : Math.max(lately, present));
    return true;
  }

  /** The soonest that a small change can fall due, if the light stays on this side. */
  private long smallDueMs(long nowMs, int side) {
    Trigger small = thresholds.small();
    long pastMs =
        samples.timePastMs(small.threshold(side), side, windowStartMs(nowMs, side), nowMs);
    // The window may be full of the light from before a step, which one wild sample must not undo.
    int leastMs = Math.min(settings.brightenAfterMs(), settings.darkenAfterMs());
    long lastedMs = runStartMs(nowMs, small, side) + leastMs;
    return correction.afterHandsOff(Math.max(nowMs + small.afterMs(side) - pastMs, lastedMs));
  }

  private long windowStartMs(long nowMs, int side) {
    return nowMs - (long) (WINDOW * thresholds.small().afterMs(side));
  }

  private long runStartMs(long nowMs, Trigger trigger, int side) {
    return trigger.side(samples.newest()) == side
        ? samples.runStartMs(trigger.threshold(side), side)
        : nowMs;
  }

  private double measure(long nowMs, int medianSpanMs) {
    return settings.median()
        ? samples.median(nowMs, medianSpanMs)
        : samples.weightedMean(nowMs, FAST_MEAN_MS);
  }

  private void accept(long nowMs, double newLux) {
    lux = Math.max(0, newLux);
    drift.restart(nowMs, lux);
    glow.restart();
    setThresholds();
  }

  private void setThresholds() {
    thresholds =
        HysteresisBands.around(lux, settings, glow, fluctuation, steps, correction.stands());
  }

  private void schedule(long nowMs) {
    timer.noLaterThan(glow.dueMs());
    if (settings.smallAfterMs() > 0) {
      timer.noLaterThan(steps.dueMs());
      timer.noLaterThan(fluctuation.dueMs());
    }
    boolean settled = nowMs - samples.newestMs() >= horizonMs();
    if (settled && samples.newest() <= 0 && lux == 0) {
      return;
    }
    watch(nowMs, thresholds.large(), settled);
    int side = thresholds.small().side(samples.newest());
    if (settings.smallAfterMs() > 0 && side != 0) {
      timer.noLaterThan(smallDueMs(nowMs, side));
    }
    if (isCatchingUp()) {
      watch(nowMs, thresholds.least(), settled);
    }
    if (settings.driftAfterMs() > 0) {
      timer.noLaterThan(drift.dueMs(nowMs, thresholds.drift().side(samples.newest()) != 0));
    }
  }

  /**
   * Sets the timer for a trigger. While the newest sample is between its thresholds nothing can
   * fall due, unless a wait is 0 and the means are still moving.
   */
  private void watch(long nowMs, Trigger trigger, boolean settled) {
    int side = trigger.side(samples.newest());
    boolean instant = trigger.brightenAfterMs() == 0 || trigger.darkenAfterMs() == 0;
    if (side == 0 && (settled || !instant)) {
      return;
    }
    long endMs = instant ? nowMs : runStartMs(nowMs, trigger, side) + trigger.afterMs(side);
    timer.noLaterThan(endMs > nowMs ? endMs : nowMs + settings.sampleMs());
    if (side != 0) {
      scheduler.alert(samples.newestMs());
    }
  }
}
