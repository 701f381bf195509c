package nitsd.device;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import nitsd.linux.Kernel;
import nitsd.linux.Root;

/** Builds and works a laptop of plain files and FIFOs. Paths are written as on a real machine. */
public final class FakeLaptop {
  public static final int KEY_A = 30;
  public static final int KEY_DOWN = 224;
  public static final int KEY_UP = 225;
  public static final int KEY_AUTO = 244;
  public static final int EV_KEY = 1;
  public static final int EV_SW = 5;

  /** In {@link #typical}: the input devices' numbers, the panel and its highest level. */
  public static final int KEYBOARD = 0;

  public static final int VIDEO_BUS = 1;
  public static final int LID = 2;
  public static final String PANEL = "intel_backlight";
  public static final int PANEL_MAX = 19200;

  /** What {@code nitsd doctor --snapshot} saved of each machine. */
  public static final Path MACHINES = Path.of("src/test/machines");

  private final Root root;
  private final Kernel kernel = Kernel.real();

  /** An empty machine. */
  public FakeLaptop(Path folder) {
    root = new Root(folder);
  }

  /** A sensor at 100 lux, a panel at level 4800, a keyboard, the ACPI video keys and a lid. */
  public static FakeLaptop typical(Path folder) {
    return new FakeLaptop(folder)
        .sensor(100)
        .backlight(PANEL, "raw", PANEL_MAX, 4800)
        .keys(KEYBOARD, "AT Translated Set 2 keyboard", KEY_A, KEY_DOWN, KEY_UP, KEY_AUTO)
        .keys(VIDEO_BUS, "Video Bus", KEY_DOWN, KEY_UP)
        .lidSwitch(LID);
  }

  /** A copy of one of the snapshots, with the FIFOs that git cannot keep. */
  public static FakeLaptop machine(String name, Path folder) {
    FakeLaptop laptop = new FakeLaptop(folder);
    Path snapshot = MACHINES.resolve(name);
    try (Stream<Path> entries = Files.walk(snapshot)) {
      for (Path entry : entries.toList()) {
        String path = "/" + snapshot.relativize(entry);
        if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          laptop.change(path, copy -> Files.copy(entry, copy, LinkOption.NOFOLLOW_LINKS));
        }
        if (path.matches("/sys/class/input/event\\d+")) {
          laptop.fifo("/dev/input/" + entry.getFileName());
        } else if (path.matches("/sys/bus/iio/devices/iio:device\\d+")) {
          laptop.fifo("/dev/" + entry.getFileName());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return laptop;
  }

  public Root root() {
    return root;
  }

  /** Adds {@code iio:device0}. */
  public FakeLaptop sensor(double lux) {
    return write("/sys/bus/iio/devices/iio:device0/name", "als").lux(lux);
  }

  public FakeLaptop lux(double lux) {
    return write("/sys/bus/iio/devices/iio:device0/in_illuminance_input", lux);
  }

  public FakeLaptop backlight(String name, String type, int max, int level) {
    return backlightAt("/sys/class/backlight/" + name, type, max, level);
  }

  /** Adds a backlight in the device tree, with its link from the class folder. */
  public FakeLaptop backlightUnder(String parent, String name, String type, int max, int level) {
    return backlightAt(parent + "/" + name, type, max, level)
        .link("/sys/class/backlight/" + name, parent + "/" + name)
        .link(parent + "/" + name + "/device", parent.replaceAll("/backlight$", ""));
  }

  private FakeLaptop backlightAt(String folder, String type, int max, int level) {
    return write(folder + "/type", type)
        .write(folder + "/max_brightness", max)
        .write(folder + "/bl_power", 0)
        .write(folder + "/brightness", level);
  }

  /** Adds a connected, enabled connector that is on, such as {@code card0-eDP-1}. */
  public FakeLaptop connector(String folder) {
    String name = folder.substring(folder.lastIndexOf('/') + 1);
    write(folder + "/status", "connected").write(folder + "/enabled", "enabled");
    write(folder + "/dpms", "On");
    return folder.startsWith("/sys/class/") ? this : link("/sys/class/drm/" + name, folder);
  }

  public int level() {
    return level(PANEL);
  }

  public int level(String backlight) {
    return Integer.parseInt(read("/sys/class/backlight/" + backlight + "/brightness"));
  }

  /** Sets the panel's level as another program would. */
  public FakeLaptop setLevel(int level) {
    return write("/sys/class/backlight/" + PANEL + "/brightness", level);
  }

  /** Adds an input device that has these keys. */
  public FakeLaptop keys(int number, String name, int... codes) {
    return capability(number, "ev", 0, EV_KEY).capability(number, "key", codes).node(number, name);
  }

  public FakeLaptop lidSwitch(int number) {
    return capability(number, "ev", 0, EV_SW)
        .capability(number, "sw", 0)
        .node(number, "Lid Switch");
  }

  /** Writes a bitmap as the kernel does: 64-bit words in hex, the highest first. */
  public FakeLaptop capability(int number, String kind, int... bits) {
    BigInteger map = BigInteger.ZERO;
    for (int bit : bits) {
      map = map.setBit(bit);
    }
    List<String> words = new ArrayList<>();
    do {
      words.add(0, Long.toHexString(map.longValue()));
      map = map.shiftRight(Long.SIZE);
    } while (map.signum() > 0);
    return write(
        "/sys/class/input/event" + number + "/device/capabilities/" + kind,
        String.join(" ", words));
  }

  private FakeLaptop node(int number, String name) {
    return write("/sys/class/input/event" + number + "/device/name", name)
        .fifo("/dev/input/event" + number);
  }

  public FakeLaptop unplugInput(int number) {
    return remove("/dev/input/event" + number).remove("/sys/class/input/event" + number);
  }

  /** Presses and releases a key on the keyboard. */
  public FakeLaptop press(int code) {
    return press(KEYBOARD, code);
  }

  public FakeLaptop press(int number, int code) {
    return event(number, EV_KEY, code, 1).event(number, EV_KEY, code, 0);
  }

  public FakeLaptop lid(boolean shut) {
    return event(LID, EV_SW, 0, shut ? 1 : 0);
  }

  /** Sends one event and its SYN_REPORT. */
  public FakeLaptop event(int number, int type, int code, int value) {
    ByteBuffer events = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
    events.putShort(16, (short) type).putShort(18, (short) code).putInt(20, value);
    return send("/dev/input/event" + number, events.array());
  }

  /** Opens the FIFO, writes and closes it. With no reader the bytes are lost, as a key would be. */
  public FakeLaptop send(String fifo, byte[] bytes) {
    int fd = kernel.open(root.path(fifo), Kernel.O_WRONLY | Kernel.O_NONBLOCK);
    if (fd >= 0) {
      kernel.write(fd, bytes, bytes.length);
      kernel.close(fd);
    }
    return this;
  }

  /** Truncates the file and writes one line, making its folders if need be. */
  public FakeLaptop write(String file, Object value) {
    return change(file, path -> Files.writeString(path, value + "\n"));
  }

  /** Writes one line beside the file, and renames it into place. */
  public FakeLaptop replace(String file, Object value) {
    write(file + ".new", value);
    return change(file, path -> root.path(file + ".new").toFile().renameTo(path.toFile()));
  }

  public String read(String file) {
    try {
      return Files.readString(root.path(file)).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public FakeLaptop fifo(String file) {
    return change(
        file,
        path -> {
          Files.deleteIfExists(path);
          Object[] arguments = {path.toString(), 0666};
          if (NativeLibrary.getProcess().getFunction("mkfifo").invokeInt(arguments) != 0) {
            throw new IOException("cannot make " + path);
          }
        });
  }

  public FakeLaptop link(String link, String target) {
    return change(
        link,
        path -> {
          Files.deleteIfExists(path);
          Files.createSymbolicLink(path, root.path(target));
        });
  }

  /** Removes a file, a link or a whole folder. */
  public FakeLaptop remove(String file) {
    return change(
        file,
        path -> {
          try (Stream<Path> tree = Files.walk(path)) {
            tree.sorted(Comparator.reverseOrder()).forEach(entry -> entry.toFile().delete());
          }
        });
  }

  private interface Change {
    void make(Path path) throws IOException;
  }

  private FakeLaptop change(String file, Change change) {
    try {
      Files.createDirectories(root.path(file).getParent());
      change.make(root.path(file));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
