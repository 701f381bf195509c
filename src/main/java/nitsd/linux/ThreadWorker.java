package nitsd.linux;

import java.util.concurrent.locks.LockSupport;

/** A job on a daemon thread, which wakes once for each step. */
final class ThreadWorker implements Worker {
  private final Job job;
  private final Thread thread;
  private volatile boolean woken;
  private volatile boolean stopped;

  private ThreadWorker(String name, Job job) {
    this.job = job;
    thread = new Thread(this::work, name);
    thread.setDaemon(true);
  }

  static Worker start(String name, Job job) {
    ThreadWorker worker = new ThreadWorker(name, job);
    worker.thread.start();
    return worker;
  }

  @Override
  public void wake() {
    woken = true;
    LockSupport.unpark(thread);
  }

  @Override
  public void stop() {
    stopped = true;
    wake();
  }

  private void work() {
    while (!stopped) {
      pause(job.step());
      woken = false;
    }
    job.end();
  }

  private void pause(long delayMs) {
    long endNs = System.nanoTime() + delayMs * 1_000_000;
    while (!woken) {
      if (delayMs < 0) {
        LockSupport.park();
        continue;
      }
      long leftNs = endNs - System.nanoTime();
      if (leftNs <= 0) {
        return;
      }
      LockSupport.parkNanos(leftNs);
    }
  }
}
