package nitsd.device.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;

/** Every device with brightness keys or a lid, as they come and go. */
public final class Inputs implements AutoCloseable {
  /**
   * udev sets a new node's permissions a moment after it appears, so the first failure is quiet.
   */
  private static final long GRACE_MS = 2000;

  private static final long WARNED = Long.MAX_VALUE;

  /** Hears on the loop's thread. */
  public interface Listener {
    void keyboardLightKey();

    /** {@link #lidShut} may have changed. */
    void lidMoved();

    /** A device has stopped working, so a {@link #rescan} is due. */
    void lost();
  }

  private final Loop loop;
  private final Sysfs sysfs;
  private final Log log;
  private final InputListener user;
  private final Listener listener;
  private final KeyNode.Listener fromNodes = new FromNodes();
  private final List<KeyNode> nodes = new ArrayList<>();
  private Map<Path, Long> warnAtMs = Map.of();

  public Inputs(Loop loop, Sysfs sysfs, Log log, InputListener user, Listener listener) {
    this.user = user;
    this.loop = loop;
    this.sysfs = sysfs;
    this.log = log;
    this.listener = listener;
  }

  /** Opens what is new and closes what has gone. False if something should be tried again. */
  public boolean rescan() {
    List<InputDevice> devices = InputDevice.all(sysfs);
    Map<Path, Long> failing = new HashMap<>();
    boolean complete = true;
    for (KeyNode node : List.copyOf(nodes)) {
      if (!node.isCurrent() || !isListed(node, devices)) {
        drop(node);
      }
    }
    for (InputDevice device : devices) {
      complete &= device.complete();
      if (device.wanted() && !isOpen(device)) {
        open(device, failing);
      }
    }
    warnAtMs = failing;
    for (KeyNode node : nodes) {
      node.askLid();
    }
    listener.lidMoved();
    return complete && failing.isEmpty();
  }

  private static boolean isListed(KeyNode node, List<InputDevice> devices) {
    for (InputDevice device : devices) {
      if (device.node().equals(node.device().node())) {
        return !device.complete() || device.lid() == node.device().lid();
      }
    }
    return false;
  }

  private boolean isOpen(InputDevice device) {
    for (KeyNode node : nodes) {
      if (node.device().node().equals(device.node())) {
        return true;
      }
    }
    return false;
  }

  private void open(InputDevice device, Map<Path, Long> failing) {
    // A file that is no device would be readable for ever.
    if (!Files.exists(device.node()) || Files.isRegularFile(device.node())) {
      return;
    }
    KeyNode node = new KeyNode(loop, device, user, fromNodes);
    String fault = node.open(sysfs);
    if (fault == null) {
      nodes.add(node);
      return;
    }
    long dueMs = warnAtMs.getOrDefault(device.node(), loop.nowMs() + GRACE_MS);
    if (loop.nowMs() >= dueMs) {
      String what = device.lid() ? "the lid" : "the brightness keys";
      log.warn("cannot read " + what + " from " + device.node() + ": " + fault);
      dueMs = WARNED;
    }
    failing.put(device.node(), dueMs);
  }

  private void drop(KeyNode node) {
    node.close();
    nodes.remove(node);
  }

  /** Whether any lid switch says so. With none, it is open. */
  public boolean lidShut() {
    boolean shut = false;
    for (int i = 0; i < nodes.size(); i++) {
      shut |= nodes.get(i).lidShut();
    }
    return shut;
  }

  @Override
  public void close() {
    nodes.forEach(KeyNode::close);
    nodes.clear();
  }

  private final class FromNodes implements KeyNode.Listener {
    @Override
    public void keyboardLightKey() {
      listener.keyboardLightKey();
    }

    @Override
    public void lidMoved() {
      listener.lidMoved();
    }

    @Override
    public void failed(KeyNode node) {
      drop(node);
      listener.lost();
    }
  }
}
