package nitsd.daemon;

import java.util.OptionalLong;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.linux.BusInterface;
import org.jspecify.annotations.Nullable;

/**
 * One display's properties on the system bus. Every user hears them, so they come from the status
 * that anyone may read. None follows a ramp's steps or the raw reading.
 */
final class BusProperties {
  /** D-Bus has no null. */
  private static final double UNKNOWN = -1;

  private final DaemonEnvironment environment;
  private final StatusReplies replies;
  private final DisplayController display;
  private final Runnable read;
  private @Nullable Message status;

  /**
   * @param read hears that the status has been read, and is kept until {@link #expire}
   */
  BusProperties(
      DaemonEnvironment environment,
      StatusReplies replies,
      DisplayController display,
      Runnable read) {
    this.environment = environment;
    this.replies = replies;
    this.display = display;
    this.read = read;
  }

  void addTo(BusInterface object) {
    object
        .property("Percent", "d", () -> number("percent"))
        .property("Brightness", "d", () -> number("brightness"))
        .property("AmbientLux", "d", () -> number("ambient_lux"))
        .property("Mode", "s", () -> status().text("mode"))
        .property("Reason", "s", () -> status().text("reason"))
        .property("Modifiers", "as", () -> status().texts("modifiers"))
        .property("PausedUntil", "t", this::pausedUntil)
        .property("Summary", "s", () -> StatusSummary.lasting(status()))
        .property("Problems", "as", () -> StatusSummary.problems(status()));
  }

  void expire() {
    status = null;
  }

  private Message status() {
    if (status == null) {
      status = replies.status(display, false);
      read.run();
    }
    return status;
  }

  private double number(String field) {
    return status().has(field) ? status().number(field) : UNKNOWN;
  }

  private long pausedUntil() {
    OptionalLong endMs = display.policyStatus().pauseEndMs();
    long offsetMs = environment.loop().kernel().wallMs() - environment.policyMs();
    return endMs.isEmpty() ? 0 : (endMs.getAsLong() + offsetMs) / 1000;
  }
}
