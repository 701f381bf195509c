package nitsd.daemon;

import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.linux.BusInterface;

/**
 * A display's properties on the system bus. None follows a ramp's steps or the raw reading.
 *
 * @param statuses gives the status that anyone may read, since every user hears the properties
 */
record BusProperties(
    DaemonEnvironment environment,
    Supplier<DisplayController> display,
    Function<DisplayController, Message> statuses) {
  /** D-Bus has no null. */
  private static final double UNKNOWN = -1;

  void addTo(BusInterface object) {
    object
        .property("Display", "s", () -> display.get().id())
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

  private Message status() {
    return statuses.apply(display.get());
  }

  private double number(String field) {
    Message status = status();
    return status.has(field) ? status.number(field) : UNKNOWN;
  }

  private long pausedUntil() {
    OptionalLong endMs = display.get().policyStatus().pauseEndMs();
    if (endMs.isEmpty()) {
      return 0;
    }
    return (endMs.getAsLong() - environment.policyMs() + environment.loop().kernel().wallMs())
        / 1000;
  }
}
