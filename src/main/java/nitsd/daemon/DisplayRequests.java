package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.control.Message;
import nitsd.curve.Slider;
import nitsd.device.backlight.PanelState;
import nitsd.device.monitor.MonitorProblem;
import nitsd.device.monitor.WriteBudget;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.Printable;

/** The requests that list and enable screens, and the names by which any request chooses one. */
final class DisplayRequests {
  private final DaemonEnvironment environment;
  private final Displays displays;
  private final Monitors monitors;

  DisplayRequests(DaemonEnvironment environment, Displays displays, Monitors monitors) {
    this.environment = environment;
    this.displays = displays;
    this.monitors = monitors;
  }

  /** The display of this name or port. It refuses one that nitsd does not drive, and says why. */
  DisplayController find(String name) {
    if (name.equalsIgnoreCase(Displays.PANEL)) {
      return displays.panel();
    }
    KnownMonitor known = known(name);
    PluggedMonitor monitor =
        plugged(known.name()).orElseThrow(() -> new Failure(known.name() + " is not plugged in"));
    return monitor.controller().orElseThrow(() -> new Failure(whyNotDriven(monitor)));
  }

  Message list() {
    List<Message> rows = new ArrayList<>();
    if (displays.panel().status().panel().isPresent()) {
      Message row = new Message().put("name", Displays.PANEL).put("kind", "panel");
      rows.add(addState(row.put("state", "driven").put("enabled", true), displays.panel()));
    }
    monitors.plugged().forEach(monitor -> rows.add(describe(monitor)));
    return new Message().putParts("displays", rows);
  }

  Message enable(Request request) {
    String name = request.fields().text("name");
    boolean enabled = request.fields().flag("enabled");
    if (name.equalsIgnoreCase(Displays.PANEL)) {
      throw new BadInput(
          "the panel is always enabled; to stop it following the light, run:"
              + " nitsd mode manual --display panel");
    }
    KnownMonitor known = known(name);
    Optional<PluggedMonitor> monitor = plugged(known.name());
    if (monitor.flatMap(monitors::backlightInUse).isPresent()) {
      throw new Failure(whyNotDriven(monitor.orElseThrow()));
    }
    monitors.enable(known, enabled);
    return list().put("name", known.name());
  }

  StoredFile<KnownMonitors> file() {
    return monitors.file();
  }

  private KnownMonitor known(String name) {
    return plugged(name)
        .map(PluggedMonitor::known)
        .or(() -> file().value().named(name))
        .orElseThrow(() -> unknown(name));
  }

  private Optional<PluggedMonitor> plugged(String name) {
    List<PluggedMonitor> all = monitors.plugged();
    return all.stream()
        .filter(monitor -> monitor.known().name().equalsIgnoreCase(name))
        .findFirst()
        .or(() -> all.stream().filter(it -> it.info().port().equalsIgnoreCase(name)).findFirst());
  }

  private BadInput unknown(String name) {
    List<String> names = list().parts("displays").stream().map(row -> row.text("name")).toList();
    return new BadInput(
        "no display is called "
            + Printable.quoted(name)
            + (names.isEmpty() ? "; none was found" : "; there are: " + String.join(", ", names)));
  }

  private String whyNotDriven(PluggedMonitor monitor) {
    String name = monitor.known().name();
    return switch (state(monitor)) {
      case "backlight" ->
          name
              + " is already set through the backlight "
              + monitors.backlightInUse(monitor).orElseThrow()
              + "; see backlight.follow and backlight.device in the configuration";
      case "left-alone" ->
          environment.dryRun()
              ? "a dry run leaves every monitor alone"
              : name + " is left alone; to change that, run: nitsd display enable " + name;
      case "failed" ->
          name
              + " cannot be driven: "
              + monitor.problem().orElseThrow().reason()
              + "; see: nitsd doctor";
      case "asleep" -> name + " is powered down";
      default -> name + " has not answered yet; try again";
    };
  }

  private String state(PluggedMonitor monitor) {
    if (monitors.backlightInUse(monitor).isPresent()) {
      return "backlight";
    } else if (!monitors.isEnabled(monitor) || environment.dryRun()) {
      return "left-alone";
    } else if (monitor.problem().isPresent()) {
      return "failed";
    } else if (!monitor.info().hasPower(monitors.sysfs())) {
      return "asleep";
    }
    return monitor.controller().isPresent() ? "driven" : "starting";
  }

  private Message describe(PluggedMonitor monitor) {
    KnownMonitor known = monitor.known();
    Optional<MonitorProblem> problem =
        monitor.problem().or(() -> monitor.info().obstacle(monitors.sysfs()));
    Message row =
        new Message()
            .put("name", known.name())
            .put("kind", "monitor")
            .put("state", state(monitor))
            .put("enabled", monitors.isEnabled(monitor))
            .put("port", monitor.info().port())
            .put("maker", monitor.info().edid().maker())
            .put("model", monitor.info().edid().model())
            .put("serial", monitor.info().edid().serial())
            .put("backlight", monitors.backlightInUse(monitor).orElse(null))
            .put("through_desktop", monitor.isThroughDesktop())
            .put("problem", problem.map(MonitorProblem::reason).orElse(null))
            .put("remedy", problem.map(MonitorProblem::remedy).orElse(null))
            .put("automatic_writes", known.budget().spent(monitors.sysfs().kernel().wallMs()))
            .put("write_budget", WriteBudget.A_DAY)
            .put("total_writes", known.budget().total());
    return monitor.controller().map(display -> addState(row, display)).orElse(row);
  }

  /** The percent is what the screen shows, which a small change of its target may not move. */
  private Message addState(Message row, DisplayController display) {
    PanelState state = display.status().panel().orElseThrow();
    double percent = Slider.percent(display.levels().brightness(state.level()));
    return row.put("main", display.equals(displays.main()))
        .put("percent", OptionalDouble.of(percent), 2)
        .put("raw", state.level())
        .put("max_raw", state.maxLevel());
  }
}
