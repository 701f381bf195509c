package nitsd.cli.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import nitsd.curve.Slider;
import nitsd.linux.Kernel;
import nitsd.text.Failure;
import nitsd.text.Numbers;

/** A light sensor, a backlight, brightness keys and a lid, as plain files and a FIFO. */
final class SimulatedLaptop implements AutoCloseable {
  private static final String SENSOR = "sys/bus/iio/devices/iio:device0/";
  private static final String BACKLIGHT = "sys/class/backlight/demo_backlight/";
  private static final String INPUT = "sys/class/input/event0/device/";
  private static final int MAX_LEVEL = 19_200;
  private static final int EV_KEY = 1;
  private static final int EV_SW = 5;
  private static final int KEY_BRIGHTNESS_DOWN = 224;
  private static final int KEY_BRIGHTNESS_UP = 225;

  private final Kernel kernel = Kernel.real();
  private final Path root;
  private final Path keyboard;
  private double lux;
  private double percent;
  private boolean lidShut;

  /** Builds it in a new folder under this one. */
  SimulatedLaptop(Path parent, double lux) throws IOException, InterruptedException {
    root = Files.createTempDirectory(parent, "nitsd-demo-");
    keyboard = root.resolve("dev/input/event0");
    write(SENSOR + "name", "demo-sensor");
    light(lux);
    write(BACKLIGHT + "type", "raw");
    write(BACKLIGHT + "max_brightness", Integer.toString(MAX_LEVEL));
    write(BACKLIGHT + "brightness", Integer.toString(MAX_LEVEL / 4));
    write(INPUT + "name", "Demo keyboard");
    write(INPUT + "capabilities/ev", "23");
    write(INPUT + "capabilities/sw", "1");
    // Bits 224 and 225, in words as wide as a long, the highest first.
    write(
        INPUT + "capabilities/key",
        kernel.longBytes() == 8 ? "300000000 0 0 0" : "3 0 0 0 0 0 0 0");
    Files.createDirectories(root.resolve("dev/input"));
    if (new ProcessBuilder("mkfifo", keyboard.toString()).start().waitFor() != 0) {
      throw new Failure("cannot make a FIFO in " + root + "; set TMPDIR to a local folder");
    }
  }

  Path root() {
    return root;
  }

  double lux() {
    return lux;
  }

  void light(double next) throws IOException {
    lux = next;
    write(SENSOR + "in_illuminance_input", Numbers.upTo(next, 2));
  }

  void press(int direction) {
    int code = direction > 0 ? KEY_BRIGHTNESS_UP : KEY_BRIGHTNESS_DOWN;
    send(EV_KEY, code, 1);
    send(EV_KEY, code, 0);
  }

  void moveLid() {
    lidShut = !lidShut;
    send(EV_SW, 0, lidShut ? 1 : 0);
  }

  /** What the backlight shows now, in the middle of a ramp too. */
  double percent() throws IOException {
    String level = Files.readString(root.resolve(BACKLIGHT + "brightness")).strip();
    // A plain file, unlike sysfs, can be caught half written.
    if (level.matches("[0-9]{1,5}")) {
      percent = Slider.percent(Integer.parseInt(level) / (double) MAX_LEVEL);
    }
    return percent;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      tree.sorted(Comparator.reverseOrder()).forEach(entry -> entry.toFile().delete());
    } catch (UncheckedIOException e) {
      throw new IOException("cannot remove " + root, e);
    }
  }

  /** One {@code input_event}, and the all-zero one that ends a report. */
  private void send(int type, int code, int value) {
    int timeBytes = 2 * kernel.longBytes();
    ByteBuffer events = ByteBuffer.allocate(2 * (timeBytes + 8)).order(ByteOrder.nativeOrder());
    events.position(timeBytes).putShort((short) type).putShort((short) code).putInt(value);
    byte[] bytes = new byte[events.capacity()];
    events.get(0, bytes);
    int fd = kernel.open(keyboard, Kernel.O_WRONLY | Kernel.O_NONBLOCK);
    if (fd < 0) {
      throw new Failure("the daemon is not listening to the simulated keyboard");
    }
    kernel.write(fd, bytes, bytes.length);
    kernel.close(fd);
  }

  private void write(String file, String line) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Path draft = Files.writeString(root.resolve("draft"), line + "\n");
    Files.move(draft, root.resolve(file), StandardCopyOption.ATOMIC_MOVE);
  }
}
