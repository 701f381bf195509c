package nitsd.linux;

/** A running {@link Job}. Neither method waits for it, so a hung device holds up nobody. */
public interface Worker {
  /** Asks for a step now, or as soon as the present one is over. */
  void wake();

  /** Ends the job after its present step. */
  void stop();
}
