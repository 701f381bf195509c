package nitsd.desktop.x11;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import nitsd.desktop.binding.Xcb;
import nitsd.desktop.display.ColorBackend;
import nitsd.desktop.display.DisplayServer;
import nitsd.desktop.display.DisplayServerListener;
import nitsd.desktop.display.NoColorBackend;
import nitsd.linux.Loop;

/** A connection to an X server. Of other clients' windows it reads WM_CLASS, and nothing else. */
public final class X11Display implements DisplayServer {
  private static final String ACTIVE_WINDOW = "_NET_ACTIVE_WINDOW";
  private static final int PROPERTY_NOTIFY = 28;
  private static final int RANDR_QUERY_VERSION = 0;

  /** The server has no event for a write to a gamma table. */
  private static final long CHECK_INTERVAL_MS = 3000;

  private final Xcb xcb;
  private final Loop loop;
  private final DisplayServerListener observer;
  private final X11Protocol server;
  private final Optional<X11Protocol.Extension> randr;
  private final Optional<IdleAlarm> idleAlarm;
  private final Optional<IdleAlarm> presenceAlarm;
  private final ColorBackend gamma;
  private final Loop.Watch watch;
  private final Loop.Timer check;

  /** Connects to a display such as {@code :0}. */
  public X11Display(String name, Loop loop, DisplayServerListener observer) throws IOException {
    this.xcb = Xcb.connect(name);
    this.loop = loop;
    this.observer = observer;
    server = new X11Protocol(xcb);
    randr = server.extension("RANDR").filter(this::isRecent);
    idleAlarm = IdleAlarm.open(server, observer::idle);
    boolean xwayland = server.extension("XWAYLAND").isPresent();
    // Xwayland sees only the input that goes to its own windows.
    presenceAlarm =
        xwayland ? Optional.empty() : IdleAlarm.open(server, idle -> observer.present(!idle));
    check = loop.timer(observer::changed);
    if (xwayland) {
      gamma = new NoColorBackend("Xwayland's gamma does not reach the screen; set WAYLAND_DISPLAY");
    } else if (randr.isPresent()) {
      gamma = new RandrBackend(server, randr.get().opcode(), this::afterShow);
    } else {
      gamma = new NoColorBackend("the X server lacks RandR 1.3, so it has no gamma tables");
    }
    server.watchRootProperties();
    watch = loop.watch(xcb.descriptor(), Loop.IN, events -> readEvents());
    observer.focused(focusedClass());
    readEvents();
  }

  private boolean isRecent(X11Protocol.Extension extension) {
    return server
        .ask(extension.opcode(), RANDR_QUERY_VERSION, 1, 3)
        .filter(version -> version.getInt(8) > 1 || version.getInt(12) >= 3)
        .isPresent();
  }

  @Override
  public ColorBackend gamma() {
    return gamma;
  }

  @Override
  public boolean reportsFocus() {
    return true;
  }

  @Override
  public boolean reportsIdleness() {
    return idleAlarm.isPresent();
  }

  @Override
  public void watchIdleness(int afterMs) {
    idleAlarm.ifPresent(alarm -> alarm.watch(afterMs));
    readEvents();
  }

  @Override
  public void watchPresence() {
    if (presenceAlarm.isPresent()) {
      observer.present(true);
      presenceAlarm.get().watch(PRESENCE_MS);
      readEvents();
    }
  }

  private void afterShow() {
    if (gamma instanceof RandrBackend tables && tables.isTinting()) {
      check.after(CHECK_INTERVAL_MS);
    }
    readEvents();
  }

  /**
   * Also follows every request: while libxcb waits for a reply it queues events, unseen by poll.
   */
  private void readEvents() {
    for (var event = xcb.nextEvent(); event.isPresent(); event = xcb.nextEvent()) {
      handle(event.get().get(0) & 0x7f, event.get());
    }
    if (xcb.isBroken()) {
      watch.cancel();
      observer.lost();
    }
  }

  private void handle(int type, ByteBuffer event) {
    int randrEvent = randr.map(extension -> type - extension.firstEvent()).orElse(-1);
    if (type == PROPERTY_NOTIFY && event.getInt(8) == server.atom(ACTIVE_WINDOW)) {
      observer.focused(focusedClass());
    } else if ((randrEvent == 0 || randrEvent == 1) && gamma instanceof RandrBackend tables) {
      tables.outputsChanged(loop.nowMs());
      observer.changed();
    } else {
      idleAlarm.ifPresent(alarm -> alarm.handle(type, event));
      presenceAlarm.ifPresent(alarm -> alarm.handle(type, event));
    }
  }

  /** WM_CLASS holds an instance's name and then the application's, each ended by a NUL. */
  private String focusedClass() {
    byte[] active = server.property(server.root(), ACTIVE_WINDOW);
    int window = active.length < Integer.BYTES ? 0 : X11Protocol.wrap(active).getInt();
    if (window == 0) {
      return "";
    }
    String[] names = new String(server.property(window, "WM_CLASS"), UTF_8).split("\0", -1);
    return names.length > 1 && !names[1].isEmpty() ? names[1] : names[0];
  }

  @Override
  public void close() {
    check.cancel();
    watch.cancel();
    server.catchUp();
    xcb.close();
  }
}
