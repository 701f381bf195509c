package nitsd.daemon;

import java.util.function.Function;
import nitsd.control.Message;
import nitsd.curve.Slider;
import nitsd.daemon.ControlServer.Access;
import nitsd.policy.Event;
import nitsd.policy.Mode;
import nitsd.policy.Reason;
import nitsd.policy.SaverMode;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;
import nitsd.text.Failure;
import nitsd.text.Printable;

/** The requests that steer the policy. Each is answered with the status that results. */
final class PolicyRequests {
  private static final double MAX_PAUSE_SECONDS = 7 * 86_400;
  private static final int MAX_APP_LENGTH = 255;
  private static final double MAX_AGE_MS = 1e15;

  private interface Action {
    void take(Message request, ClientConnection session);
  }

  private final ControlServer server;
  private final DisplayController display;
  private final Keys keys;
  private final StatusReplies reports;

  /** Whose connection the present dim and focus came from; 0 for a request that has no end. */
  private long dimmer;

  private long focuser;

  PolicyRequests(Parts parts, Keys keys, StatusReplies reports) {
    server = parts.server();
    display = parts.display();
    this.keys = keys;
    this.reports = reports;
  }

  void addRoutes() {
    action("up", (request, session) -> step(request, 1));
    action("down", (request, session) -> step(request, -1));
    action("set", (request, session) -> set(request));
    action("hold", this::hold);
    action("release", (request, session) -> release(session));
    action("dim", this::dim);
    action("focus", this::focus);
    event("mode", request -> new Event.SetMode(word(request, Mode.values())));
    event("saver", request -> new Event.Saver(word(request, SaverMode.values())));
    event("pause", request -> new Event.Pause(pauseMs(request)));
    event("resume", request -> new Event.Resume());
    event("adjust", request -> new Event.Adjust(request.number("value", -1, 1)));
    event("boost", request -> new Event.Boost());
    event("doze", request -> new Event.Doze(request.flag("on")));
  }

  private void event(String command, Function<Message, Event> read) {
    action(command, (request, session) -> display.dispatch(read.apply(request)));
  }

  private void action(String command, Action action) {
    server.route(
        command,
        Access.SEAT,
        (request, session) -> {
          action.take(request, session);
          return reports.status(session);
        });
  }

  private void step(Message request, int direction) {
    double ageMs = request.has("age_ms") ? request.number("age_ms", 0, MAX_AGE_MS) : 0;
    requireScreen();
    keys.command(direction, (long) ageMs);
  }

  private void set(Message request) {
    double brightness = display.machine().reachable(brightness(request));
    boolean preview = request.flag("preview", false);
    requireScreen();
    display.dispatch(
        preview ? new Event.Preview(brightness) : new Event.UserSet(brightness, Event.Via.COMMAND));
  }

  private void hold(Message request, ClientConnection session) {
    Event hold =
        new Event.Hold(session.id(), brightness(request), request.flag("below_floor", false));
    session.tie("hold", () -> release(session));
    display.dispatch(hold);
  }

  private void release(ClientConnection session) {
    session.untie("hold");
    display.dispatch(new Event.Release(session.id()));
  }

  private void dim(Message request, ClientConnection session) {
    Event dim = new Event.Dim(request.flag("on"));
    dimmer = request.flag("while_connected", false) ? session.id() : 0;
    if (dimmer != 0) {
      session.tie("dim", () -> endIf(dimmer == session.id(), new Event.Dim(false)));
    }
    display.dispatch(dim);
  }

  private void focus(Message request, ClientConnection session) {
    String app = request.has("app") ? request.text("app") : "";
    if (app.length() > MAX_APP_LENGTH) {
      throw new BadInput("\"app\" may have at most " + MAX_APP_LENGTH + " characters");
    }
    focuser = request.flag("while_connected", false) ? session.id() : 0;
    if (focuser != 0) {
      session.tie("focus", () -> endIf(focuser == session.id(), new Event.Focus("")));
    }
    display.dispatch(new Event.Focus(Printable.of(app)));
  }

  private void endIf(boolean stillTheirs, Event end) {
    if (stillTheirs) {
      display.dispatch(end);
    }
  }

  private void requireScreen() {
    if (display.machine().panel() == null) {
      throw new Failure("there is no backlight to set; see: nitsd doctor");
    }
    if (display.policy().decision().reason() == Reason.OFF
        && !display.policy().circumstances().covered()) {
      throw new Failure("the screen is off, so its brightness is left as it is");
    }
  }

  private static double brightness(Message request) {
    return Slider.fromPercent(request.number("percent", 0, 100));
  }

  private static long pauseMs(Message request) {
    return request.has("seconds")
        ? Math.round(1000 * request.number("seconds", 0, MAX_PAUSE_SECONDS))
        : Event.Pause.USUAL_MS;
  }

  private static <E extends Enum<E>> E word(Message request, E[] choices) {
    return EnumNames.find(request.text("mode"), choices)
        .orElseThrow(() -> new BadInput("\"mode\" must be " + EnumNames.oneOf(choices)));
  }
}
