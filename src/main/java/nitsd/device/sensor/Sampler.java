package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nitsd.device.sensor.LightSensor.Feed;
import nitsd.light.SamplingRequest;
import nitsd.linux.Job;
import nitsd.linux.Kernel;
import nitsd.linux.Log;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * The light sensor's thread: it carries out {@link SamplerConfig}, and reports what the loop needs.
 */
final class Sampler implements Job {
  private static final long SEARCH_MS = 3000;
  private static final long SEARCH_BESIDE_UEVENTS_MS = 60_000;
  private static final long SECOND_LOOK_MS = 1500;
  private static final long REVIEW_MS = 10_000;
  private static final long HEARTBEAT_MS = 10_000;
  private static final long LEAST_PAUSE_MS = 20;
  private static final long DOUBT_AFTER_REST_MS = 700;
  private static final long DOUBT_AFTER_SLEEP_MS = 4000;

  volatile SamplerConfig orders;

  /** Null to rest. */
  volatile @Nullable SamplingRequest pace;

  volatile boolean announced;
  volatile boolean replaced;
  volatile boolean moved;
  volatile OptionalDouble lastLux = OptionalDouble.empty();
  volatile OptionalLong busySinceMs = OptionalLong.empty();
  volatile @Nullable Path busyWith;
  volatile Feed feed = Feed.FILE;

  private final Sysfs sysfs;
  private final Kernel kernel;
  private final Log log;
  private final SamplerListener reports;
  private final CountDownLatch ended = new CountDownLatch(1);
  private SamplerConfig obeyed;
  private SensorFailover lineup = new SensorFailover(List.of(), this::peek);
  private String whyNone = "";
  private @Nullable SensorReader source;
  private @Nullable IioThresholdEvents thresholds;
  private OptionalLong surveyAtMs = OptionalLong.of(0);
  private OptionalLong reviewAtMs = OptionalLong.empty();
  private long doubtZeroUntilMs;
  private long sampledAtMs;
  private @Nullable ReadBackoff outage;
  private boolean awaited = true;

  Sampler(Sysfs sysfs, Log log, SamplerConfig orders, SamplerListener reports) {
    this.sysfs = sysfs;
    this.kernel = sysfs.kernel();
    this.log = log;
    this.orders = orders;
    this.obeyed = orders;
    this.reports = reports;
  }

  @Override
  public long step() {
    long nowMs = kernel.monotonicMs();
    busySinceMs = OptionalLong.of(nowMs);
    try {
      return work(nowMs);
    } finally {
      busySinceMs = OptionalLong.empty();
    }
  }

  @SuppressWarnings("ReferenceEquality") // New orders are a new object; this runs on every tick.
  private long work(long nowMs) {
    SamplerConfig given = orders;
    if (given != obeyed) {
      obey(given, nowMs);
    }
    if (isDue(surveyAtMs, nowMs)) {
      survey(nowMs);
    }
    SamplingRequest wanted = pace;
    if (wanted == null) {
      release();
      return WHEN_WOKEN;
    }
    if (isDue(reviewAtMs, nowMs)) {
      review(nowMs);
      return 0;
    }
    if (source == null) {
      return surveyAtMs.isEmpty()
          ? WHEN_WOKEN
          : Math.max(LEAST_PAUSE_MS, surveyAtMs.getAsLong() - nowMs);
    }
    long dueMs = sampledAtMs + wanted.periodMs();
    if (nowMs < dueMs && !awaited && !announced && outage == null) {
      return dueMs - nowMs;
    }
    if (replaced) {
      replaced = false;
      source.poller().reopen();
    }
    return sample(source, wanted, nowMs);
  }

  private static boolean isDue(OptionalLong timeMs, long nowMs) {
    return timeMs.isPresent() && nowMs >= timeMs.getAsLong();
  }

  private static boolean isZero(OptionalDouble lux) {
    return lux.isPresent() && lux.getAsDouble() == 0;
  }

  private void obey(SamplerConfig given, long nowMs) {
    SamplerConfig before = obeyed;
    obeyed = given;
    if (!given.settings().equals(before.settings())) {
      drop();
      lineup = new SensorFailover(List.of(), this::peek);
      whyNone = "";
    }
    if (given.epoch() != before.epoch()) {
      awaited = true;
      outage = isFailing() ? outage : null;
      doubtZero(nowMs + DOUBT_AFTER_REST_MS);
    }
    if (given.resumes() != before.resumes()) {
      release();
      if (source != null) {
        source.resumed(nowMs);
      }
      doubtZero(nowMs + DOUBT_AFTER_SLEEP_MS);
    }
    if (given.rescans() != before.rescans()) {
      surveyAtMs = OptionalLong.of(nowMs);
    }
  }

  /**
   * A sensor that is waking up may say 0 first. If it was dark before, believing it is harmless.
   */
  private void doubtZero(long untilMs) {
    if (!isZero(lastLux)) {
      doubtZeroUntilMs = Math.max(doubtZeroUntilMs, untilMs);
    }
  }

  private void survey(long nowMs) {
    SensorDiscovery survey = SensorDiscovery.take(sysfs, obeyed.settings());
    List<Sensor> ranked = obeyed.sparingThreads(survey.usable());
    if (ranked.isEmpty()) {
      drop();
      lineup = new SensorFailover(ranked, this::peek);
      boolean uevents = sysfs.root().isReal() && !obeyed.settings().namesFile();
      surveyAtMs = OptionalLong.of(nowMs + (uevents ? SEARCH_BESIDE_UEVENTS_MS : SEARCH_MS));
      String why = survey.usable().isEmpty() ? survey.whyNone() : LightSensor.HANG;
      if (!why.equals(whyNone)) {
        whyNone = why;
        reports.chose(this, null, why);
      }
    } else if (ranked.equals(lineup.ranked())) {
      surveyAtMs = OptionalLong.empty();
    } else {
      lineup = new SensorFailover(ranked, this::peek);
      whyNone = "";
      // The files of a folder that is just being made do not all appear at once.
      surveyAtMs = OptionalLong.of(nowMs + SECOND_LOOK_MS);
      Sensor best = ranked.get(0);
      boolean byRank = ranked.size() > 1 && obeyed.hung().isEmpty();
      use(best, byRank ? best.whyBetterThan(ranked.get(1)) : "", nowMs);
    }
  }

  private void review(long nowMs) {
    reviewAtMs = OptionalLong.of(nowMs + REVIEW_MS);
    if (source != null) {
      Sensor present = source.sensor();
      OptionalDouble lux = isFailing() ? OptionalDouble.empty() : lastLux;
      Sensor next = lineup.review(present, lux, source.moved());
      busyWith = present.file();
      boolean recovered = lineup.ranked().indexOf(next) < lineup.ranked().indexOf(present);
      String fault = lux.isEmpty() ? " gives no reading" : " does not follow the light";
      use(next, recovered ? "it works again" : present.name() + fault, nowMs);
    }
  }

  private boolean isFailing() {
    return outage != null && outage.reported();
  }

  private OptionalDouble peek(Sensor sensor) {
    if (obeyed.hung().contains(sensor.file())) {
      return OptionalDouble.empty();
    }
    busyWith = sensor.file();
    long startMs = kernel.monotonicMs();
    busySinceMs = OptionalLong.of(startMs);
    try (SensorFilePoller poller =
        new SensorFilePoller(sysfs, sensor, obeyed.settings().multiplier())) {
      return poller.read(startMs);
    }
  }

  private void use(Sensor sensor, String why, long nowMs) {
    if (source == null || !source.sensor().equals(sensor)) {
      drop();
      busyWith = sensor.file();
      source = new SensorReader(sysfs, log, sensor, obeyed.settings(), nowMs);
      if (obeyed.settings().events()) {
        thresholds =
            IioThresholdEvents.of(sysfs, sensor, fd -> reports.eventDescriptor(this, fd))
                .orElse(null);
      }
      doubtZero(nowMs + DOUBT_AFTER_REST_MS);
      reports.chose(this, sensor, why);
    }
    reviewAtMs =
        lineup.ranked().size() > 1 ? OptionalLong.of(nowMs + REVIEW_MS) : OptionalLong.empty();
  }

  private long sample(SensorReader from, SamplingRequest wanted, long nowMs) {
    boolean wasAnnounced = announced;
    if (wasAnnounced) {
      announced = false;
    }
    OptionalDouble lux = from.read(nowMs);
    if (isZero(lux) && nowMs < doubtZeroUntilMs) {
      from.poller().close();
      return ReadBackoff.QUICK_RETRY_MS * 2;
    }
    boolean unattended = followThresholds(from, lux, wanted, wasAnnounced);
    if (lux.isEmpty()) {
      return failed(from.poller(), wanted, nowMs);
    }
    lastLux = lux;
    moved = from.moved();
    sampledAtMs = nowMs;
    doubtZeroUntilMs = 0;
    if (outage != null && outage.reported()) {
      reports.trouble(this, "");
    }
    outage = null;
    reports.sampled();
    if (awaited || !wanted.isQuiet(lux.getAsDouble())) {
      awaited = false;
      reports.lux(this, obeyed.epoch(), lux.getAsDouble());
    }
    long periodMs = unattended ? HEARTBEAT_MS : wanted.periodMs();
    return Math.max(LEAST_PAUSE_MS, nowMs + periodMs - kernel.monotonicMs());
  }

  /** Says whether the next change can be left to the sensor to announce. */
  private boolean followThresholds(
      SensorReader from, OptionalDouble lux, SamplingRequest wanted, boolean wasAnnounced) {
    // An estimate of light above the range gives no counts to set thresholds by.
    OptionalDouble measured = from.poller().overRange() ? OptionalDouble.empty() : lux;
    boolean unattended = thresholds != null && thresholds.follow(measured, wanted, wasAnnounced);
    boolean listening = thresholds != null && thresholds.inUse();
    feed = from.buffered() ? Feed.BUFFER : listening ? Feed.EVENTS : Feed.FILE;
    return unattended;
  }

  private long failed(SensorFilePoller poller, SamplingRequest wanted, long nowMs) {
    if (poller.fault() == SensorFilePoller.Fault.NONE) {
      return ReadBackoff.QUICK_RETRY_MS;
    }
    if (poller.fault() == SensorFilePoller.Fault.GONE) {
      surveyAtMs = OptionalLong.of(nowMs);
    }
    ReadBackoff present = outage == null ? new ReadBackoff(nowMs) : outage;
    outage = present;
    if (present.takeReport(kernel.monotonicMs())) {
      reports.trouble(this, poller.problem());
    }
    return present.nextTryMs(poller.fault(), wanted.periodMs());
  }

  private void release() {
    if (thresholds != null) {
      thresholds.release();
    }
    if (source != null) {
      source.release();
    }
    feed = Feed.FILE;
  }

  private void drop() {
    release();
    source = null;
    thresholds = null;
    reviewAtMs = OptionalLong.empty();
    lastLux = OptionalDouble.empty();
    moved = false;
    outage = null;
    awaited = true;
  }

  @Override
  public void end() {
    try {
      drop();
    } finally {
      ended.countDown();
    }
  }

  /** Whether the thread has let go of the device, waiting at most so long for that. */
  boolean ended(long patienceMs) {
    try {
      return ended.await(patienceMs, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
