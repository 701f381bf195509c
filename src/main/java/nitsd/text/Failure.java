package nitsd.text;

/** A sound request that could not be carried out. The message gives the cause and the remedy. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Failure(String message) {
    super(message);
  }
}
