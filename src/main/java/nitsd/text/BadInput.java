package nitsd.text;

/** A refusal of what the user supplied. The message names the place, the fault and the remedy. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInput(String message) {
    super(message);
  }

  /** A fault at a line of a file, counted from 1. */
  public static BadInput at(String file, long line, String message) {
    return new BadInput(file + ":" + line + ": " + message);
  }
}
