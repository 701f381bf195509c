package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.control.DesktopDisplay;
import nitsd.device.backlight.Connector;
import nitsd.device.backlight.PanelState;
import nitsd.device.monitor.MonitorDiscovery;
import nitsd.device.monitor.MonitorInfo;
import nitsd.device.monitor.TransferGate;
import nitsd.linux.Sysfs;
import nitsd.linux.WorkQueue;
import org.jspecify.annotations.Nullable;

/** Follows external monitors as they come and go, and decides which of them nitsd drives. */
final class Monitors implements Displays.Observer {
  private static final String FILE = "/var/lib/nitsd/monitors.json";
  private static final long SAVE_WITHIN_MS = 10_000;

  private final DaemonEnvironment environment;
  private final UserFiles files;
  private final Displays displays;
  private final Sysfs sysfs;
  private final TransferGate gate;
  private final WorkQueue discovery;
  private List<PluggedMonitor> plugged = List.of();
  private @Nullable StoredFile<KnownMonitors> file;
  private boolean hasPanelOutput;
  private boolean looking;
  private boolean lookAgain;
  private boolean steering;

  Monitors(DaemonEnvironment environment, UserFiles files, Displays displays) {
    this.environment = environment;
    this.files = files;
    this.displays = displays;
    sysfs = new Sysfs(environment.loop().kernel(), environment.root());
    gate = new TransferGate(sysfs.kernel());
    discovery = new WorkQueue(environment.loop(), "outputs");
    displays.desktop().onChange(displays::devicesChanged);
  }

  Sysfs sysfs() {
    return sysfs;
  }

  List<PluggedMonitor> plugged() {
    return plugged;
  }

  /** It is opened on first need, which a laptop that meets no monitor never has. */
  StoredFile<KnownMonitors> file() {
    if (file == null) {
      file =
          files.open(
              environment.root().path(FILE),
              KnownMonitors.VERSION,
              KnownMonitors.NONE,
              KnownMonitors::read,
              KnownMonitors::write);
    }
    return file;
  }

  /** By the user's choice, or without one because it is the only screen. */
  boolean isEnabled(PluggedMonitor monitor) {
    boolean only = plugged.size() == 1 && !hasPanelOutput && panelBacklight().isEmpty();
    return monitor.known().enabled().orElse(only);
  }

  /** The ddcci backlight through which it is the main screen already, or follows the panel. */
  Optional<String> backlightInUse(PluggedMonitor monitor) {
    return monitor.info().ddcciBacklights(sysfs).stream()
        .filter(
            name ->
                displays.backlightSettings().follows(name)
                    || panelBacklight().equals(Optional.of(name)))
        .findFirst();
  }

  /** Keeps the choice, and acts on it. The monitor need not be plugged in. */
  void enable(KnownMonitor known, boolean enabled) {
    file().change(file().value().with(known.withEnabled(enabled)));
    displays.devicesChanged();
    plugged.stream()
        .filter(monitor -> monitor.known().name().equals(known.name()))
        .forEach(PluggedMonitor::retry);
  }

  @Override
  public void outputsChanged() {
    lookAgain = looking;
    if (looking) {
      return;
    }
    List<Connector> outputs = MonitorDiscovery.outputs(sysfs);
    if (outputs.isEmpty()) {
      found(List.of());
    } else {
      looking = true;
      discovery.submit(() -> MonitorDiscovery.monitors(sysfs, outputs), this::found);
    }
  }

  @Override
  public void resumed() {
    plugged.forEach(PluggedMonitor::retry);
  }

  /** Starting or ending a display is itself a change of devices, which needs no second round. */
  @Override
  public void devicesChanged() {
    if (steering || plugged.isEmpty()) {
      return;
    }
    steering = true;
    try {
      DesktopMonitors desktop =
          new DesktopMonitors(
              plugged.stream().map(PluggedMonitor::info).toList(),
              displays.desktop().offer().map(DesktopOffer::displays).orElse(List.of()));
      plugged.forEach(monitor -> steer(monitor, desktop));
    } finally {
      steering = false;
    }
  }

  /** Gives what waits for the last writes, which should come after the files are saved. */
  Runnable stop() {
    discovery.close(() -> {});
    List<PluggedMonitor> last = plugged;
    plugged = List.of();
    List<Runnable> endings = last.stream().map(PluggedMonitor::stop).toList();
    return () -> endings.forEach(Runnable::run);
  }

  private void steer(PluggedMonitor monitor, DesktopMonitors desktop) {
    Optional<DesktopDisplay> offered = desktop.displayOf(monitor.info());
    if (!isEnabled(monitor) || backlightInUse(monitor).isPresent() || environment.dryRun()) {
      monitor.leaveAlone();
    } else if (offered.isPresent()) {
      monitor.driveThrough(offered.get());
    } else if (desktop.isInDoubt(monitor.info())) {
      monitor.leaveInDoubt();
    } else {
      monitor.driveDirectly(sysfs, gate);
    }
  }

  private void found(List<MonitorInfo> monitors) {
    looking = false;
    if (lookAgain) {
      outputsChanged();
    } else if (!monitors.isEmpty() || !plugged.isEmpty()) {
      hasPanelOutput = !Connector.panels(sysfs).isEmpty();
      replace(monitors);
    }
  }

  private void replace(List<MonitorInfo> monitors) {
    KnownMonitors known = file().value().meet(monitors);
    if (!known.equals(file().value())) {
      file().change(known);
      file().saveWithin(SAVE_WITHIN_MS);
    }
    List<PluggedMonitor> gone = new ArrayList<>(plugged);
    List<PluggedMonitor> next = new ArrayList<>();
    for (MonitorInfo info : monitors) {
      Optional<PluggedMonitor> same =
          gone.stream().filter(old -> old.info().isSameAs(info)).findFirst();
      same.ifPresent(gone::remove);
      next.add(same.orElseGet(() -> new PluggedMonitor(environment, displays, file(), info)));
    }
    // A monitor that has changed its port must let go of its files before it opens them again.
    plugged = List.of();
    gone.forEach(PluggedMonitor::leaveAlone);
    plugged = List.copyOf(next);
    displays.devicesChanged();
  }

  private Optional<String> panelBacklight() {
    return displays.panel().status().panel().map(PanelState::name);
  }
}
