package nitsd.daemon;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import nitsd.control.DesktopDisplay;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.BacklightSettings.Tuning;
import nitsd.device.backlight.LevelScale;
import nitsd.device.backlight.Levels;
import nitsd.device.backlight.PanelState;
import nitsd.device.monitor.DdcBacklight;
import nitsd.device.monitor.MonitorInfo;
import nitsd.device.monitor.MonitorProblem;
import nitsd.device.monitor.TransferGate;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/** One monitor from its plugging in to its unplugging: left alone, being reached, or a display. */
final class PluggedMonitor implements DdcBacklight.Listener {
  private static final long SAVE_WITHIN_MS = 10_000;
  private static final long FINISH_MS = 1500;

  /** The desktop tells only where its slider stands, so its percents are the levels. */
  private static final int DESKTOP_LEVELS = 100;

  private final DaemonEnvironment environment;
  private final Displays displays;
  private final StoredFile<KnownMonitors> file;
  private final MonitorInfo info;
  private final String name;
  private @Nullable DdcBacklight ddc;
  private @Nullable String desktopId;
  private @Nullable MonitorDisplay display;
  private Tuning tuning;
  private boolean inDoubt;

  PluggedMonitor(
      DaemonEnvironment environment,
      Displays displays,
      StoredFile<KnownMonitors> file,
      MonitorInfo info) {
    this.environment = environment;
    this.displays = displays;
    this.file = file;
    this.info = info;
    name = file.value().of(info).name();
    tuning = displays.monitorTuning(name);
  }

  MonitorInfo info() {
    return info;
  }

  KnownMonitor known() {
    return file.value().named(name).orElseThrow();
  }

  /** Empty until it is driven and has answered. */
  Optional<DisplayController> controller() {
    return Optional.ofNullable(display).map(MonitorDisplay::controller);
  }

  /** What has gone wrong since it was last driven. */
  Optional<MonitorProblem> problem() {
    return inDoubt
        ? Optional.of(MonitorProblem.DESKTOP)
        : Optional.ofNullable(ddc).flatMap(DdcBacklight::monitorProblem);
  }

  boolean isThroughDesktop() {
    return desktopId != null;
  }

  /** Starts to drive it by DDC/CI, or gives it the present settings if that is how it is driven. */
  void driveDirectly(Sysfs sysfs, TransferGate gate) {
    tuning = displays.monitorTuning(name);
    if (ddc == null) {
      leaveAlone();
      ddc = new DdcBacklight(environment.loop(), sysfs, gate, info, name, () -> tuning, this);
    }
  }

  /** The same for a monitor that the desktop drives, whose bus is then not ours to use. */
  void driveThrough(DesktopDisplay offered) {
    DesktopHandover desktop = displays.desktop();
    tuning = displays.monitorTuning(name);
    if (offered.id().equals(desktopId) && holdsDesktopId(offered.id())) {
      return;
    }
    boolean wasDriven = display != null;
    leaveAlone();
    if (wasDriven) {
      // The desktop has put back a level that it had stored, which is nobody's choice to hold.
      store(known -> known.withFraction(offered.fraction()));
    }
    desktopId = offered.id();
    int level = (int) Math.round(offered.fraction() * DESKTOP_LEVELS);
    Supplier<Levels> levels = () -> Levels.of(DESKTOP_LEVELS, LevelScale.PERCEPTUAL, tuning);
    PanelState start =
        new PanelState(
            name, DdcBacklight.key(name), levels.get().brightness(level), level, DESKTOP_LEVELS);
    open(
        "through the desktop",
        controller -> desktop.drive(offered.id(), start, levels, 0, controller));
  }

  /** Leaves it alone, since driving it might be fighting the desktop. */
  void leaveInDoubt() {
    leaveAlone();
    inDoubt = true;
  }

  private void open(String how, Function<DisplayController, BacklightDevice> device) {
    environment.log().info("setting monitor " + name + " on " + info.port() + " " + how);
    display = new MonitorDisplay(environment.loop(), displays, device, known(), this::store);
  }

  void retry() {
    if (ddc != null) {
      ddc.retry();
    }
  }

  void leaveAlone() {
    inDoubt = false;
    String held = desktopId != null && holdsDesktopId(desktopId) ? desktopId : null;
    desktopId = null;
    closeDisplay();
    if (held != null) {
      displays.desktop().release(held);
    }
    if (ddc != null) {
      ddc.close();
      ddc = null;
    }
  }

  /** For a daemon that stops: gives what then waits for the write that ends a hold or the like. */
  Runnable stop() {
    closeDisplay();
    DdcBacklight last = ddc;
    ddc = null;
    return () -> {
      if (last != null) {
        last.finish(FINISH_MS);
        last.close();
      }
    };
  }

  private boolean holdsDesktopId(String id) {
    return display != null && displays.desktop().isDriven(id, display.controller());
  }

  private void closeDisplay() {
    MonitorDisplay closing = display;
    display = null;
    if (closing != null) {
      closing.close();
    }
  }

  private void store(UnaryOperator<KnownMonitor> change) {
    KnownMonitor changed = change.apply(known());
    if (!changed.equals(known())) {
      file.change(file.value().with(changed));
      file.saveWithin(SAVE_WITHIN_MS);
    }
  }

  @Override
  public void exchanged() {
    DdcBacklight device = ddc;
    if (device == null || !device.isFound()) {
      return;
    }
    if (display == null) {
      open("by DDC/CI", controller -> device);
    }
    Optional.ofNullable(display).ifPresent(MonitorDisplay::levelSeen);
    displays.devicesChanged();
  }

  @Override
  public void movedByOthers(double from, boolean byUser) {
    if (display != null) {
      display.movedByOthers(from, byUser);
    }
  }

  @Override
  public void gaveUp(MonitorProblem problem) {
    environment
        .log()
        .warn(
            "cannot drive monitor "
                + name
                + " on "
                + info.port()
                + ": "
                + problem.reason()
                + "; for the remedy, run: nitsd doctor");
  }
}
