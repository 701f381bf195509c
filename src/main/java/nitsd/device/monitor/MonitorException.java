package nitsd.device.monitor;

/** An exchange with a monitor has failed. */
final class MonitorException extends Exception {
  private static final long serialVersionUID = 1;

  private final MonitorProblem problem;

  MonitorException(MonitorProblem problem) {
    super(problem.reason(), null, false, false);
    this.problem = problem;
  }

  MonitorProblem problem() {
    return problem;
  }
}
