package nitsd.linux;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One thread in {@code poll}. It wakes only for a descriptor, a timer or a post, and a turn
 * allocates nothing. A handler that throws is logged, and the loop goes on. Only {@link #post},
 * {@link #stop} and {@link #nowMs} may be called from other threads.
 */
public final class Loop implements AutoCloseable {
  public static final int IN = 1;
  public static final int PRIORITY = 2;
  public static final int OUT = 4;
  public static final int ERROR = 8;
  public static final int HANG_UP = 16;

  private static final int INVALID = 32;
  private static final long NEVER = Long.MAX_VALUE;
  private static final long UNKNOWN = Long.MIN_VALUE;
  private static final int REST_AFTER_FAILURE_MS = 1000;
  private static final byte[] ONE = {1, 0, 0, 0, 0, 0, 0, 0};

  private final Kernel kernel;
  private final Log log;
  private final int timerFd;
  private final int postFd;
  private final byte[] counter = new byte[Long.BYTES];
  private final List<Watch> watches = new ArrayList<>();
  private final List<Timer> timers = new ArrayList<>();
  private final ArrayDeque<Runnable> posts = new ArrayDeque<>();
  private Watch[] polled = new Watch[0];
  private int[] descriptors = new int[0];
  private long armedForMs = NEVER;
  private long turns;
  private boolean closed;
  private volatile boolean stopped;

  /** Throws {@link UncheckedIOException} if the process is out of descriptors. */
  public Loop(Kernel kernel, Log log) {
    this.kernel = kernel;
    this.log = log;
    timerFd = required(kernel.timer());
    postFd = required(kernel.eventCounter());
    // Setting a timerfd clears it, which saves a read.
    watch(timerFd, IN, events -> armedForMs = UNKNOWN);
    watch(postFd, IN, events -> kernel.read(postFd, counter));
  }

  private static int required(int fd) {
    if (fd < 0) {
      String message = "cannot start the event loop: " + Errno.describe(fd);
      throw new UncheckedIOException(message, new IOException(message));
    }
    return fd;
  }

  public Kernel kernel() {
    return kernel;
  }

  /** Monotonic time, which stands still during sleep. */
  public long nowMs() {
    return kernel.monotonicMs();
  }

  /**
   * Calls the handler with the events that happened, for as long as they hold. {@link #ERROR} and
   * {@link #HANG_UP} come unasked. Cancel the watch before closing the descriptor.
   */
  public Watch watch(int fd, int events, IntConsumer handler) {
    Watch watch = new Watch(fd, events, handler);
    watches.add(watch);
    return watch;
  }

  /** A timer that is not yet set. It costs nothing until it is. */
  public Timer timer(Runnable action) {
    return new Timer(action);
  }

  /** Starts a job on a thread of its own. A step that throws is logged and tried again. */
  public Worker worker(String name, Job job) {
    return kernel.start(name, new GuardedJob(job, log));
  }

  /** Runs the action on the loop's thread, after those posted before it. */
  public void post(Runnable action) {
    synchronized (posts) {
      if (!closed) {
        posts.add(action);
        kernel.write(postFd, ONE, ONE.length);
      }
    }
  }

  /** Turns until {@link #stop}. */
  public void run() {
    while (!stopped) {
      turn();
    }
  }

  public void stop() {
    post(() -> stopped = true);
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Waits once and handles what is due. Returns whether there was anything. */
  boolean turn() {
    turns++;
    int count = prepare();
    int ready = kernel.poll(descriptors, count, armTimer());
    for (int i = 0; ready > 0 && i < count; i++) {
      polled[i].dispatch(descriptors[2 * i + 1] >>> 16);
    }
    boolean posted = runPosts();
    return runTimers() || posted || ready > 0;
  }

  private int prepare() {
    int count = watches.size();
    if (count > polled.length) {
      polled = new Watch[count + 8];
      descriptors = new int[2 * polled.length];
    }
    for (int i = 0; i < count; i++) {
      Watch watch = watches.get(i);
      polled[i] = watch;
      descriptors[2 * i] = watch.resting ? -1 : watch.fd;
      descriptors[2 * i + 1] = watch.events;
    }
    return count;
  }

  /** Sets the timerfd for the first timer, and returns the timeout for poll. */
  private int armTimer() {
    Timer first = firstTimer();
    long dueMs = first == null ? NEVER : first.dueMs;
    if (dueMs == armedForMs) {
      return -1;
    }
    long delayMs = first == null ? 0 : Math.max(1, dueMs - nowMs());
    if (first != null && dueMs <= nowMs()) {
      return 0;
    }
    boolean armed = kernel.setTimer(timerFd, delayMs) == 0;
    armedForMs = armed ? dueMs : UNKNOWN;
    return armed ? -1 : (int) Math.min(delayMs, REST_AFTER_FAILURE_MS);
  }

  private @Nullable Timer firstTimer() {
    Timer first = null;
    for (int i = 0; i < timers.size(); i++) {
      Timer timer = timers.get(i);
      if (first == null || timer.dueMs < first.dueMs) {
        first = timer;
      }
    }
    return first;
  }

  /** A timer that is set during the turn waits for the next, so that none starves descriptors. */
  private boolean runTimers() {
    long nowMs = nowMs();
    boolean ran = false;
    for (Timer due = firstTimer(); due != null && due.dueMs <= nowMs; due = firstTimer()) {
      if (due.setInTurn == turns) {
        return true;
      }
      due.cancel();
      guarded(due.action);
      ran = true;
    }
    return ran;
  }

  private boolean runPosts() {
    int count;
    synchronized (posts) {
      count = posts.size();
    }
    for (int i = 0; i < count; i++) {
      Runnable action;
      synchronized (posts) {
        action = posts.remove();
      }
      guarded(action);
    }
    return count > 0;
  }

  private void guarded(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      log.bug(e);
    }
  }

  @Override
  public void close() {
    synchronized (posts) {
      if (!closed) {
        closed = true;
        kernel.close(postFd);
        kernel.close(timerFd);
      }
    }
  }

  /** An interest in a descriptor. */
  public final class Watch {
    private final int fd;
    private final IntConsumer handler;
    private int events;
    private boolean resting;
    private boolean cancelled;

    private Watch(int fd, int events, IntConsumer handler) {
      this.fd = fd;
      this.events = events;
      this.handler = handler;
    }

    public void want(int wanted) {
      events = wanted;
    }

    /** Ignores the descriptor for a second, so that a fault that persists cannot spin the loop. */
    public void rest() {
      resting = true;
      timer(() -> resting = false).after(REST_AFTER_FAILURE_MS);
    }

    /** The handler is not called again, not even in this turn. */
    public void cancel() {
      cancelled = true;
      watches.remove(this);
    }

    private void dispatch(int happened) {
      if (happened == 0 || cancelled) {
        return;
      }
      if ((happened & INVALID) != 0) {
        cancel();
        log.bug(new IllegalStateException("a watched descriptor was closed"));
        return;
      }
      try {
        handler.accept(happened);
      } catch (RuntimeException e) {
        log.bug(e);
        rest();
      }
    }
  }

  /** Runs its action once for each setting. Setting it again replaces the earlier time. */
  public final class Timer {
    private final Runnable action;
    private long dueMs = NEVER;
    private long setInTurn;

    private Timer(Runnable action) {
      this.action = action;
    }

    /** Sets it for a time on the clock of {@link #nowMs}. {@code Long.MAX_VALUE} cancels it. */
    public void at(long timeMs) {
      cancel();
      if (timeMs != NEVER) {
        dueMs = Math.max(timeMs, nowMs());
        setInTurn = turns;
        timers.add(this);
      }
    }

    public void after(long delayMs) {
      at(nowMs() + delayMs);
    }

    public void cancel() {
      dueMs = NEVER;
      timers.remove(this);
    }

    public boolean isSet() {
      return dueMs != NEVER;
    }
  }
}
