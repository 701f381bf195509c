package nitsd.daemon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.PolicyKeys;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.daemon.ControlServer.Access;
import nitsd.device.Hardware;
import nitsd.device.ScreenCause;
import nitsd.device.backlight.PanelState;
import nitsd.device.input.BrightnessKey;
import nitsd.device.power.PowerState;
import nitsd.linux.LockFile;
import nitsd.linux.Notifier;
import nitsd.policy.Event;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.InputFiles;
import org.jspecify.annotations.Nullable;

/** The whole service. Everything in it runs on the loop's thread, which the caller turns. */
public final class Daemon implements AutoCloseable {
  private final DaemonEnvironment around;
  private final @Nullable Path configFile;
  private final Notifier notifier;
  private final AccessPolicy seat;
  private final ControlServer server;
  private final Hardware machine;
  private final DisplayController display;
  private final Keys keys;
  private final Users users;
  private final StatusReplies reports;
  private final Streams streams;
  private final NightRequests night;
  private @Nullable LockFile lock;
  private boolean started;

  private Daemon(
      DaemonEnvironment around, @Nullable Path configFile, Notifier notifier, Config config) {
    this.around = around;
    this.configFile = configFile;
    this.notifier = notifier;
    seat = new AccessPolicy(around.loop().kernel().uid());
    server = new ControlServer(around.loop(), around.log(), seat::mayControl);
    machine =
        new Hardware(
            around.loop(),
            around.root(),
            BacklightKeys.devices(config),
            around.log(),
            around.dryRun(),
            new Senses());
    display = new DisplayController(around, machine, PolicyKeys.settings(config));
    keys = new Keys(around.loop(), display);
    Parts parts = new Parts(around, server, seat, display);
    users = new Users(parts);
    reports = new StatusReplies(parts);
    streams = new Streams(parts, reports);
    night = new NightRequests(parts, config);
    new PolicyRequests(parts, keys, reports).addRoutes();
    server.route("status", Access.ANYONE, (request, session) -> reports.status(session));
    server.route("why", Access.ANYONE, (request, session) -> reports.why(session));
    server.route("reload", Access.SEAT, (request, session) -> reload());
  }

  /**
   * Starts it. Bad configuration is a {@link BadInput}, and another daemon a {@link Failure}.
   *
   * @param configFile a file to read in place of the usual one
   */
  public static Daemon start(DaemonEnvironment around, @Nullable Path configFile, Notifier notifier)
      throws IOException {
    Config config = ConfigFiles.load(around.root().folder(), configFile);
    Path socket = Protocol.socket(around.root().folder());
    LockFile lock = claim(around, socket.resolveSibling("lock"));
    Daemon daemon = new Daemon(around, configFile, notifier, config);
    daemon.lock = lock;
    if (lock != null) {
      daemon.server.listen(socket);
    }
    daemon.display.tellTime();
    daemon.users.load();
    daemon.machine.start();
    daemon.started = true;
    daemon.tellDevices();
    notifier.ready();
    return daemon;
  }

  /** A dry run harms nobody, so it may go without the socket beside a real daemon. */
  private static @Nullable LockFile claim(DaemonEnvironment around, Path file) {
    String problem;
    try {
      Files.createDirectories(file.resolveSibling(""));
      Optional<LockFile> lock = LockFile.take(around.loop().kernel(), file);
      if (lock.isPresent()) {
        return lock.get();
      }
      problem = "another nitsd is already running (it holds " + file + ")";
    } catch (IOException e) {
      problem = "cannot use " + file.getParent() + ": " + InputFiles.reason(e);
    }
    if (!around.dryRun()) {
      throw new Failure(
          problem
              + "\nThe service runs as root, once: see \"systemctl status nitsd\". To try nitsd"
              + " beside it or without root, use \"nitsd run --dry-run\" or \"nitsd demo\".");
    }
    around.log().warn(problem + "; this dry run goes on without a control socket");
    return null;
  }

  /** What SIGHUP does. A bad file is logged, and the old settings stay. */
  public void hangUp() {
    try {
      reload();
    } catch (BadInput e) {
      String.valueOf(e.getMessage()).lines().forEach(around.log()::error);
    }
  }

  private Message reload() {
    Config config;
    try {
      config = ConfigFiles.load(around.root().folder(), configFile);
    } catch (BadInput e) {
      throw new BadInput(e.getMessage() + "\nThe daemon keeps its old settings.");
    }
    machine.configure(BacklightKeys.devices(config));
    display.show(display.policy().configure(display.nowMs(), PolicyKeys.settings(config)));
    display.tellTime();
    night.configure(config);
    around.log().info("reloaded the configuration");
    return new Message().putTexts("files", config.files());
  }

  /** Leaves the screen as it would be with no temporary state, and stores what is unsaved. */
  @Override
  public void close() {
    notifier.stopping();
    server.close();
    night.close();
    display.close();
    machine.close();
    users.close();
    if (lock != null) {
      lock.close();
    }
  }

  private void tellDevices() {
    PanelState panel = machine.panel();
    String sensor = Objects.requireNonNullElse(machine.sensorName(), "none");
    notifier.status(
        panel == null
            ? "Waiting for a backlight"
            : "Backlight: " + panel.name() + ". Light sensor: " + sensor);
    streams.tellWatchers();
  }

  /** Passes on what the machine reports. */
  private final class Senses implements Hardware.Listener {
    @Override
    public void lux(double lux) {
      display.dispatch(new Event.Lux(lux));
    }

    @Override
    public void sensorChanged() {
      tellDevices();
    }

    @Override
    public void key(BrightnessKey key, String device, boolean repeat) {
      keys.pressed(key, device, repeat);
    }

    @Override
    public void written(double brightness, boolean byFirmwareHotkey) {
      keys.written(brightness, byFirmwareHotkey);
    }

    @Override
    public void panel(@Nullable PanelState panel) {
      if (panel != null) {
        display.dispatch(new Event.PanelAdded(panel.brightness()));
        users.panelIs(panel.key());
      }
      if (panel != null && started) {
        keys.expectRestorer();
      }
      tellDevices();
    }

    @Override
    public void screen(boolean on, ScreenCause cause) {
      reports.screenChanged(cause);
      display.dispatch(new Event.Screen(on));
      if (on) {
        display.tellTime();
        night.woke();
      }
    }

    @Override
    public void near(boolean near) {
      display.dispatch(new Event.Proximity(near));
    }

    @Override
    public void power(PowerState state) {
      int charge = state.chargePercent().orElse(100);
      display.dispatch(new Event.Power(state.onBattery(), charge, state.lowPowerProfile()));
    }

    @Override
    public void seat(OptionalInt uid) {
      int before = seat.user();
      seat.take(uid);
      if (seat.user() != before) {
        keys.forgetDesktop();
        streams.seatChanged();
        users.load();
        night.seatChanged();
      }
    }
  }
}
