package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nitsd.device.sensor.LightSensor.Feed;
import nitsd.light.Pace;
import nitsd.linux.Job;
import nitsd.linux.Kernel;
import nitsd.linux.Log;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/** The light sensor's thread: it carries out {@link Orders}, and reports what the loop needs. */
final class Sampler implements Job {
  static final long IDLE = Long.MAX_VALUE;

  private static final long SEARCH_MS = 3000;
  private static final long SECOND_LOOK_MS = 1500;
  private static final long REVIEW_MS = 10_000;
  private static final long HEARTBEAT_MS = 10_000;
  private static final long QUICK_RETRY_MS = 100;
  private static final int QUICK_RETRIES = 3;
  private static final long SLOW_RETRY_MS = 1100;
  private static final long COMPLAIN_AFTER_MS = 5000;
  private static final long LEAST_PAUSE_MS = 20;
  private static final long DOUBT_AFTER_REST_MS = 700;
  private static final long DOUBT_AFTER_SLEEP_MS = 4000;

  /**
   * What the loop wants. The counters rise with each request.
   *
   * @param epoch rises whenever readings begun earlier must be dropped
   * @param hung the file of each read that an earlier thread is still stuck in
   */
  record Orders(SensorSettings settings, int epoch, int rescans, int resumes, List<Path> hung) {}

  /** Called on the sampler's thread. */
  interface Reports {
    void lux(Sampler from, int epoch, double lux);

    /** The sensor now in use, or none, and the reason for either. */
    void chose(Sampler from, @Nullable Sensor sensor, String why);

    /** Why the sensor has given nothing for a while; empty once it reads again. */
    void trouble(Sampler from, String problem);

    /** As {@link Thresholds#of} describes it. */
    void eventDescriptor(Sampler from, int fd);
  }

  volatile Orders orders;

  /** Null to rest. */
  volatile @Nullable Pace pace;

  volatile boolean announced;
  volatile boolean moved;
  volatile double lastLux = Double.NaN;
  volatile long busySinceMs = IDLE;
  volatile @Nullable Path busyWith;
  volatile Feed feed = Feed.FILE;

  private final Sysfs sysfs;
  private final Kernel kernel;
  private final Log log;
  private final Reports reports;
  private final CountDownLatch ended = new CountDownLatch(1);
  private Orders obeyed;
  private Lineup lineup = new Lineup(List.of(), this::peek);
  private String whyNone = "";
  private @Nullable Source source;
  private @Nullable Thresholds thresholds;
  private long surveyAtMs = Long.MIN_VALUE;
  private long reviewAtMs = IDLE;
  private long doubtZeroUntilMs;
  private long sampledAtMs;
  private long failingSinceMs;
  private int failures;
  private boolean complained;
  private boolean awaited = true;

  Sampler(Sysfs sysfs, Log log, Orders orders, Reports reports) {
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
    busySinceMs = nowMs;
    try {
      return work(nowMs);
    } finally {
      busySinceMs = IDLE;
    }
  }

  @SuppressWarnings("ReferenceEquality") // New orders are a new object; this runs on every tick.
  private long work(long nowMs) {
    Orders given = orders;
    if (given != obeyed) {
      obey(given, nowMs);
    }
    if (nowMs >= surveyAtMs) {
      survey(nowMs);
    }
    Pace wanted = pace;
    if (wanted == null) {
      release();
      return WHEN_WOKEN;
    }
    if (nowMs >= reviewAtMs) {
      review(nowMs);
      return 0;
    }
    if (source == null) {
      return Math.max(LEAST_PAUSE_MS, surveyAtMs - nowMs);
    }
    long dueMs = sampledAtMs + wanted.periodMs();
    if (nowMs < dueMs && !awaited && !announced && failures == 0) {
      return dueMs - nowMs;
    }
    return sample(source, wanted, nowMs);
  }

  private void obey(Orders given, long nowMs) {
    Orders before = obeyed;
    obeyed = given;
    if (!given.settings().equals(before.settings())) {
      drop();
      lineup = new Lineup(List.of(), this::peek);
      whyNone = "";
    }
    if (given.epoch() != before.epoch()) {
      awaited = true;
      failures = 0;
      doubtZero(nowMs + DOUBT_AFTER_REST_MS);
    }
    if (given.resumes() != before.resumes() && source != null) {
      release();
      source.resumed(nowMs);
    }
    if (given.resumes() != before.resumes()) {
      doubtZero(nowMs + DOUBT_AFTER_SLEEP_MS);
    }
    if (given.rescans() != before.rescans()) {
      surveyAtMs = nowMs;
    }
  }

  /**
   * A sensor that is waking up may say 0 first. If it was dark before, believing it is harmless.
   */
  private void doubtZero(long untilMs) {
    if (lastLux != 0) {
      doubtZeroUntilMs = Math.max(doubtZeroUntilMs, untilMs);
    }
  }

  private void survey(long nowMs) {
    Survey survey = Survey.take(sysfs, obeyed.settings());
    List<Sensor> ranked = new ArrayList<>();
    List<Sensor> suspect = new ArrayList<>();
    for (Sensor sensor : survey.usable()) {
      int hangs = Collections.frequency(obeyed.hung(), sensor.file());
      if (hangs < LightSensor.MAX_HANGS_OF_ONE_SENSOR) {
        (hangs == 0 ? ranked : suspect).add(sensor);
      }
    }
    ranked.addAll(suspect);
    if (ranked.isEmpty()) {
      drop();
      lineup = new Lineup(ranked, this::peek);
      surveyAtMs = nowMs + SEARCH_MS;
      String why = survey.usable().isEmpty() ? survey.whyNone() : "its reads never return";
      if (!why.equals(whyNone)) {
        whyNone = why;
        reports.chose(this, null, why);
      }
    } else if (ranked.equals(lineup.ranked())) {
      surveyAtMs = IDLE;
    } else {
      lineup = new Lineup(ranked, this::peek);
      whyNone = "";
      // The files of a folder that is just being made do not all appear at once.
      surveyAtMs = nowMs + SECOND_LOOK_MS;
      use(ranked.get(0), ranked.size() > 1 ? "the best of " + ranked.size() : "", nowMs);
    }
  }

  private void review(long nowMs) {
    reviewAtMs = nowMs + REVIEW_MS;
    if (source != null) {
      Sensor present = source.sensor();
      double lux = complained ? Double.NaN : lastLux;
      Sensor next = lineup.review(present, lux, source.moved());
      busyWith = present.file();
      boolean recovered = lineup.ranked().indexOf(next) < lineup.ranked().indexOf(present);
      String fault = Double.isNaN(lux) ? " gives no reading" : " does not follow the light";
      use(next, recovered ? "it works again" : present.name() + fault, nowMs);
    }
  }

  private double peek(Sensor sensor) {
    if (obeyed.hung().contains(sensor.file())) {
      return Double.NaN;
    }
    busyWith = sensor.file();
    busySinceMs = kernel.monotonicMs();
    try (Poller poller = new Poller(sysfs, sensor, obeyed.settings().multiplier())) {
      return poller.read(busySinceMs);
    }
  }

  private void use(Sensor sensor, String why, long nowMs) {
    if (source == null || !source.sensor().equals(sensor)) {
      drop();
      busyWith = sensor.file();
      source = new Source(sysfs, log, sensor, obeyed.settings(), nowMs);
      if (obeyed.settings().events()) {
        thresholds =
            Thresholds.of(sysfs, sensor, fd -> reports.eventDescriptor(this, fd)).orElse(null);
      }
      doubtZero(nowMs + DOUBT_AFTER_REST_MS);
      reports.chose(this, sensor, why);
    }
    reviewAtMs = lineup.ranked().size() > 1 ? nowMs + REVIEW_MS : IDLE;
  }

  private long sample(Source from, Pace wanted, long nowMs) {
    boolean wasAnnounced = announced;
    if (wasAnnounced) {
      announced = false;
    }
    double lux = from.read(nowMs);
    if (lux == 0 && nowMs < doubtZeroUntilMs) {
      from.poller().close();
      return QUICK_RETRY_MS * 2;
    }
    boolean unattended = thresholds != null && thresholds.follow(lux, wanted, wasAnnounced);
    boolean listening = thresholds != null && thresholds.inUse();
    feed = from.buffered() ? Feed.BUFFER : listening ? Feed.EVENTS : Feed.FILE;
    if (Double.isNaN(lux)) {
      return failed(from.poller(), wanted, nowMs);
    }
    lastLux = lux;
    moved = from.moved();
    sampledAtMs = nowMs;
    doubtZeroUntilMs = 0;
    failures = 0;
    if (complained) {
      complained = false;
      reports.trouble(this, "");
    }
    if (awaited || !wanted.isQuiet(lux)) {
      awaited = false;
      reports.lux(this, obeyed.epoch(), lux);
    }
    long periodMs = unattended ? HEARTBEAT_MS : wanted.periodMs();
    return Math.max(LEAST_PAUSE_MS, nowMs + periodMs - kernel.monotonicMs());
  }

  private long failed(Poller poller, Pace wanted, long nowMs) {
    if (poller.fault() == Poller.Fault.NONE) {
      return QUICK_RETRY_MS;
    }
    if (failures == 0) {
      failingSinceMs = nowMs;
    }
    failures = Math.min(failures + 1, QUICK_RETRIES + 1);
    if (poller.fault() == Poller.Fault.GONE) {
      surveyAtMs = nowMs;
    }
    if (!complained && kernel.monotonicMs() - failingSinceMs >= COMPLAIN_AFTER_MS) {
      complained = true;
      reports.trouble(this, poller.problem());
    }
    // A pipe is empty between its writer's lines, and hurrying would not help.
    if (poller.fault() == Poller.Fault.SILENT && !complained) {
      return wanted.periodMs();
    }
    return failures <= QUICK_RETRIES ? QUICK_RETRY_MS : Math.max(SLOW_RETRY_MS, wanted.periodMs());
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
    reviewAtMs = IDLE;
    lastLux = Double.NaN;
    moved = false;
    failures = 0;
    complained = false;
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
