package nitsd.daemon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import nitsd.config.AccessKeys;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.linux.GroupFile;
import nitsd.linux.LockFile;
import nitsd.linux.Notifier;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.InputFiles;
import org.jspecify.annotations.Nullable;

/**
 * Puts the service together, and starts, reloads and stops it. Everything in it runs on the loop's
 * thread, which the caller turns.
 */
public final class Daemon implements AutoCloseable {
  private final DaemonEnvironment environment;
  private final @Nullable Path configFile;
  private final Notifier notifier;
  private final AccessPolicy access;
  private final UserFiles files;
  private final Displays displays;
  private final Monitors monitors;
  private final NightRequests night;
  private final ControlServer server;
  private final @Nullable LockFile lock;

  private Daemon(
      DaemonEnvironment environment,
      @Nullable Path configFile,
      Notifier notifier,
      Config config,
      @Nullable LockFile lock) {
    this.environment = environment;
    this.configFile = configFile;
    this.notifier = notifier;
    this.lock = lock;
    access = new AccessPolicy(environment.loop().kernel().uid());
    admitGroup(config);
    files = new UserFiles(environment);
    displays = new Displays(environment, files, access, config);
    monitors = new Monitors(environment, files, displays);
    DisplayRequests screens = new DisplayRequests(environment, displays, monitors);
    night = new NightRequests(environment, files, access, config);
    StatusReplies replies = new StatusReplies(environment, displays);
    Streams streams = new Streams(environment, displays, access, replies);
    Routes routes =
        new Routes(
            access,
            replies,
            new ProfileRequests(files),
            screens,
            night,
            displays.desktop(),
            streams,
            displays.sessions(),
            this::reload);
    RequestRouter router = new RequestRouter(environment, routes, displays, screens, access);
    server = new ControlServer(environment.loop(), router, access);
    displays.observe(monitors);
    if (lock != null && environment.bus().isPresent()) {
      BusServer bus =
          new BusServer(environment, environment.bus().get(), displays, replies, router);
      displays.observe(bus);
      displays.desktop().onChange(bus::devicesChanged);
    }
    displays.observe(streams);
    displays.desktop().onChange(streams::devicesChanged);
    displays.observe(night);
    displays.observe(
        new Displays.Observer() {
          @Override
          public void devicesChanged() {
            tellSystemdTheDevices();
          }
        });
  }

  /**
   * Starts it. Bad configuration is a {@link BadInput}, and another daemon a {@link Failure}.
   *
   * @param configFile a file to read in place of the usual one
   */
  public static Daemon start(
      DaemonEnvironment environment, @Nullable Path configFile, Notifier notifier)
      throws IOException {
    Config config = ConfigFiles.load(environment.root().folder(), configFile);
    Path socket = Protocol.socket(environment.root().folder());
    LockFile lock = claim(environment, socket.resolveSibling("lock"));
    Daemon daemon = new Daemon(environment, configFile, notifier, config, lock);
    if (lock != null) {
      daemon.server.listen(socket);
    }
    daemon.displays.start();
    notifier.ready();
    return daemon;
  }

  /** A dry run harms nobody, so it may go without the socket beside a real daemon. */
  private static @Nullable LockFile claim(DaemonEnvironment environment, Path file) {
    String problem;
    try {
      Files.createDirectories(file.resolveSibling(""));
      Optional<LockFile> lock = LockFile.take(environment.loop().kernel(), file);
      if (lock.isPresent()) {
        return lock.get();
      }
      problem = "another nitsd is already running (it holds " + file + ")";
    } catch (IOException e) {
      problem = "cannot use " + file.getParent() + ": " + InputFiles.reason(e);
    }
    if (!environment.dryRun()) {
      throw new Failure(
          problem
              + "\nThe service runs as root, once: see \"systemctl status nitsd\". To try nitsd"
              + " beside it or without root, use \"nitsd run --dry-run\" or \"nitsd demo\".");
    }
    environment.log().warn(problem + "; this dry run goes on without a control socket");
    return null;
  }

  /** What SIGHUP does. A bad file is logged, and the old settings stay. */
  public void hangUp() {
    try {
      reload();
    } catch (BadInput e) {
      String.valueOf(e.getMessage()).lines().forEach(environment.log()::error);
    }
  }

  private Message reload() {
    Config config;
    try {
      config = ConfigFiles.load(environment.root().folder(), configFile);
    } catch (BadInput e) {
      throw new BadInput(e.getMessage() + "\nThe daemon keeps its old settings.");
    }
    admitGroup(config);
    displays.configure(config);
    night.configure(config);
    environment.log().info("reloaded the configuration");
    return new Message().putTexts("files", config.files());
  }

  /** A group that has been deleted must not keep the daemon from starting. */
  private void admitGroup(Config config) {
    Optional<String> name = config.find(AccessKeys.GROUP);
    OptionalInt gid =
        name.isEmpty() ? OptionalInt.empty() : GroupFile.find(environment.root(), name.get());
    access.admit(gid);
    if (name.isPresent() && gid.isEmpty()) {
      String complaint =
          "names no group in /etc/group. Make it with groupadd, then run nitsd reload";
      environment
          .log()
          .warn(String.valueOf(config.refuse(AccessKeys.GROUP, complaint).getMessage()));
    }
  }

  /** Leaves the screen as it would be with no temporary state, and stores what is unsaved. */
  @Override
  public void close() {
    notifier.stopping();
    server.close();
    night.close();
    Runnable lastWrites = monitors.stop();
    displays.close();
    files.close();
    lastWrites.run();
    if (lock != null) {
      lock.close();
    }
  }

  private void tellSystemdTheDevices() {
    String sensor = displays.light().name().orElse("none");
    notifier.status(
        displays
            .main()
            .status()
            .panel()
            .map(panel -> "Backlight: " + panel.name() + ". Light sensor: " + sensor)
            .orElse("Waiting for a backlight"));
  }
}
