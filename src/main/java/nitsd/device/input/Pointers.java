package nitsd.device.input;

import static nitsd.device.input.EvdevNode.EV_KEY;
import static nitsd.device.input.EvdevNode.EV_REL;
import static nitsd.device.input.EvdevNode.EV_SYN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.policy.Presence;

/**
 * Whether somebody is using a touchpad, a mouse or a touch screen. The kernel lets through only
 * buttons, touches and wheels, never positions or keys, and only their times are kept. The events
 * wait in the kernel until somebody asks, so using a pointer does not wake the daemon.
 */
public final class Pointers implements AutoCloseable {
  /** A slider writes within this time of the click, the touch or the scroll that moved it. */
  private static final long RECENT_MS = 3_000;

  /** A button or a touch that has been down for longer is stuck, and no drag. */
  private static final long LONGEST_DRAG_MS = 30_000;

  /** More than a FIFO or the kernel's buffer holds. */
  private static final int MAX_READS = 128;

  private static final int REL_HWHEEL = 6;
  private static final int REL_WHEEL = 8;

  private final Loop loop;
  private final Sysfs sysfs;
  private final InputListener user;
  private final List<Pointer> pointers = new ArrayList<>();
  private final BitSet buttons = new BitSet();
  private final BitSet wheels = new BitSet();
  private boolean watching;

  public Pointers(Loop loop, Sysfs sysfs, InputListener user) {
    this.loop = loop;
    this.sysfs = sysfs;
    this.user = user;
    buttons.set(KeyCodes.BTN_LEFT, KeyCodes.BTN_MIDDLE + 1);
    buttons.set(KeyCodes.BTN_TOUCH);
    wheels.set(REL_HWHEEL);
    wheels.set(REL_WHEEL);
  }

  /** Opens what is new and closes what has gone. One that cannot be opened is passed over. */
  public void rescan() {
    List<Path> nodes = new ArrayList<>(InputDevice.pointers(sysfs));
    for (Pointer pointer : List.copyOf(pointers)) {
      if (!pointer.node.isCurrent() || !nodes.remove(pointer.node.path())) {
        pointer.close();
      }
    }
    for (Path node : nodes) {
      Pointer pointer = new Pointer(node);
      // A file that is no device would be readable for ever.
      if (!Files.isRegularFile(node)
          && pointer.node.open(sysfs, Map.of(EV_KEY, buttons, EV_REL, wheels)) == null) {
        pointer.node.wakeOnEvents(watching);
        pointers.add(pointer);
      }
    }
  }

  /** Reads what has waited in the kernel. With no pointer, presence is unknown. */
  public Presence presence() {
    boolean wasWatching = watching;
    watching = false;
    boolean active = false;
    for (Pointer pointer : List.copyOf(pointers)) {
      int reads = 0;
      while (reads < MAX_READS && pointer.node.read()) {
        reads++;
      }
      active |= loop.nowMs() < pointer.activeUntilMs;
    }
    watching = wasWatching;
    return pointers.isEmpty() ? Presence.UNKNOWN : active ? Presence.ACTIVE : Presence.IDLE;
  }

  /** Whether each use of a pointer should be reported at once. */
  public void watch(boolean wanted) {
    if (wanted != watching) {
      watching = wanted;
      pointers.forEach(pointer -> pointer.node.wakeOnEvents(wanted));
    }
  }

  @Override
  public void close() {
    List.copyOf(pointers).forEach(Pointer::close);
  }

  private final class Pointer implements EvdevNode.Listener {
    private final EvdevNode node;
    private final BitSet down = new BitSet();
    private long activeUntilMs;

    Pointer(Path path) {
      node = new EvdevNode(loop, path, this);
    }

    @Override
    public void event(int type, int code, int value) {
      boolean button = type == EV_KEY && buttons.get(code);
      boolean overflow = type == EV_SYN && code == EvdevNode.SYN_DROPPED;
      if (!button && !overflow && !(type == EV_REL && wheels.get(code))) {
        return;
      }
      if (button) {
        down.set(code, value != 0);
      } else if (overflow) {
        down.clear();
      }
      activeUntilMs = eventMs() + (down.isEmpty() ? RECENT_MS : LONGEST_DRAG_MS);
      if (watching && loop.nowMs() < activeUntilMs) {
        user.pointerUsed();
      }
    }

    /** A FIFO's writer may leave the stamp out, and then the time of its last write must do. */
    private long eventMs() {
      long stampMs = node.stampMs();
      if (!node.isStandIn() || (stampMs > 0 && stampMs <= loop.nowMs())) {
        return stampMs;
      }
      try {
        long ageMs = loop.kernel().wallMs() - Files.getLastModifiedTime(node.path()).toMillis();
        return loop.nowMs() - Math.max(0, ageMs);
      } catch (IOException e) {
        return loop.nowMs();
      }
    }

    @Override
    public void failed() {
      close();
    }

    void close() {
      node.close();
      pointers.remove(this);
    }
  }
}
