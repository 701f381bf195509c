package nitsd.daemon;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.policy.Event;
import nitsd.trace.EventFormat;

/** The requests that go on answering: {@code watch} and {@code record}. */
final class Streams implements Displays.Observer {
  /** A watcher, and what it was last told. */
  private record Watch(Request request, List<Object> told) {}

  private final DaemonEnvironment environment;
  private final Displays displays;
  private final AccessPolicy access;
  private final StatusReplies replies;
  private final Map<Caller, Watch> watchers = new LinkedHashMap<>();
  private final Map<Caller, DisplayController> recorders = new LinkedHashMap<>();

  Streams(
      DaemonEnvironment environment,
      Displays displays,
      AccessPolicy access,
      StatusReplies replies) {
    this.environment = environment;
    this.displays = displays;
    this.access = access;
    this.replies = replies;
  }

  Message watch(Request request) {
    Caller caller = request.caller();
    watchers.put(caller, new Watch(request, replies.news(request.display())));
    caller.tie("watch", () -> watchers.remove(caller));
    return replies.status(request);
  }

  /** Answers with the rows that bring a blank policy to the present state. */
  Message record(Request request) {
    Caller caller = request.caller();
    recorders.put(caller, request.display());
    caller.tie("record", () -> recorders.remove(caller));
    List<String> rows = new ArrayList<>();
    rows.add(EventFormat.writeOpening(displays.configuration(request.display())));
    rows.add("display," + request.display().id());
    rows.add(seatRow());
    displays.camera().snapshot().forEach(event -> rows.add(EventFormat.write(event)));
    request.display().snapshot().forEach(event -> rows.add(EventFormat.write(event)));
    displays.light().lastLux().ifPresent(lux -> rows.add(EventFormat.write(new Event.Lux(lux))));
    return new Message().put("time_ms", environment.policyMs()).putTexts("rows", rows);
  }

  @Override
  public void dispatching(DisplayController display, Event event) {
    if (recorders.containsValue(display)) {
      String row = EventFormat.write(event);
      for (Caller recorder : List.copyOf(recorders.keySet())) {
        if (display.equals(recorders.get(recorder))) {
          push(recorder, row);
        }
      }
    }
  }

  @Override
  public void decided(DisplayController display) {
    tellWatchers();
  }

  @Override
  public void devicesChanged() {
    tellWatchers();
    for (Caller recorder : List.copyOf(recorders.keySet())) {
      if (!displays.all().contains(recorders.get(recorder))) {
        recorders.remove(recorder);
        recorder.dismiss(Protocol.FAILED, "the recording has ended, as its monitor has gone");
      }
    }
  }

  /** A watch outlasts the unplugging of its monitor, and follows the main display as it changes. */
  private DisplayController watched(Request request) {
    if (!request.fields().has("display")) {
      return displays.main();
    }
    DisplayController named = request.display();
    return displays.all().stream().filter(it -> it.id().equals(named.id())).findAny().orElse(named);
  }

  /** Sends the status if it differs in more than the raw reading or the ramp's progress. */
  private void tellWatchers() {
    for (Watch watch : watchers.isEmpty() ? List.<Watch>of() : List.copyOf(watchers.values())) {
      Request request = watch.request();
      DisplayController display = watched(request);
      List<Object> news = replies.news(display);
      if (!news.equals(watch.told())) {
        Caller caller = request.caller();
        watchers.replace(caller, new Watch(request, news));
        caller.push(replies.status(display, access.mayControl(caller)));
      }
    }
  }

  /** A recording shows what its user does, so it ends when another takes the seat. */
  @Override
  public void seatChanged() {
    for (Caller recorder : List.copyOf(recorders.keySet())) {
      if (access.mayControl(recorder)) {
        push(recorder, seatRow());
      } else {
        recorders.remove(recorder);
        recorder.dismiss(Protocol.DENIED, "the recording has ended, as you have left the seat");
      }
    }
  }

  private String seatRow() {
    return "seat," + Integer.toUnsignedString(access.user());
  }

  private void push(Caller recorder, String row) {
    recorder.push(new Message().put("time_ms", environment.policyMs()).put("row", row));
  }
}
