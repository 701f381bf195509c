package nitsd.daemon;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.daemon.ControlServer.Access;
import nitsd.device.backlight.PanelState;
import nitsd.policy.Event;
import nitsd.policy.Policy;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Reason;
import nitsd.trace.EventWriter;

/** The requests that go on answering: {@code watch} and {@code record}. */
final class Streams {
  private final AccessPolicy seat;
  private final DisplayController display;
  private final StatusReplies reports;
  private final Set<ClientConnection> watchers = new LinkedHashSet<>();
  private final Set<ClientConnection> recorders = new LinkedHashSet<>();
  private List<Object> told = List.of();
  private Event.Power power = new Event.Power(false, 100, false);

  Streams(Parts parts, StatusReplies reports) {
    seat = parts.seat();
    display = parts.display();
    this.reports = reports;
    parts.server().route("watch", Access.ANYONE, (request, session) -> watch(session));
    parts.server().route("record", Access.SEAT, (request, session) -> record(session));
    display.observe(this::tellWatchers);
    display.recordTo(this::tellRecorders);
  }

  /** Sends the status if it differs in more than the raw reading or the ramp's progress. */
  void tellWatchers() {
    if (!watchers.isEmpty() && !told.equals(news())) {
      told = news();
      for (ClientConnection watcher : List.copyOf(watchers)) {
        watcher.push(reports.status(watcher));
      }
    }
  }

  /** A recording shows what its user does, so it ends when another takes the seat. */
  void seatChanged() {
    for (ClientConnection recorder : List.copyOf(recorders)) {
      if (!seat.mayControl(recorder.uid())) {
        recorder.dismiss(Protocol.DENIED, "the recording has ended, as you have left the seat");
      }
    }
    tell("seat," + Integer.toUnsignedString(seat.user()));
  }

  private Message watch(ClientConnection session) {
    told = news();
    watchers.add(session);
    session.tie("watch", () -> watchers.remove(session));
    return reports.status(session);
  }

  private List<Object> news() {
    Policy policy = display.policy();
    PanelState panel = display.machine().panel();
    return List.of(
        policy.decision(),
        policy.ambientLux(),
        policy.preferences(),
        policy.circumstances().saverMode(),
        policy.automatic().adjustment(),
        panel == null ? "" : panel.name(),
        Objects.toString(display.machine().sensorName()));
  }

  /** Answers with the rows that bring a blank policy to the present state, lessons aside. */
  private Message record(ClientConnection session) {
    recorders.add(session);
    session.tie("record", () -> recorders.remove(session));
    Policy policy = display.policy();
    PolicyStatus now = policy.circumstances();
    List<Event> state = new ArrayList<>();
    state.add(new Event.Clock(display.wallMs()));
    display.place().ifPresent(place -> state.add(new Event.Location(place)));
    state.add(new Event.PanelAdded(display.target()));
    state.add(power);
    state.add(new Event.Saver(now.saverMode()));
    state.add(new Event.Adjust(policy.automatic().adjustment()));
    state.add(new Event.SetMode(policy.preferences().mode()));
    state.add(new Event.Screen(policy.decision().reason() != Reason.OFF || now.covered()));
    display.machine().lastLux().ifPresent(lux -> state.add(new Event.Lux(lux)));
    List<String> rows = new ArrayList<>(List.of("seat," + Integer.toUnsignedString(seat.user())));
    state.forEach(event -> rows.add(EventWriter.of(event)));
    return new Message().put("time_ms", display.nowMs()).putTexts("rows", rows);
  }

  private void tellRecorders(Event event) {
    if (event instanceof Event.Power state) {
      power = state;
    }
    if (!recorders.isEmpty()) {
      tell(EventWriter.of(event));
    }
  }

  private void tell(String row) {
    for (ClientConnection recorder : List.copyOf(recorders)) {
      recorder.push(new Message().put("time_ms", display.nowMs()).put("row", row));
    }
  }
}
