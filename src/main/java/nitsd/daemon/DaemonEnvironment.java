package nitsd.daemon;

import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Root;

/**
 * What a daemon is given to run in.
 *
 * @param dryRun whether to leave every device and all stored state as they are
 */
public record DaemonEnvironment(Loop loop, Root root, Log log, boolean dryRun) {
  /** The policy's time. It counts sleep, so that a pause or a short-term lesson can end in it. */
  long policyMs() {
    return loop.kernel().bootMs();
  }
}
