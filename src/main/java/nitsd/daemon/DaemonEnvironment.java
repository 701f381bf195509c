package nitsd.daemon;

import java.util.Optional;
import nitsd.linux.Bus;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Root;

/**
 * What a daemon is given to run in.
 *
 * @param dryRun whether to leave every device and all stored state as they are
 * @param bus the system bus, which whoever gives it also closes
 */
public record DaemonEnvironment(Loop loop, Root root, Log log, boolean dryRun, Optional<Bus> bus) {
  /** With no system bus. */
  public DaemonEnvironment(Loop loop, Root root, Log log, boolean dryRun) {
    this(loop, root, log, dryRun, Optional.empty());
  }

  /** The policy's time. It counts sleep, so that a pause or a short-term lesson can end in it. */
  long policyMs() {
    return loop.kernel().bootMs();
  }
}
