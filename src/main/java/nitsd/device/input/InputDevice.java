package nitsd.device.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import nitsd.linux.Sysfs;

/**
 * An input device that has something for us, judged from sysfs without opening it. Plain keyboards
 * have not, and are never opened.
 *
 * @param node its file under {@code /dev/input}
 * @param brightnessKeys whether it has a key for the screen
 * @param lightKeys whether it has one for the keyboard's light
 * @param complete false if its capabilities could not be understood
 */
public record InputDevice(
    Path node,
    String name,
    boolean brightnessKeys,
    boolean lightKeys,
    boolean lid,
    boolean complete) {
  public static final String FOLDER = "/sys/class/input";
  public static final String NODES = "/dev/input";

  /** Those with our keys or a lid, and those that could not be judged. */
  public static List<InputDevice> all(Sysfs sysfs) {
    List<InputDevice> devices = new ArrayList<>();
    for (Path folder : sysfs.list(FOLDER)) {
      InputDevice device = Sysfs.name(folder).startsWith("event") ? at(sysfs, folder) : null;
      if (device != null && (device.wanted() || !device.complete())) {
        devices.add(device);
      }
    }
    return devices;
  }

  /** The nodes of touchpads, mice and touch screens. A FIFO cannot be read as keys and as one. */
  public static List<Path> pointers(Sysfs sysfs) {
    List<Path> nodes = new ArrayList<>();
    for (Path folder : sysfs.list(FOLDER)) {
      BitSet keys = new BitSet();
      if (Sysfs.name(folder).startsWith("event")
          && read(sysfs, folder.resolve("device/capabilities/key"), keys)
          && (keys.get(KeyCodes.BTN_LEFT) || keys.get(KeyCodes.BTN_TOUCH))
          && (sysfs.root().isReal() || !at(sysfs, folder).wanted())) {
        nodes.add(sysfs.root().path(NODES).resolve(folder.getFileName()));
      }
    }
    return nodes;
  }

  boolean wanted() {
    return brightnessKeys || lightKeys || lid;
  }

  private static InputDevice at(Sysfs sysfs, Path folder) {
    BitSet keys = new BitSet();
    BitSet switches = new BitSet();
    boolean complete =
        read(sysfs, folder.resolve("device/capabilities/key"), keys)
            && read(sysfs, folder.resolve("device/capabilities/sw"), switches);
    boolean brightnessKeys = false;
    boolean lightKeys = false;
    for (int code = keys.nextSetBit(0); code >= 0; code = keys.nextSetBit(code + 1)) {
      brightnessKeys |= KeyCodes.brightnessKey(code) != null;
      lightKeys |= KeyCodes.isKeyboardLight(code);
    }
    return new InputDevice(
        sysfs.root().path(NODES).resolve(folder.getFileName()),
        sysfs.text(folder.resolve("device/name")),
        brightnessKeys,
        lightKeys,
        switches.get(KeyNode.SW_LID),
        complete);
  }

  /** A bitmap is hex words, the highest first, each as wide as the reading process's long. */
  private static boolean read(Sysfs sysfs, Path file, BitSet bits) {
    String[] words = sysfs.text(file).split(" ", -1);
    int wordBits = sysfs.kernel().longBytes() * Byte.SIZE;
    for (int i = 0; i < words.length; i++) {
      long word;
      try {
        word = Long.parseUnsignedLong(words[words.length - 1 - i], 16);
      } catch (NumberFormatException e) {
        bits.clear();
        return !Files.exists(file);
      }
      for (; word != 0; word &= word - 1) {
        bits.set(i * wordBits + Long.numberOfTrailingZeros(word));
      }
    }
    return true;
  }
}
