package nitsd.linux;

import java.util.concurrent.Semaphore;

/**
 * A job on virtual time. It runs inline, or, where it must be able to hang, on a thread that takes
 * strict turns with the test's.
 */
final class VirtualWorker implements Worker {
  static final long NEVER = Long.MAX_VALUE;

  private final VirtualKernel kernel;
  private final Job job;
  private final Semaphore jobsTurn = new Semaphore(0);
  private final Semaphore testsTurn = new Semaphore(0);
  private Thread thread;
  private Throwable failure;
  private long dueMs;
  private boolean woken;
  private boolean stopped;
  private boolean hung;
  private boolean ended;

  VirtualWorker(VirtualKernel kernel, Job job) {
    this.kernel = kernel;
    this.job = job;
  }

  @Override
  public void wake() {
    woken = true;
  }

  @Override
  public void stop() {
    stopped = true;
    woken = true;
  }

  boolean hasEnded() {
    return ended;
  }

  long dueMs() {
    return ended ? NEVER : woken && !hung ? 0 : dueMs;
  }

  void run(boolean onThread) {
    if (!onThread) {
      step();
      return;
    }
    if (thread == null) {
      thread = new Thread(this::serve);
      thread.setDaemon(true);
      thread.start();
    }
    jobsTurn.release();
    testsTurn.acquireUninterruptibly();
    if (failure != null) {
      throw new AssertionError(failure);
    }
  }

  /** On the job's thread: lets the test go on until the time has come. */
  void hangUntil(long timeMs) {
    hung = true;
    dueMs = timeMs;
    testsTurn.release();
    jobsTurn.acquireUninterruptibly();
    hung = false;
  }

  private void serve() {
    while (!ended) {
      jobsTurn.acquireUninterruptibly();
      try {
        step();
      } catch (Throwable e) {
        failure = e;
        ended = true;
      }
      testsTurn.release();
    }
  }

  private void step() {
    if (stopped) {
      job.end();
      ended = true;
      return;
    }
    woken = false;
    long delayMs = job.step();
    dueMs = delayMs < 0 ? NEVER : kernel.monotonicMs() + delayMs;
  }
}
