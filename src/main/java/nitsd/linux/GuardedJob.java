package nitsd.linux;

/** Keeps a job's thread alive, and its stack traces from the user. */
final class GuardedJob implements Job {
  private static final long RETRY_MS = 5000;

  private final Job job;
  private final Log log;

  GuardedJob(Job job, Log log) {
    this.job = job;
    this.log = log;
  }

  @Override
  public long step() {
    try {
      return job.step();
    } catch (RuntimeException e) {
      log.bug(e);
      return RETRY_MS;
    }
  }

  @Override
  public void end() {
    try {
      job.end();
    } catch (RuntimeException e) {
      log.bug(e);
    }
  }
}
