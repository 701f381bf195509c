package nitsd.control;

import java.io.IOException;

/** Nothing listens on the control socket, or what listened has gone. */
public final class NotRunning extends IOException {
  private static final long serialVersionUID = 1;

  NotRunning(String message) {
    super(message);
  }
}
