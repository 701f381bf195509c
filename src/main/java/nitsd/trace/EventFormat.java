package nitsd.trace;

import static nitsd.trace.EventValues.number;
import static nitsd.trace.EventValues.onOrOff;
import static nitsd.trace.EventValues.quoted;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import nitsd.control.ProfileJson;
import nitsd.policy.Event;
import nitsd.policy.Event.Via;
import nitsd.policy.Mode;
import nitsd.policy.Presence;
import nitsd.policy.SaverMode;
import nitsd.text.EnumNames;
import nitsd.text.Printable;

/** How each of the policy's events is written as a row of a trace, and read from one. */
public final class EventFormat {
  /** The row with the configuration that a recording began under. */
  public static final String CONFIG = "config";

  /** One name of a row. Several may share a class of event, and {@code applies} chooses. */
  private record Kind<E extends Event>(
      Class<E> type, Predicate<E> applies, Function<Row, E> read, Function<E, String> write) {
    boolean fits(Event event) {
      return type.isInstance(event) && applies.test(type.cast(event));
    }

    String value(Event event) {
      return write.apply(type.cast(event));
    }
  }

  private static final Map<String, Kind<?>> KINDS = new LinkedHashMap<>();

  static {
    addSensed();
    addUserRequests();
    addTemporaries();
    addContextAndLifecycle();
  }

  private EventFormat() {}

  private static void addSensed() {
    add("lux", Event.Lux.class, row -> new Event.Lux(row.number()), e -> number(e.lux()));
    add("screen", Event.Screen.class, row -> new Event.Screen(row.on()), e -> onOrOff(e.on()));
    add("proximity", Event.Proximity.class, EventValues::proximity, e -> e.near() ? "near" : "far");
    add(
        "write",
        Event.ExternalWrite.class,
        EventValues::write,
        e -> number(e.brightness(), e.replaced()));
    add(
        "presence",
        Event.PresenceChanged.class,
        row -> new Event.PresenceChanged(row.choice(Presence.values())),
        e -> EnumNames.of(e.presence()));
    add(
        "session",
        Event.Session.class,
        row -> new Event.Session(row.choice(Event.SessionChange.values())),
        e -> EnumNames.of(e.change()));
    add(
        "imposed",
        Event.SystemWrite.class,
        row -> new Event.SystemWrite(row.number(0, 1)),
        e -> number(e.brightness()));
    add(
        "buttons",
        Event.MonitorSet.class,
        EventValues::buttons,
        e -> number(e.brightness(), e.lux()));
    add(
        "covered",
        Event.SensorCovered.class,
        row -> new Event.SensorCovered(row.on()),
        e -> onOrOff(e.covered()));
    for (boolean hotplugged : List.of(false, true)) {
      add(
          hotplugged ? "plugged" : "found",
          Event.PanelAdded.class,
          e -> e.hotplugged() == hotplugged,
          row -> new Event.PanelAdded(row.number(0, 1), hotplugged),
          e -> number(e.brightness()));
    }
  }

  private static void addUserRequests() {
    addUserSet("user", Via.KEY);
    addUserSet("answered", Via.ANSWERED_KEY);
    addUserSet("slider", Via.SLIDER);
    addUserSet("set", Via.COMMAND);
    add(
        "adjust",
        Event.Adjust.class,
        row -> new Event.Adjust(row.number(-1, 1)),
        e -> number(e.adjustment()));
    add(
        "mode",
        Event.SetMode.class,
        row -> new Event.SetMode(row.choice(Mode.values())),
        e -> EnumNames.of(e.mode()));
    add("teach", Event.Teach.class, EventValues::teach, e -> number(e.lux(), e.brightness()));
    add("forget", Event.Forget.class, EventValues::forget, e -> e.all() ? "all" : "last");
    add(
        "import",
        Event.Import.class,
        EventValues::imported,
        e -> quoted(ProfileJson.write(e.profile()).toString()));
  }

  private static void addUserSet(String name, Via via) {
    add(
        name,
        Event.UserSet.class,
        e -> e.via() == via,
        row -> new Event.UserSet(row.number(0, 1), via),
        e -> number(e.brightness()));
  }

  private static void addTemporaries() {
    add(
        "pause",
        Event.Pause.class,
        EventValues::pause,
        e -> number((double) e.durationMs(), e.brightness()));
    add("resume", Event.Resume.class, row -> new Event.Resume(), e -> "");
    add(
        "preview",
        Event.Preview.class,
        row -> new Event.Preview(row.number(0, 1)),
        e -> number(e.brightness()));
    add(
        "adjusting",
        Event.PreviewAdjustment.class,
        row -> new Event.PreviewAdjustment(row.number(-1, 1)),
        e -> number(e.adjustment()));
    for (boolean belowFloor : List.of(false, true)) {
      add(
          belowFloor ? "calibrate" : "hold",
          Event.Hold.class,
          e -> e.belowFloor() == belowFloor,
          row -> EventValues.hold(row, belowFloor),
          e -> number(e.brightness()) + " " + e.holder());
    }
    add("release", Event.Release.class, EventValues::release, e -> Long.toString(e.holder()));
    add("boost", Event.Boost.class, row -> new Event.Boost(), e -> "");
    add("dim", Event.Dim.class, row -> new Event.Dim(row.on()), e -> onOrOff(e.on()));
    add("doze", Event.Doze.class, row -> new Event.Doze(row.on()), e -> onOrOff(e.on()));
  }

  private static void addContextAndLifecycle() {
    add(
        "saver",
        Event.Saver.class,
        row -> new Event.Saver(row.choice(SaverMode.values())),
        e -> EnumNames.of(e.mode()));
    add("power", Event.Power.class, EventValues::power, EventValues::text);
    add(
        "focus",
        Event.Focus.class,
        row -> new Event.Focus(row.value()),
        e -> quoted(Printable.of(e.app())));
    add("clock", Event.Clock.class, EventValues::clock, EventValues::text);
    add(
        "place",
        Event.Location.class,
        EventValues::location,
        e -> number(e.place().latitude(), e.place().longitude()));
    add("reload", Event.Configure.class, EventValues::configure, EventValues::text);
    add(CONFIG, Event.Configure.class, EventValues::configure, EventValues::text);
    add("stored", Event.UserLoaded.class, EventValues::userLoaded, EventValues::text);
    add(
        "holding",
        Event.CorrectionInForce.class,
        EventValues::correctionInForce,
        e -> e.point().map(point -> number(point.lux(), point.brightness())).orElse(""));
    add("camera", Event.Camera.class, row -> new Event.Camera(row.on()), e -> onOrOff(e.inUse()));
    add("stop", Event.Stop.class, row -> new Event.Stop(), e -> "");
  }

  private static <E extends Event> void add(
      String name, Class<E> type, Function<Row, E> read, Function<E, String> write) {
    add(name, type, event -> true, read, write);
  }

  private static <E extends Event> void add(
      String name,
      Class<E> type,
      Predicate<E> applies,
      Function<Row, E> read,
      Function<E, String> write) {
    KINDS.put(name, new Kind<>(type, applies, read, write));
  }

  static Set<String> names() {
    return KINDS.keySet();
  }

  /** The last two cells of the event's row, such as {@code lux,120}. */
  public static String write(Event event) {
    for (Map.Entry<String, Kind<?>> kind : KINDS.entrySet()) {
      if (kind.getValue().fits(event)) {
        return kind.getKey() + "," + kind.getValue().value(event);
      }
    }
    throw new IllegalArgumentException("no row for " + event.getClass().getSimpleName());
  }

  /** The same for the configuration that a recording begins under. */
  public static String writeOpening(Event.Configure configuration) {
    return CONFIG + "," + EventValues.text(configuration);
  }

  /** Throws {@code BadInput} at a wrong value or an unknown name. */
  static Event read(Row row) {
    Kind<?> kind = KINDS.get(row.event());
    if (kind == null) {
      throw row.unknownEvent(Replay.rowNames());
    }
    return kind.read().apply(row);
  }
}
