package nitsd.linux;

/** Work on a device that can block, in steps. It hands its results over by {@link Loop#post}. */
@FunctionalInterface
public interface Job {
  /** No further step until {@link Worker#wake}. */
  long WHEN_WOKEN = -1;

  /** Does one step, and returns the milliseconds until the next, or {@link #WHEN_WOKEN}. */
  long step();

  /** Lets go of the device. It runs once, on the job's thread, after the last step. */
  default void end() {}
}
