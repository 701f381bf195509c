package nitsd.daemon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import nitsd.control.Message;
import nitsd.device.monitor.MonitorInfo;
import nitsd.device.monitor.WriteBudget;
import nitsd.text.BadInput;

/** Every monitor that has been plugged in, the oldest first: the content of monitors.json. */
record KnownMonitors(List<KnownMonitor> all) {
  static final KnownMonitors NONE = new KnownMonitors(List.of());

  /** The newest format that is read, and the one that is written. */
  static final int VERSION = 1;

  /** Past this, the oldest that were never chosen or driven are dropped. */
  static final int MOST = 64;

  private static final double MAX_COUNT = 1e15;

  /** Ignores the letters' case. */
  Optional<KnownMonitor> named(String name) {
    return all.stream().filter(known -> known.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The entry of a monitor that {@link #meet} has been given. */
  KnownMonitor of(MonitorInfo monitor) {
    return all.stream().filter(known -> isOnItsPort(known, monitor)).findFirst().orElseThrow();
  }

  KnownMonitors with(KnownMonitor changed) {
    List<KnownMonitor> next = new ArrayList<>(all);
    next.replaceAll(known -> known.name().equals(changed.name()) ? changed : known);
    return new KnownMonitors(List.copyOf(next));
  }

  /** Gives each of these monitors an entry: its old one wherever it is plugged in, or a new one. */
  KnownMonitors meet(List<MonitorInfo> plugged) {
    Map<MonitorInfo, String> names = new HashMap<>();
    match(plugged, names, KnownMonitors::isOnItsPort);
    match(plugged, names, (known, monitor) -> known.identity().equals(monitor.edid().identity()));
    KnownMonitors next = this;
    for (MonitorInfo monitor : plugged) {
      String name = names.get(monitor);
      next =
          name == null
              ? next.withNew(monitor)
              : next.with(named(name).orElseThrow().withPort(monitor.port()));
    }
    return next.trimmed(plugged);
  }

  private void match(
      List<MonitorInfo> plugged,
      Map<MonitorInfo, String> names,
      BiPredicate<KnownMonitor, MonitorInfo> fits) {
    for (MonitorInfo monitor : plugged) {
      for (KnownMonitor known : all) {
        if (fits.test(known, monitor) && !names.containsValue(known.name())) {
          names.putIfAbsent(monitor, known.name());
        }
      }
    }
  }

  private static boolean isOnItsPort(KnownMonitor known, MonitorInfo monitor) {
    return known.identity().equals(monitor.edid().identity())
        && known.port().equals(monitor.port());
  }

  private KnownMonitors withNew(MonitorInfo monitor) {
    String model = monitor.edid().shortName();
    String name = model;
    for (int count = 2; named(name).isPresent() || name.equalsIgnoreCase(Displays.PANEL); count++) {
      name = model + "-" + count;
    }
    List<KnownMonitor> next = new ArrayList<>(all);
    next.add(
        new KnownMonitor(
            name,
            monitor.edid().identity(),
            monitor.port(),
            Optional.empty(),
            OptionalDouble.empty(),
            WriteBudget.UNUSED));
    return new KnownMonitors(List.copyOf(next));
  }

  private KnownMonitors trimmed(List<MonitorInfo> plugged) {
    List<KnownMonitor> kept = new ArrayList<>(all);
    for (KnownMonitor known : all) {
      if (kept.size() > MOST
          && known.enabled().isEmpty()
          && known.fraction().isEmpty()
          && plugged.stream().noneMatch(monitor -> isOnItsPort(known, monitor))) {
        kept.remove(known);
      }
    }
    return new KnownMonitors(List.copyOf(kept));
  }

  Message write() {
    return new Message().putParts("monitors", all.stream().map(KnownMonitors::write).toList());
  }

  private static Message write(KnownMonitor known) {
    Message json =
        new Message()
            .put("name", known.name())
            .put("identity", known.identity())
            .put("port", known.port())
            .put("writes", known.budget().total())
            .putNumbers(
                "automatic_writes_ms",
                known.budget().recentMs().stream().mapToDouble(ms -> ms).toArray());
    known.enabled().ifPresent(enabled -> json.put("enabled", enabled));
    known.fraction().ifPresent(fraction -> json.put("fraction", fraction));
    return json;
  }

  /** Throws {@link BadInput}, naming the field. */
  static KnownMonitors read(Message json) {
    List<KnownMonitor> all = new ArrayList<>();
    for (Message part : json.parts("monitors")) {
      String name = part.text("name");
      if (!name.matches("[A-Za-z0-9-]{1,40}") || new KnownMonitors(all).named(name).isPresent()) {
        throw new BadInput("each \"name\" must be its own, and of letters, digits and hyphens");
      }
      all.add(
          new KnownMonitor(
              name,
              part.text("identity"),
              part.text("port"),
              part.has("enabled") ? Optional.of(part.flag("enabled")) : Optional.empty(),
              part.has("fraction")
                  ? OptionalDouble.of(part.number("fraction", 0, 1))
                  : OptionalDouble.empty(),
              new WriteBudget(
                  Arrays.stream(part.numbers("automatic_writes_ms"))
                      .mapToObj(ms -> (long) ms)
                      .toList(),
                  (long) part.number("writes", 0, MAX_COUNT))));
    }
    return new KnownMonitors(List.copyOf(all));
  }
}
