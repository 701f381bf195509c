package nitsd.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import nitsd.control.DesktopPreferences;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.desktop.display.ColorBackend;
import nitsd.desktop.display.DisplayServer;
import nitsd.desktop.display.DisplayServerListener;
import nitsd.desktop.display.NoDisplayServer;
import nitsd.desktop.settings.GnomeExtensionSwitch;
import nitsd.linux.Bus;
import nitsd.linux.Kernel;
import nitsd.linux.LockFile;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Root;
import nitsd.linux.Signals;
import nitsd.night.ColorTarget;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;
import nitsd.night.Schedule;
import nitsd.text.Failure;

/**
 * Stands between the daemon and the desktop. Handlers only record what happened; {@link #update}
 * then brings the screen and the daemon up to date.
 */
public final class Companion implements DisplayServerListener, DaemonLink.Listener {
  private static final long FRAME_MS = 25;
  private static final long DISPLAY_RETRY_MS = 500;

  /** A display server that stays away for longer has ended with its session. */
  private static final int DISPLAY_TRIES = 40;

  /** At boot, a sensor may appear after an automatic login. */
  private static final long NEEDED_WITHIN_MS = 30_000;

  /** A daemon that has not answered by then is taken to be disabled. */
  private static final long DAEMON_WITHIN_MS = 300_000;

  private static final int MAX_APP_LENGTH = 200;
  private static final DisplayServer AWAY = new NoDisplayServer("the display server has gone");

  private final DesktopSession session;
  private final Loop loop;
  private final Log log;
  private final DaemonLink daemon;
  private final Bus bus;
  private final BrightnessCompanion brightness;
  private final Loop.Timer leaving;
  private final Tray tray;
  private final ColorBackend compositorEffects;
  private final Loop.Timer updates;
  private final Loop.Timer reconnection;
  private final ColorTransition scene = new ColorTransition();
  private DisplayServer display = AWAY;
  private ColorBackend backend = AWAY.gamma();
  private boolean lost;
  private boolean staysAnyway;
  private boolean extensionEnabled;
  private int triesLeft = DISPLAY_TRIES;

  // What the daemon last said.
  private long revision = -1;
  private int dimAfterSeconds;
  private boolean hasSettings;
  private boolean wantsTray;

  // What the desktop last said.
  private String app = "";
  private boolean idle;
  private Optional<Boolean> present = Optional.empty();
  private String complaint = "";

  private Companion(DesktopSession session, Path root, Loop loop, Log log) {
    this.session = session;
    this.loop = loop;
    this.log = log;
    daemon = new DaemonLink(loop, log, Protocol.socket(root), this);
    bus = Bus.session(loop, session.env());
    brightness = new BrightnessCompanion(session, loop, log, bus, daemon, new Root(root));
    leaving = loop.timer(this::leaveUnlessNeeded);
    tray = new Tray(loop, log, Protocol.socket(root), bus, () -> Bus.session(loop, session.env()));
    compositorEffects = session.compositorEffects(loop, bus, log, this::changed);
    updates = loop.timer(this::update);
    reconnection = loop.timer(this::reattach);
  }

  /**
   * Serves the daemon under this root until a signal comes or the session ends.
   *
   * @param ifNeeded whether to leave quietly where there is nothing to do
   */
  public static void run(DesktopSession session, Path root, boolean ifNeeded) throws IOException {
    Log log = Log.toStandardError();
    try (Loop loop = new Loop(Kernel.real(), log)) {
      Optional<LockFile> lock = lock(session, loop);
      Companion companion = new Companion(session, root, loop, log);
      try {
        if (lock.isEmpty()) {
          throw new IOException("a companion is already running on this display");
        }
        if (ifNeeded && session.isGreeter()) {
          throw new IOException("this is a greeter");
        }
        Signals.deliver(loop, loop::stop, loop::stop);
        companion.start();
      } catch (IOException e) {
        if (!ifNeeded) {
          throw e;
        }
        log.info("leaving: " + e.getMessage());
        return;
      }
      companion.serve(ifNeeded);
    }
  }

  private void serve(boolean ifNeeded) {
    staysAnyway = !ifNeeded;
    log.info("using the back end " + backend.name());
    if (present.isEmpty()) {
      MutterPresence.watch(loop, bus, this::presence);
    }
    if (ifNeeded) {
      leaving.after(DAEMON_WITHIN_MS);
    }
    loop.run();
    // The daemon takes the backlight over at once, rather than after the settings are back.
    daemon.close();
    tray.close();
    brightness.restore();
    detach();
    if (triesLeft == 0) {
      throw new Failure("the display server has gone");
    }
  }

  private void leaveUnlessNeeded() {
    if (!isNeeded()) {
      log.info("leaving: nitsd follows no light here, and has no night light or colour to show");
      loop.stop();
    }
  }

  private boolean isNeeded() {
    return staysAnyway || brightness.followsLight() || hasSettings;
  }

  /**
   * A companion that is about to leave shows nothing. On GNOME the extension stands for the tray.
   */
  private void updateTray() {
    boolean shown = wantsTray && isNeeded();
    if (!session.isGnomeShell()) {
      tray.configure(shown, scene.target().night());
    } else if (shown && !extensionEnabled) {
      extensionEnabled = true;
      new GnomeExtensionSwitch().enable();
    }
  }

  /** Undoes what a crashed companion left behind. A companion that is running is left alone. */
  public static void restore(DesktopSession session, Path root) throws IOException {
    Log log = Log.toStandardError();
    try (Loop loop = new Loop(Kernel.real(), log)) {
      Optional<LockFile> lock = lock(session, loop);
      if (lock.isPresent()) {
        Companion companion = new Companion(session, root, loop, log);
        companion.brightness.restore();
        companion.start();
        companion.detach();
        lock.get().close();
      }
    }
  }

  private static Optional<LockFile> lock(DesktopSession session, Loop loop) throws IOException {
    Path file = session.lockFile().toAbsolutePath();
    Files.createDirectories(file.resolveSibling("."));
    return LockFile.take(loop.kernel(), file);
  }

  /** GNOME's and KDE's settings can be reached without the display server. */
  private void start() throws IOException {
    try {
      attach();
    } catch (IOException e) {
      if (session.nightLight().isEmpty()) {
        throw e;
      }
      log.warn("no focus or idleness: " + e.getMessage());
      backend = session.backend(display, compositorEffects, loop, log, this::changed);
    }
  }

  private void attach() throws IOException {
    display = session.connect(loop, this);
    triesLeft = DISPLAY_TRIES;
    backend = session.backend(display, compositorEffects, loop, log, this::changed);
    display.watchIdleness(dimAfterSeconds * 1000);
    display.watchPresence();
    changed();
  }

  private void detach() {
    backend.restore();
    display.close();
    display = AWAY;
    backend = AWAY.gamma();
    app = "";
    idle = false;
  }

  private void update() {
    if (lost && !display.equals(AWAY)) {
      log.info("the display server has gone; waiting for it");
      detach();
      reconnection.after(DISPLAY_RETRY_MS);
    }
    lost = false;
    long nowMs = loop.nowMs();
    backend.show(scene, nowMs);
    if (scene.isFading(nowMs)) {
      updates.at(nowMs + FRAME_MS);
    }
    if (backend.isSettled()) {
      complain();
    }
    report();
    updateTray();
  }

  private void reattach() {
    try {
      attach();
      log.info("the display server is back");
    } catch (IOException stillAway) {
      if (--triesLeft > 0) {
        reconnection.after(DISPLAY_RETRY_MS);
      } else {
        loop.stop();
      }
    }
  }

  /** Says once what is wrong, and again only when that changes. */
  private void complain() {
    var unable = scene.target().effects();
    unable.removeAll(backend.able());
    String names = String.join(" or ", Effect.labels(unable));
    String cannot = unable.isEmpty() ? "" : backend.name() + " cannot show " + names + " here";
    String now = reconnection.isSet() ? "" : backend.problem().orElse(cannot);
    if (!now.isEmpty() && !now.equals(complaint)) {
      log.warn(now);
    }
    complaint = now;
  }

  private void report() {
    if (present.isPresent() || daemon.hasTold("presence")) {
      // Presence that can no longer be known must not stay at "away".
      daemon.tell(Message.request("presence").put("active", present.orElse(true)));
    }
    if (backend.isSettled()) {
      daemon.tell(
          Message.request("desktop")
              .put("backend", backend.name())
              .putTexts("can_show", Effect.labels(backend.able()))
              .put("problem", backend.problem().orElse(null))
              .putTexts("failing", Effect.labels(backend.failing()))
              .put("limitation", backend.limitation().orElse(null))
              .put("focus", display.reportsFocus())
              .put("idleness", display.reportsIdleness())
              .put("revision", revision));
    }
    // With nothing to take back we stay silent, so as not to undo another program's report.
    if (!app.isEmpty() || daemon.hasTold("focus")) {
      daemon.tell(Message.request("focus").put("app", app).put("while_connected", true));
    }
    if (idle || daemon.hasTold("dim")) {
      daemon.tell(Message.request("dim").put("on", idle).put("while_connected", true));
    }
  }

  @Override
  public void connected() {
    revision = -1;
    brightness.connected(NEEDED_WITHIN_MS / 2);
    if (leaving.isSet()) {
      leaving.after(NEEDED_WITHIN_MS);
    }
    changed();
  }

  @Override
  public void disconnected() {
    brightness.disconnected();
  }

  /** The daemon raises the revision for each command, scheduled change and change of user. */
  @Override
  public void received(Message result) {
    brightness.received(result);
    if (result.has("sensor")) {
      changed();
    }
    if (!result.has("revision") || result.number("revision") == revision) {
      return;
    }
    DesktopPreferences wanted = DesktopPreferences.DEFAULT.with(result);
    scene.aimAt(DesktopPreferences.target(result), loop.nowMs());
    if (revision >= 0 && !scene.target().effects().isEmpty()) {
      backend.tryAgain();
    }
    if (!app.isEmpty()) {
      // It was denied if we were not at the seat.
      daemon.forget("focus");
    }
    revision = (long) result.number("revision");
    hasSettings =
        !scene.target().effects().isEmpty()
            || wanted.night().schedule().kind() != Schedule.Kind.NONE
            || wanted.dimAfterSeconds() > 0;
    wantsTray = wanted.tray();
    dimAfter(wanted.dimAfterSeconds());
    changed();
  }

  /** With no daemon the user could not switch anything off, so we do. */
  @Override
  public void gone() {
    scene.aimAt(ColorTarget.PLAIN, loop.nowMs());
    brightness.restore();
    changed();
  }

  private void dimAfter(int seconds) {
    if (seconds != dimAfterSeconds) {
      dimAfterSeconds = seconds;
      idle = false;
      display.watchIdleness(seconds * 1000);
    }
  }

  @Override
  public void focused(String id) {
    app = id.length() > MAX_APP_LENGTH ? "" : id;
    changed();
  }

  @Override
  public void idle(boolean isIdle) {
    idle = isIdle;
    changed();
  }

  @Override
  public void present(boolean isPresent) {
    presence(Optional.of(isPresent));
  }

  private void presence(Optional<Boolean> now) {
    if (!now.equals(present)) {
      present = now;
      changed();
    }
  }

  @Override
  public void changed() {
    updates.after(0);
  }

  @Override
  public void lost() {
    lost = true;
    changed();
  }
}
