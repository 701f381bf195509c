package nitsd.desktop.wayland;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import nitsd.desktop.display.ColorBackend;
import nitsd.desktop.display.DisplayServer;
import nitsd.desktop.display.DisplayServerListener;
import nitsd.desktop.display.NoColorBackend;
import nitsd.linux.Loop;

/** A connection to a Wayland compositor, with whichever of our protocols it offers. */
public final class WaylandDisplay implements DisplayServer {
  private static final int GET_REGISTRY = 1;
  private static final int GLOBAL = 0;
  private static final int EXT_GET_IDLE_NOTIFICATION = 1;
  private static final int EXT_GET_INPUT_IDLE_NOTIFICATION = 2;
  private static final int KDE_GET_IDLE_TIMEOUT = 0;
  private static final int IDLE_DESTROY = 0;
  private static final int IDLED = 0;
  private static final WaylandProtocol.Handler IGNORE = (opcode, arguments) -> {};

  private final Loop loop;
  private final DisplayServerListener observer;
  private final WaylandProtocol wire;
  private final int registry;
  private final Map<Integer, Output> outputs = new TreeMap<>();

  // The ids of our objects. Zero is none.
  private int gammaControls;
  private int toplevels;
  private int seat;
  private int extIdle;
  private int kdeIdle;
  private int idleWatch;

  /** From its second version, ext-idle-notify can ignore what inhibits idleness, such as a film. */
  private boolean reportsInputAlone;

  /** Connects to the compositor's socket, and waits to hear what it offers. */
  public WaylandDisplay(Path socket, Loop loop, DisplayServerListener observer) throws IOException {
    this.loop = loop;
    this.observer = observer;
    wire = new WaylandProtocol(loop, socket, observer::lost);
    registry = wire.create(this::onRegistry);
    wire.send(WaylandProtocol.DISPLAY, GET_REGISTRY, registry);
    if (!wire.catchUp()) {
      wire.close();
      throw new IOException("the Wayland compositor at " + socket + " does not answer");
    }
  }

  private void onRegistry(int opcode, ByteBuffer arguments) {
    int global = arguments.getInt();
    if (opcode == GLOBAL) {
      add(global, WaylandProtocol.string(arguments), arguments.getInt());
    } else if (outputs.containsKey(global)) {
      outputs.remove(global).unplugged();
    }
    observer.changed();
  }

  private void add(int global, String type, int version) {
    switch (type) {
      case "wl_output" ->
          outputs.put(global, new Output(wire, loop, registry, global, version, observer::changed));
      case "zwlr_gamma_control_manager_v1" -> gammaControls = bind(global, type, IGNORE);
      case "zwlr_foreign_toplevel_manager_v1" ->
          toplevels = bind(global, type, new Toplevels(wire, observer));
      case "wl_seat" -> seat = seat == 0 ? bind(global, type, IGNORE) : seat;
      case "ext_idle_notifier_v1" -> {
        reportsInputAlone = version >= 2;
        extIdle = wire.bind(registry, global, type, Math.min(version, 2), IGNORE);
      }
      case "org_kde_kwin_idle" -> kdeIdle = bind(global, type, IGNORE);
      default -> {}
    }
  }

  private int bind(int global, String type, WaylandProtocol.Handler handler) {
    return wire.bind(registry, global, type, 1, handler);
  }

  @Override
  public ColorBackend gamma() {
    return gammaControls == 0
        ? new NoColorBackend("this compositor lacks wlr-gamma-control, so nitsd cannot tint it")
        : new WlrBackend(gammaControls, outputs.values());
  }

  @Override
  public boolean reportsFocus() {
    return toplevels != 0;
  }

  @Override
  public boolean reportsIdleness() {
    return seat != 0 && (extIdle != 0 || kdeIdle != 0);
  }

  @Override
  public void watchIdleness(int afterMs) {
    if (idleWatch != 0) {
      wire.destroy(idleWatch, IDLE_DESTROY);
      idleWatch = 0;
    }
    if (afterMs > 0 && reportsIdleness()) {
      idleWatch = newIdleWatch(afterMs, EXT_GET_IDLE_NOTIFICATION, observer::idle);
    }
  }

  @Override
  public void watchPresence() {
    if (reportsIdleness()) {
      int request = reportsInputAlone ? EXT_GET_INPUT_IDLE_NOTIFICATION : EXT_GET_IDLE_NOTIFICATION;
      newIdleWatch(PRESENCE_MS, request, idle -> observer.present(!idle));
      observer.present(true);
    }
  }

  @CanIgnoreReturnValue
  private int newIdleWatch(int afterMs, int extRequest, Consumer<Boolean> idle) {
    int watch = wire.create((opcode, arguments) -> idle.accept(opcode == IDLED));
    if (extIdle != 0) {
      wire.send(extIdle, extRequest, watch, afterMs, seat);
    } else {
      wire.send(kdeIdle, KDE_GET_IDLE_TIMEOUT, watch, seat, afterMs);
    }
    return watch;
  }

  @Override
  public void close() {
    outputs.values().forEach(Output::letGo);
    wire.close();
  }
}
