package nitsd.daemon;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.control.Message;
import nitsd.curve.Slider;
import nitsd.policy.Event;
import nitsd.policy.Mode;
import nitsd.policy.Reason;
import nitsd.policy.SaverMode;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;
import nitsd.text.Failure;
import nitsd.text.Printable;

/** Turns the requests that steer a display into its events. */
final class PolicyRequests {
  private static final double MAX_PAUSE_SECONDS = 7 * 86_400;
  private static final int MAX_APP_LENGTH = 255;
  private static final double MAX_AGE_MS = 1e15;
  private static final int MAX_STEP_ID_LENGTH = 64;

  /** More than a held key makes while one launcher waits for the bus and then for Java. */
  private static final int REMEMBERED_STEPS = 256;

  private final Deque<String> stepIds = new ArrayDeque<>();

  /** For a state such as the dim, the caller with whose leaving it ends, if there is one. */
  private final Map<String, Caller> owners = new HashMap<>();

  /** Like a key, it moves every screen that is on. Returns the first of them. */
  DisplayController step(Request request, int direction) {
    Message fields = request.fields();
    double ageMs = fields.has("age_ms") ? fields.number("age_ms", 0, MAX_AGE_MS) : 0;
    List<DisplayController> lit =
        request.displays().stream().filter(display -> canBeSet(display.status())).toList();
    if (lit.isEmpty()) {
      requireScreen(request.display().status());
    }
    if (!fields.has("step_id") || isNewStep(fields.text("step_id"))) {
      lit.forEach(display -> display.stepCommand(direction, (long) ageMs));
    }
    return lit.get(0);
  }

  /** The launcher repeats over the socket a step for which the bus brought no answer. */
  private boolean isNewStep(String id) {
    if (id.length() > MAX_STEP_ID_LENGTH) {
      throw new BadInput("\"step_id\" may have at most " + MAX_STEP_ID_LENGTH + " characters");
    }
    if (stepIds.contains(id)) {
      return false;
    }
    stepIds.addFirst(id);
    if (stepIds.size() > REMEMBERED_STEPS) {
      stepIds.removeLast();
    }
    return true;
  }

  void set(Request request) {
    DisplayController display = request.display();
    double brightness = display.levels().reachable(brightness(request));
    boolean preview = request.fields().flag("preview", false);
    requireScreen(display.status());
    display.dispatch(
        preview ? new Event.Preview(brightness) : new Event.UserSet(brightness, Event.Via.COMMAND));
  }

  void adjust(Request request) {
    double value = request.fields().number("value", -1, 1);
    boolean preview = request.fields().flag("preview", false);
    request
        .display()
        .dispatch(preview ? new Event.PreviewAdjustment(value) : new Event.Adjust(value));
  }

  void mode(Request request) {
    dispatchToAll(request, new Event.SetMode(choice(request, Mode.values())));
  }

  void pause(Request request) {
    Message fields = request.fields();
    long durationMs =
        fields.has("seconds")
            ? Math.round(1000 * fields.number("seconds", 0, MAX_PAUSE_SECONDS))
            : Event.Pause.USUAL_MS;
    dispatchToAll(request, new Event.Pause(durationMs));
  }

  void resume(Request request) {
    dispatchToAll(request, new Event.Resume());
  }

  void hold(Request request) {
    boolean belowFloor = request.fields().flag("below_floor", false);
    Event hold = new Event.Hold(request.caller().id(), brightness(request), belowFloor);
    request.caller().tie("hold " + request.display().id(), () -> release(request));
    request.display().dispatch(hold);
  }

  void release(Request request) {
    request.caller().untie("hold " + request.display().id());
    request.display().dispatch(new Event.Release(request.caller().id()));
  }

  void boost(Request request) {
    request.display().dispatch(new Event.Boost());
  }

  void dim(Request request) {
    start(request, "dim", new Event.Dim(request.fields().flag("on")), new Event.Dim(false));
  }

  void doze(Request request) {
    request.display().dispatch(new Event.Doze(request.fields().flag("on")));
  }

  void saver(Request request) {
    request.display().dispatch(new Event.Saver(choice(request, SaverMode.values())));
  }

  void focus(Request request) {
    String app = request.fields().has("app") ? request.fields().text("app") : "";
    if (app.length() > MAX_APP_LENGTH) {
      throw new BadInput("\"app\" may have at most " + MAX_APP_LENGTH + " characters");
    }
    start(request, "focus", new Event.Focus(Printable.of(app)), new Event.Focus(""));
  }

  /**
   * With {@code while_connected} the state ends with its caller, unless another has set it since.
   */
  private void start(Request request, String kind, Event start, Event end) {
    String state = kind + " " + request.display().id();
    Caller caller = request.caller();
    if (request.fields().flag("while_connected", false)) {
      owners.put(state, caller);
      caller.tie(
          state,
          () -> {
            if (owners.remove(state, caller)) {
              request.display().dispatch(end);
            }
          });
    } else {
      owners.remove(state);
    }
    request.display().dispatch(start);
  }

  private static void dispatchToAll(Request request, Event event) {
    request.displays().forEach(display -> display.dispatch(event));
  }

  private static boolean canBeSet(DisplayStatus status) {
    return status.panel().isPresent()
        && (status.policy().decision().reason() != Reason.OFF || status.policy().covered());
  }

  private static void requireScreen(DisplayStatus status) {
    if (status.panel().isEmpty()) {
      throw new Failure("there is no backlight to set; see: nitsd doctor");
    }
    if (!canBeSet(status)) {
      throw new Failure("the screen is off, so its brightness is left as it is");
    }
  }

  private static double brightness(Request request) {
    return Slider.fromPercent(request.fields().number("percent", 0, 100));
  }

  private static <E extends Enum<E>> E choice(Request request, E[] choices) {
    return EnumNames.find(request.fields().text("mode"), choices)
        .orElseThrow(() -> new BadInput("\"mode\" must be " + EnumNames.oneOf(choices)));
  }
}
