package nitsd.light;

import java.util.List;

/**
 * The filter: samples in, an ambient lux out. Call {@link #tick} at {@link #dueMs}, which may
 * change with every call. Times are on a monotonic clock.
 */
public final class AmbientLightFilter {
  /** The time of a timer that is not set. */
  public static final long NEVER = Long.MAX_VALUE;

  private static final int FAST_MEAN_MS = 2000;

  /** One wild sample does not restart the long wait for a small change. */
  private static final int GLITCH_MS = 300;

  static final long LONG_AGO = Long.MIN_VALUE / 2;

  private final Samples samples = new Samples();
  private final DriftDetector drift = new DriftDetector();
  private final ScreenFeedback glow = new ScreenFeedback();
  private final FluctuationDetector unrest = new FluctuationDetector();
  private final SamplingScheduler pacer = new SamplingScheduler();
  private final LastCorrection choice = new LastCorrection();
  private FilterSettings settings;
  private HysteresisBands thresholds;
  private boolean enabled;
  private long enabledMs;
  private boolean known;
  private double lux;
  private long sinceMs;
  private long dueMs = NEVER;

  /** A filter whose sensor is at rest. */
  public AmbientLightFilter(FilterSettings settings) {
    this.settings = settings;
    thresholds = HysteresisBands.around(0, settings, glow, false, false);
  }

  /** Takes new settings and keeps the ambient lux. */
  public void configure(long nowMs, FilterSettings newSettings) {
    settings = newSettings;
    accept(nowMs, lux);
    dueMs = samples.isEmpty() ? NEVER : nowMs;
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
    choice.rest();
    dueMs = NEVER;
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

  public long dueMs() {
    return dueMs;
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
    samples.add(nowMs, reading);
    if (settings.driftAfterMs() > 0) {
      drift.sample(nowMs, reading);
    }
    if (unrest.sample(nowMs, reading)) {
      setThresholds();
    }
    return tick(nowMs);
  }

  /** Notes what the screen shows, as some of that reaches the sensor. */
  public void shown(long nowMs, double brightness) {
    if (settings.glowLux() > 0) {
      if (glow.show(nowMs, brightness)) {
        setThresholds();
      }
      dueMs = isKnown() && !samples.isEmpty() ? Math.min(dueMs, glow.dueMs()) : dueMs;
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
    if (nowMs >= choice.handsOffUntilMs()) {
      if (least.side(samples.newest()) == 0) {
        choice.awaitReading(nowMs, least);
        lux = Math.max(0, samples.newest());
        sinceMs = nowMs;
      } else {
        fire(nowMs, least, 0);
      }
    }
    choice.make(nowMs);
    accept(nowMs, lux);
    pacer.alert(nowMs);
    dueMs = Math.min(dueMs, choice.handsOffUntilMs());
  }

  public AmbientChange tick(long nowMs) {
    dueMs = NEVER;
    if (samples.isEmpty()) {
      return AmbientChange.NONE;
    }
    samples.prune(nowMs - horizonMs());
    if (glow.fade(nowMs)) {
      setThresholds();
    }
    if (!known && nowMs < enabledMs + settings.warmUpMs()) {
      dueMs = enabledMs + settings.warmUpMs();
      return AmbientChange.NONE;
    }
    AmbientChange change = known ? look(nowMs) : first(nowMs);
    if (choice.stands() && (change == AmbientChange.SUDDEN || change == AmbientChange.GRADUAL)) {
      choice.overtake();
      setThresholds();
    }
    schedule(nowMs);
    return change;
  }

  /** How the sensor should be read from now on. The same object, for as long as that holds. */
  public SamplingRequest pace() {
    return known && !samples.isEmpty()
        ? pacer.running(settings, samples, thresholds.least(), drift.isFollowing())
        : pacer.starting(settings, !samples.isEmpty());
  }

  private int horizonMs() {
    Trigger small = thresholds.small();
    int longestMs = Math.max(small.brightenAfterMs(), small.darkenAfterMs());
    return settings.median() ? Math.max(Samples.HORIZON_MS, longestMs) : Samples.HORIZON_MS;
  }

  private AmbientChange first(long nowMs) {
    known = true;
    sinceMs = nowMs;
    accept(nowMs, level(nowMs, FAST_MEAN_MS));
    return AmbientChange.SUDDEN;
  }

  private AmbientChange look(long nowMs) {
    if (choice.takeReading(samples)) {
      accept(nowMs, samples.newest());
      return AmbientChange.CAUGHT_UP;
    }
    if (isCatchingUp() && fire(nowMs, thresholds.least(), 0)) {
      return AmbientChange.CAUGHT_UP;
    }
    if (fire(nowMs, thresholds.large(), 0)
        || (settings.smallAfterMs() > 0 && fire(nowMs, thresholds.small(), GLITCH_MS))) {
      return AmbientChange.SUDDEN;
    }
    if (settings.driftAfterMs() > 0 && drift.step(nowMs, thresholds.drift())) {
      lux = drift.lux();
      glow.restart();
      setThresholds();
      return AmbientChange.GRADUAL;
    }
    return AmbientChange.NONE;
  }

  private boolean isCatchingUp() {
    return choice.wasInLightBeyond(thresholds.least(), samples, horizonMs());
  }

  /** Accepts the new light if it has been past one of the trigger's thresholds for long enough. */
  private boolean fire(long nowMs, Trigger trigger, int breakMs) {
    for (int side = 1; side >= -1; side -= 2) {
      long startMs = runStartMs(nowMs, trigger, side, breakMs);
      if (nowMs < Math.max(startMs + trigger.afterMs(side), choice.handsOffUntilMs())) {
        continue;
      }
      double level = level(nowMs, trigger.afterMs(side) / 2);
      double slow = settings.median() ? level : samples.weightedMean(nowMs, Samples.HORIZON_MS);
      double threshold = trigger.threshold(side);
      if ((level - threshold) * side >= 0 && (slow - threshold) * side >= 0) {
        sinceMs = startMs;
        accept(nowMs, level);
        return true;
      }
    }
    return false;
  }

  private long runStartMs(long nowMs, Trigger trigger, int side, int breakMs) {
    return trigger.side(samples.newest()) == side
        ? samples.runStartMs(trigger.threshold(side), side, breakMs)
        : nowMs;
  }

  private double level(long nowMs, int medianSpanMs) {
    return settings.median()
        ? samples.median(nowMs, medianSpanMs)
        : samples.weightedMean(nowMs, FAST_MEAN_MS);
  }

  private void accept(long nowMs, double level) {
    lux = Math.max(0, level);
    drift.restart(nowMs, lux);
    glow.restart();
    setThresholds();
  }

  private void setThresholds() {
    thresholds = HysteresisBands.around(lux, settings, glow, unrest.isRestless(), choice.stands());
  }

  private void schedule(long nowMs) {
    dueMs = glow.dueMs();
    boolean settled = nowMs - samples.newestMs() >= horizonMs();
    if (settled && samples.newest() <= 0 && lux == 0) {
      return;
    }
    watch(nowMs, thresholds.large(), 0, settled);
    if (settings.smallAfterMs() > 0) {
      watch(nowMs, thresholds.small(), GLITCH_MS, settled);
    }
    if (isCatchingUp()) {
      watch(nowMs, thresholds.least(), 0, settled);
    }
    if (settings.driftAfterMs() > 0) {
      dueMs = Math.min(dueMs, drift.dueMs(nowMs, thresholds.drift().side(samples.newest()) != 0));
    }
  }

  /**
   * Sets the timer for a trigger. While the newest sample is between its thresholds nothing can
   * fall due, unless a wait is 0 and the means are still moving.
   */
  private void watch(long nowMs, Trigger trigger, int breakMs, boolean settled) {
    int side = trigger.side(samples.newest());
    boolean instant = trigger.brightenAfterMs() == 0 || trigger.darkenAfterMs() == 0;
    if (side == 0 && (settled || !instant)) {
      return;
    }
    long endMs =
        instant ? nowMs : runStartMs(nowMs, trigger, side, breakMs) + trigger.afterMs(side);
    dueMs = Math.min(dueMs, endMs > nowMs ? endMs : nowMs + settings.sampleMs());
    if (side != 0) {
      pacer.alert(samples.newestMs());
    }
  }
}
