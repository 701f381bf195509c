package nitsd.policy;

/** Ends each chain of handlers, as Java 17 does not check that one covers a sealed type. */
final class UnhandledEvent extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UnhandledEvent(Event event) {
    super("no handler for " + event.getClass().getSimpleName());
  }
}
