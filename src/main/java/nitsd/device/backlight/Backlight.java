package nitsd.device.backlight;

import java.util.OptionalInt;
import java.util.OptionalLong;
import nitsd.curve.Slider;
import nitsd.linux.Errno;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.WorkQueue;
import nitsd.policy.Ramp;
import org.jspecify.annotations.Nullable;

/**
 * Moves one backlight to its target. It looks at the device before each write, and gives way to
 * anyone else who has written. A write that fails is tried again, ever more rarely.
 */
final class Backlight implements AutoCloseable {
  /** A writer empties a plain file before filling it; this is how long we wait for the number. */
  private static final int MAX_BLIND_STEPS = 6;

  private static final long LAST_RETRY_MS = 30_000;
  private static final long SLOW_WRITE_MS = 100;
  private static final int SLOW_WRITES_TO_BELIEVE = 3;
  private static final long HUNG_AFTER_MS = 5_000;
  private static final long CLOSING_MS = 500;

  /** What every backlight of a machine shares. */
  record Host(Loop loop, Sysfs sysfs, Log log, boolean dryRun) {}

  /** Hears from the backlight, on the loop and never from within {@link #show}. */
  interface Listener {
    /** Somebody else has set this level in place of that one. Our move is over. */
    void written(int level, int replaced);

    /** We have reached the target. */
    default void arrived() {}
  }

  private final Host host;
  private final Loop loop;
  private final BacklightInfo device;
  private final Listener listener;
  private final WorkQueue queue;
  private final LevelFile file;
  private final EchoFilter echoes;
  private final Loop.Timer next;
  private final WriteRateLimiter rateLimiter;
  private Levels levels;
  private boolean slow;

  private @Nullable Ramp ramp;
  private @Nullable String problem;
  private int target;
  private OptionalInt theirs = OptionalInt.empty();
  private boolean stale;

  private OptionalLong lastWriteMs = OptionalLong.empty();
  private int blindSteps;
  private int failures;
  private int slowWrites;

  Backlight(Host host, BacklightInfo device, boolean follower, Listener listener) {
    this.host = host;
    this.device = device;
    this.listener = listener;
    loop = host.loop();
    echoes = new EchoFilter(device.max());
    queue = new WorkQueue(loop, "backlight");
    file = new LevelFile(host.sysfs(), device, queue);
    levels = new Levels(device.max(), device.scale(), 1, device.max());
    rateLimiter = new WriteRateLimiter(follower);
    next = loop.timer(this::step);
  }

  BacklightInfo device() {
    return device;
  }

  /** Where every call that reaches this device's driver is made, in order. */
  WorkQueue queue() {
    return queue;
  }

  Levels levels() {
    return levels;
  }

  /** The level in the device, or 0 if it has never been readable. */
  int level() {
    return Math.max(0, file.known());
  }

  /** Why the last write failed; null if it did not. */
  @Nullable String problem() {
    boolean hung =
        file.isWriting() && loop.nowMs() - lastWriteMs.orElse(loop.nowMs()) >= HUNG_AFTER_MS;
    return hung ? "cannot write " + file.path() + ": its driver does not answer" : problem;
  }

  /** New limits hold from the next {@link #show}. */
  void tune(Levels newLevels, boolean isSlow) {
    levels = newLevels;
    slow = isSlow || device.isDdcMonitor() || slowWrites >= SLOW_WRITES_TO_BELIEVE;
  }

  /** Opens the file afresh. False if that failed. */
  boolean reopen() {
    file.reopen();
    return file.isOpen();
  }

  /** Starts or redirects the move. */
  void show(double brightness, double sliderPerSecond) {
    int level = levelFor(brightness);
    Ramp old = ramp;
    boolean underWay = old != null && level == target && sliderPerSecond <= old.perSecond();
    if (underWay || (old == null && level == file.known() && !stale)) {
      return;
    }
    long nowMs = loop.nowMs();
    boolean jump = slow || stale || file.known() < 0 || Math.abs(level - file.known()) <= 1;
    double from = old == null ? levels.position(level()) : old.positionAt(nowMs);
    // A new move starts one step in, so that its first write comes at once.
    long startMs = old == null ? nowMs - Ramp.STEP_MS : nowMs;
    double rate = jump ? Double.POSITIVE_INFINITY : sliderPerSecond;
    move(new Ramp(from, levels.position(level), rate, startMs), level);
  }

  /**
   * Another's level stays, even outside our range. But what only rounds to their 0 asks for light.
   */
  private int levelFor(double brightness) {
    int nearest = levels.nearest(brightness);
    boolean isTheirs = theirs.equals(OptionalInt.of(nearest)) && (nearest > 0 || brightness == 0);
    return isTheirs ? nearest : levels.level(brightness);
  }

  /** Writes the target, or else the present level, even if the device claims to have it. */
  void rewrite() {
    int level = ramp != null ? target : file.known();
    stale = level > 0;
    if (stale) {
      jumpTo(level);
    }
  }

  /** Goes to any level, 0 included, with no ramp. */
  void jumpTo(int level) {
    move(new Ramp(0, levels.position(level), Double.POSITIVE_INFINITY, loop.nowMs()), level);
  }

  /** As {@link #jumpTo}, and another's level is no longer respected. */
  void overrule(int level) {
    theirs = OptionalInt.empty();
    jumpTo(level);
  }

  boolean isMoving() {
    return ramp != null;
  }

  /** Drops the move where it is. */
  void halt() {
    ramp = null;
    next.cancel();
  }

  /** Looks for another's write. False if the device could not be read. */
  boolean check() {
    int before = level();
    int seen = file.look();
    if (seen >= 0 && echoes.isEcho(loop.nowMs(), seen)) {
      // The late echo of a ramp's earlier level must not be where the ramp ends.
      if (ramp == null && Math.abs(seen - target) > device.max() / 200 + 1) {
        jumpTo(target);
      }
    } else if (seen >= 0) {
      echoes.clear();
      halt();
      theirs = OptionalInt.of(seen);
      stale = false;
      listener.written(seen, before);
    }
    return seen >= 0 || seen == LevelFile.UNCHANGED;
  }

  private void move(Ramp newRamp, int level) {
    if (host.dryRun()) {
      return;
    }
    ramp = newRamp;
    target = level;
    long dueMs = nextStepMs();
    if (slow && lastWriteMs.isPresent()) {
      double size = Math.abs(newRamp.to() - levels.position(level()));
      dueMs = rateLimiter.earliestMs(lastWriteMs.getAsLong(), stale ? 1 : size);
    }
    next.at(dueMs);
  }

  private long nextStepMs() {
    return lastWriteMs.isEmpty() ? loop.nowMs() : lastWriteMs.getAsLong() + Ramp.STEP_MS;
  }

  private void step() {
    Ramp move = ramp;
    if (move == null || file.isWriting()) {
      return;
    }
    if (!check() && blindSteps++ < MAX_BLIND_STEPS) {
      file.reopen();
      next.after(Ramp.STEP_MS);
      return;
    }
    blindSteps = 0;
    if (move.equals(ramp)) {
      advance(move);
    }
  }

  private void advance(Ramp move) {
    long nowMs = loop.nowMs();
    boolean last = nowMs >= move.timeOf(move.to());
    int level = last ? target : levels.level(Slider.brightness(move.positionAt(nowMs)));
    if (level == file.known() && !stale) {
      carryOn();
      return;
    }
    lastWriteMs = OptionalLong.of(nowMs);
    theirs = theirs.equals(OptionalInt.of(level)) ? theirs : OptionalInt.empty();
    if (slow) {
      rateLimiter.spend(nowMs);
    }
    echoes.wrote(nowMs, level);
    file.write(level, this::wrote);
  }

  private void wrote(LevelFile.WriteResult result) {
    if (result.overtaken()) {
      check();
      carryOn();
      return;
    }
    slowWrites = slow ? slowWrites : result.tookMs() > SLOW_WRITE_MS ? slowWrites + 1 : 0;
    if (!slow && slowWrites == SLOW_WRITES_TO_BELIEVE) {
      slow = true;
      host.log().info("backlight " + device.name() + " is slow to write, so it gets no ramps");
      if (ramp != null) {
        jumpTo(target);
      }
    }
    stale = result.error() < 0;
    if (stale) {
      retry(result.error());
    } else {
      failures = 0;
      problem = null;
      carryOn();
    }
  }

  private void retry(int result) {
    String remedy = Errno.isDenied(result) ? "; run nitsd as its system service, or as root" : "";
    problem = "cannot write " + file.path() + ": " + Errno.describe(result) + remedy;
    if (failures++ == 0) {
      host.log().warn(problem);
    }
    file.reopen();
    next.after(Math.min(LAST_RETRY_MS, (slow ? 1000L : 100L) << Math.min(failures - 1, 10)));
  }

  /** Ends the move, or sleeps until it reaches another level. */
  private void carryOn() {
    Ramp move = ramp;
    if (move == null) {
      return;
    }
    if (file.known() == target) {
      halt();
      listener.arrived();
    } else if (slow) {
      move(move, target);
    } else {
      double boundary = levels.position(level() + (target > level() ? 0.5 : -0.5));
      boolean ahead = (boundary - move.from()) * (move.to() - move.from()) > 0;
      long dueMs = Math.max(nextStepMs(), ahead ? move.timeOf(boundary) : 0);
      next.at(dueMs > loop.nowMs() ? dueMs : loop.nowMs() + Ramp.STEP_MS);
    }
  }

  /** Makes the last write of a move in progress now, as the daemon ends. */
  void finish() {
    boolean idle = queue.finish(CLOSING_MS);
    if (idle && ramp != null && file.look() < 0 && (stale || file.known() != target)) {
      file.write(target, result -> {});
      queue.finish(CLOSING_MS);
    }
    halt();
  }

  @Override
  public void close() {
    halt();
    file.close();
  }
}
