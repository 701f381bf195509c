package nitsd.device.input;

import static nitsd.device.input.EvdevNode.EV_KEY;
import static nitsd.device.input.EvdevNode.EV_SW;
import static nitsd.device.input.EvdevNode.EV_SYN;

import java.util.BitSet;
import java.util.Map;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.policy.BrightnessKey;
import nitsd.policy.KeyPress;
import org.jspecify.annotations.Nullable;

/** One device's brightness keys and lid switch. No other key of it reaches us. */
final class KeyNode implements EvdevNode.Listener {
  static final int SW_LID = 0;

  private static final int REPEAT = 2;
  private static final int EVIOCGSW_8 = 0x8008451b;

  /** What a node reports to {@link Inputs}. */
  interface Listener {
    void keyboardLightKey();

    void lidMoved();

    void failed(KeyNode node);
  }

  private final Loop loop;
  private final InputDevice device;
  private final InputListener user;
  private final Listener listener;
  private final EvdevNode node;
  private boolean dropping;
  private boolean lidShut;

  KeyNode(Loop loop, InputDevice device, InputListener user, Listener listener) {
    this.loop = loop;
    this.device = device;
    this.user = user;
    this.listener = listener;
    node = new EvdevNode(loop, device.node(), this);
  }

  /** Returns what went wrong, or null. */
  @Nullable String open(Sysfs sysfs) {
    BitSet keys = new BitSet();
    for (int code = 0; code < EvdevNode.KEY_COUNT; code++) {
      keys.set(code, KeyCodes.brightnessKey(code) != null || KeyCodes.isKeyboardLight(code));
    }
    BitSet switches = new BitSet();
    switches.set(SW_LID);
    String fault = node.open(sysfs, Map.of(EV_KEY, keys, EV_SW, switches));
    if (fault == null) {
      askLid();
    }
    return fault;
  }

  InputDevice device() {
    return device;
  }

  boolean isCurrent() {
    return node.isCurrent();
  }

  boolean lidShut() {
    return lidShut;
  }

  /** Only changes are sent, so the state is asked for whenever one may have been missed. */
  void askLid() {
    byte[] switches = new byte[8];
    if (device.lid() && node.ioctl(EVIOCGSW_8, switches) >= 0) {
      lidShut = (switches[0] & 1 << SW_LID) != 0;
    }
  }

  @Override
  public void event(int type, int code, int value) {
    if (dropping || (type == EV_SYN && code == EvdevNode.SYN_DROPPED)) {
      dropping = type != EV_SYN || code != EvdevNode.SYN_REPORT;
      askLid();
      listener.lidMoved();
    } else if (type == EV_KEY && (value == 1 || value == REPEAT)) {
      pressed(code, value == REPEAT);
    } else if (type == EV_SW && code == SW_LID) {
      lidShut = value != 0;
      listener.lidMoved();
    }
  }

  private void pressed(int code, boolean repeat) {
    BrightnessKey key = KeyCodes.brightnessKey(code);
    if (key != null) {
      long stampMs = node.isStandIn() ? loop.nowMs() : node.stampMs();
      user.key(new KeyPress(key, Sysfs.name(device.node()), repeat, stampMs));
    } else if (KeyCodes.isKeyboardLight(code)) {
      listener.keyboardLightKey();
    }
  }

  @Override
  public void failed() {
    listener.failed(this);
  }

  void close() {
    node.close();
  }
}
