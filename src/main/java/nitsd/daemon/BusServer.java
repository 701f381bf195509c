package nitsd.daemon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import nitsd.control.Message;
import nitsd.linux.Bus;
import nitsd.linux.BusInterface;
import nitsd.linux.Loop;

/**
 * The daemon's name and objects on the system bus: one for requests that name no display, and one
 * for each display.
 */
final class BusServer implements Displays.Observer {
  static final String NAME = "org.nitsd.Brightness1";
  static final String PATH = "/org/nitsd/Brightness1";

  /** Changes this close together make one signal, and a command has its answer before it. */
  private static final long GATHER_MS = 10;

  private final DaemonEnvironment environment;
  private final Bus bus;
  private final Displays displays;
  private final StatusReplies replies;
  private final BusMethods methods;
  private final Loop.Timer announcement;
  private final BusInterface main;
  private final Map<DisplayController, BusInterface> objects = new LinkedHashMap<>();

  private final Map<DisplayController, List<Object>> news = new HashMap<>();

  /** Made once for all the properties of a reply or a signal. */
  private final Map<DisplayController, Message> statuses = new HashMap<>();

  BusServer(
      DaemonEnvironment environment,
      Bus bus,
      Displays displays,
      StatusReplies replies,
      RequestRouter router) {
    this.environment = environment;
    this.bus = bus;
    this.displays = displays;
    this.replies = replies;
    announcement = environment.loop().timer(this::announce);
    methods = new BusMethods(environment, new BusCallers(bus, router), this::announce);
    main = object(PATH, displays::main, Optional.empty()).property("Displays", "ao", this::paths);
    bus.export(main);
    bus.export(methods.launcher(PATH, NAME + ".Launcher"));
    bus.own(NAME, this::complain);
  }

  /** A path may hold only letters, digits and underscores. Ids have hyphens and no underscores. */
  static String path(DisplayController display) {
    return PATH + "/Display/" + display.id().replace('-', '_');
  }

  @Override
  public void decided(DisplayController display) {
    List<Object> now = replies.news(display);
    if (!now.equals(news.put(display, now))) {
      statuses.clear();
      announceSoon();
    }
  }

  @Override
  public void devicesChanged() {
    List<DisplayController> present = displays.all();
    for (DisplayController display : List.copyOf(objects.keySet())) {
      if (!present.contains(display)) {
        bus.unexport(Objects.requireNonNull(objects.remove(display)));
      }
    }
    statuses.clear();
    news.clear();
    for (DisplayController display : present) {
      if (!objects.containsKey(display)) {
        BusInterface object = object(path(display), () -> display, Optional.of(display.id()));
        objects.put(display, object);
        bus.export(object);
      }
    }
    announceSoon();
  }

  private BusInterface object(
      String path, Supplier<DisplayController> display, Optional<String> id) {
    BusInterface object = new BusInterface(path, NAME);
    new BusProperties(environment, display, this::status).addTo(object);
    methods.addTo(object, id);
    return object;
  }

  private List<String> paths() {
    List<String> paths = new ArrayList<>();
    for (DisplayController display : objects.keySet()) {
      paths.add(path(display));
    }
    return paths;
  }

  private Message status(DisplayController display) {
    Message status = statuses.get(display);
    if (status == null) {
      status = replies.status(display, false);
      statuses.put(display, status);
      announceSoon();
    }
    return status;
  }

  private void announceSoon() {
    if (!announcement.isSet()) {
      announcement.after(GATHER_MS);
    }
  }

  private void announce() {
    bus.announceProperties(main);
    objects.values().forEach(bus::announceProperties);
    statuses.clear();
    announcement.cancel();
  }

  private void complain(String refusal) {
    environment
        .log()
        .warn(
            "not on the system bus ("
                + refusal
                + "). Is "
                + NAME
                + ".conf installed in /usr/share/dbus-1/system.d?");
  }
}
