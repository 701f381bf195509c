package nitsd.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;

/**
 * A kernel and its loop on virtual time, over real files, FIFOs and sockets. Nothing happens until
 * the test calls {@link #settle} or {@link #advance}. Either fails the test if the loop spins or a
 * handler throws.
 */
public final class VirtualKernel extends TappedKernel implements AutoCloseable {
  /** 2026-06-01T12:00:00Z, the wall time at virtual time 0. */
  public static final long START_WALL_MS = 1_780_315_200_000L;

  private static final long NEVER = VirtualWorker.NEVER;
  private static final int MAX_TURNS_AT_ONE_INSTANT = 20_000;
  private static final byte[] ONE = {1, 0, 0, 0, 0, 0, 0, 0};

  private final List<String> logged = new ArrayList<>();
  private final List<VirtualWorker> workers = new ArrayList<>();
  private final Log log = new Log(logged::add, this::monotonicMs, false);
  private final Loop loop;
  private VirtualWorker running;
  private long nowMs;
  private long sleptMs;
  private long wallOffsetMs = START_WALL_MS;
  private long loopDueMs = NEVER;
  private long timeoutAtMs = NEVER;
  private long wakeUps;
  private int jumpsFd = -1;
  private int longBytes = Long.BYTES;
  private int checkedLines;
  private Integer peerUid;
  private int[] peerGids = {};
  private boolean jobsMayHang;

  public VirtualKernel() {
    loop = new Loop(this, log);
  }

  public Loop loop() {
    return loop;
  }

  public Log log() {
    return log;
  }

  /** The lines that {@link #log} let through. */
  public List<String> logged() {
    return logged;
  }

  /** Handles everything that is ready, with no time passing. */
  public void settle() {
    boolean loopWoke = false;
    for (int turns = 0; ; turns++) {
      if (turns > MAX_TURNS_AT_ONE_INSTANT) {
        throw new AssertionError("the loop spins at " + nowMs + " ms; log: " + logged);
      }
      boolean stepped = stepWorkers();
      boolean turned = !loop.isStopped() && loop.turn();
      loopWoke |= turned;
      if (!stepped && !turned) {
        break;
      }
    }
    wakeUps += loopWoke ? 1 : 0;
    while (checkedLines < logged.size()) {
      String line = logged.get(checkedLines++);
      if (line.contains("internal fault")) {
        throw new AssertionError(line);
      }
    }
  }

  /** Lets time pass, stopping for each timer and each step of a job. */
  public void advance(long ms) {
    long endMs = nowMs + ms;
    settle();
    while (nowMs < endMs) {
      long nextMs = Math.min(endMs, loop.isStopped() ? NEVER : Math.min(loopDueMs, timeoutAtMs));
      for (VirtualWorker worker : workers) {
        nextMs = Math.min(nextMs, worker.dueMs());
      }
      nowMs = Math.max(nowMs + 1, nextMs);
      loopDueMs = loopDueMs <= nowMs ? NEVER : loopDueMs;
      settle();
    }
  }

  /** Suspends and resumes the machine, with no logind to announce it. */
  public void sleep(long ms) {
    sleptMs += ms;
    setWallMs(wallMs() + ms);
  }

  public void setWallMs(long wallMs) {
    wallOffsetMs = wallMs - nowMs;
    if (jumpsFd >= 0) {
      real.write(jumpsFd, ONE, ONE.length);
    }
    settle();
  }

  /** Gives jobs threads, so that {@link #hang} can hold one up while the loop goes on. */
  public void letJobsHang() {
    jobsMayHang = true;
  }

  /** For a hook of {@link #inject}: the call takes this long. On the loop, everything waits. */
  public void hang(long ms) {
    if (running != null && jobsMayHang) {
      running.hangUntil(nowMs + ms);
    } else {
      nowMs += ms;
    }
  }

  @Override
  public void pause(long ms) {
    hang(ms);
  }

  /** Steps of jobs, and instants at which the loop had work. */
  public long wakeUps() {
    return wakeUps;
  }

  /** Jobs that have not ended, each of which would be a thread. */
  public int threads() {
    return workers.size();
  }

  /** Makes later connections seem to come from this user, with these further groups. */
  public void connectAs(int uid, int... gids) {
    peerUid = uid;
    peerGids = gids;
  }

  /** Lays out {@code input_event} as on 32-bit ARM. */
  public void use32Bits() {
    longBytes = Integer.BYTES;
  }

  private boolean stepWorkers() {
    boolean stepped = false;
    for (VirtualWorker worker : List.copyOf(workers)) {
      if (worker.dueMs() <= nowMs) {
        running = worker;
        worker.run(jobsMayHang);
        running = null;
        wakeUps++;
        stepped = true;
      }
    }
    workers.removeIf(VirtualWorker::hasEnded);
    return stepped;
  }

  @Override
  boolean onWorker() {
    return running != null;
  }

  @Override
  public long monotonicMs() {
    return nowMs;
  }

  @Override
  public long bootMs() {
    return nowMs + sleptMs;
  }

  @Override
  public long wallMs() {
    return nowMs + wallOffsetMs;
  }

  @Override
  public int utcOffsetSeconds(String zone) {
    return TimeZone.getTimeZone(zone).getOffset(wallMs()) / 1000;
  }

  @Override
  public int longBytes() {
    return longBytes;
  }

  /** Never waits. A job that polls with a timeout sees it run out at once. */
  @Override
  public int poll(int[] descriptors, int count, int timeoutMs) {
    if (running == null) {
      timeoutAtMs = timeoutMs < 0 ? NEVER : nowMs + timeoutMs;
      return real.poll(descriptors, count, 0);
    }
    return call("poll", descriptors[0], new byte[0], () -> real.poll(descriptors, count, 0));
  }

  @Override
  public int setTimer(int fd, long delayMs) {
    return call(
        "setTimer",
        fd,
        new byte[0],
        () -> {
          loopDueMs = delayMs == 0 ? NEVER : nowMs + delayMs;
          return 0;
        });
  }

  @Override
  public int clockJumps() {
    jumpsFd = create("clockJumps", "", real::eventCounter);
    return jumpsFd;
  }

  @Override
  public int close(int fd) {
    jumpsFd = fd == jumpsFd ? -1 : jumpsFd;
    return super.close(fd);
  }

  @Override
  public int peer(int fd, int[] pidUidGid) {
    int result = super.peer(fd, pidUidGid);
    pidUidGid[1] = peerUid == null ? pidUidGid[1] : peerUid;
    pidUidGid[2] = peerUid == null ? pidUidGid[2] : peerUid;
    return result;
  }

  @Override
  public int peerGroups(int fd, int[] gids) {
    System.arraycopy(peerGids, 0, gids, 0, peerGids.length);
    return peerGids.length;
  }

  @Override
  public Worker start(String name, Job job) {
    VirtualWorker worker = new VirtualWorker(this, job);
    workers.add(worker);
    return worker;
  }

  /** Closes whatever is still open, as the end of a process would. */
  @Override
  public void close() {
    closeAll();
  }
}
