package nitsd.daemon;

import java.util.List;
import java.util.Random;
import nitsd.device.FakeLaptop;
import nitsd.linux.Call;
import nitsd.linux.Errno;
import nitsd.linux.VirtualKernel;

/** Seeded bad luck for a laptop: errors, hangs and garbage at any call, and devices that vanish. */
final class FaultInjector {
  /** No light or level in a storm is darker, so a darker screen is the daemon's mistake. */
  static final double DIMMEST_LUX = 100;

  static final double DIMMEST_BRIGHTNESS = 0.3;

  private static final String OUTPUT = "/sys/class/drm/card0-eDP-1";
  private static final int[] ERRORS = {
    Errno.EIO,
    Errno.EBUSY,
    Errno.ENODEV,
    Errno.ENOENT,
    Errno.EINTR,
    Errno.EAGAIN,
    Errno.EACCES,
    Errno.ENOMEM,
    Errno.EMFILE,
    Errno.EINVAL,
    Errno.ETIMEDOUT
  };
  private static final List<String> GARBAGE =
      List.of(
          "", "\n", "-22\n", "NaN\n", "1e999\n", "4294967295\n", "\0\377\033[2J", "x".repeat(5000));
  private static final List<String> TARGETS =
      List.of(
          "",
          "",
          "",
          "iio",
          "backlight",
          "input",
          "leds",
          "power_supply",
          "drm",
          "ddcci",
          "var/lib");

  private final Random random;
  private final FakeLaptop laptop;
  private final VirtualKernel kernel;
  private int sensorNumber;
  private int panelNumber;
  private int keyboardNumber = 10;
  private int panelMax = 19200;
  private boolean sensorIn = true;
  private boolean panelIn = true;
  private boolean keyboardIn = true;
  private double lux = DIMMEST_LUX;
  private int faults;

  FaultInjector(long seed, FakeLaptop laptop, VirtualKernel kernel) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.laptop = laptop;
    this.kernel = kernel;
    kernel.letJobsHang();
    plugSensor();
    plugPanel();
    plugKeyboard();
    laptop.connector(OUTPUT).lidSwitch(FakeLaptop.LID).backlight("ddcci5", "raw", 100, 50);
    laptop.write("/sys/class/leds/tpacpi::kbd_backlight/max_brightness", 2);
    laptop.write("/sys/class/leds/tpacpi::kbd_backlight/brightness", 1);
    laptop.write("/sys/class/power_supply/BAT0/type", "Battery");
    laptop.write("/sys/class/power_supply/BAT0/status", "Discharging");
    laptop.write("/sys/class/power_supply/BAT0/capacity", 80);
  }

  String panel() {
    return "/sys/class/backlight/amdgpu_bl" + panelNumber;
  }

  private String sensor() {
    return "/sys/bus/iio/devices/iio:device" + sensorNumber;
  }

  int faults() {
    return faults;
  }

  /** What the panel shows, or 1 while there is none. */
  double brightness() {
    return panelIn ? Double.parseDouble(laptop.read(panel() + "/brightness")) / panelMax : 1;
  }

  void setBrightness(double brightness) {
    laptop.write(panel() + "/brightness", Math.round(brightness * panelMax));
  }

  void light(double newLux) {
    lux = newLux;
    if (sensorIn) {
      laptop.write(sensor() + "/in_illuminance_raw", Math.round(lux * 100));
    }
  }

  void press(int key) {
    laptop.press(keyboardNumber, key);
  }

  /**
   * Replaces the faults with others: one kind or all, at some calls or all, on one device or all.
   */
  void changeFaults() {
    String target = TARGETS.get(random.nextInt(TARGETS.size()));
    double chance = new double[] {0.02, 0.3, 1}[random.nextInt(3)];
    int kinds = 1 + random.nextInt(7);
    kernel.inject(
        call -> {
          // A failed read leaves its descriptor ready, which no real fault does for ever.
          double odds = call.name().equals("read") ? Math.min(chance, 0.8) : chance;
          return call.path().contains(target) && random.nextDouble() < odds
              ? fault(call, kinds & 1 << random.nextInt(3))
              : null;
        });
  }

  private Integer fault(Call call, int kind) {
    faults++;
    // Only a device can hang: the other descriptors are non-blocking.
    if (kind == 1 && !call.path().isEmpty()) {
      kernel.hang(call.onWorker() ? random.nextInt(random.nextBoolean() ? 500 : 40_000) : 3);
      return null;
    }
    if (kind == 2 && call.name().endsWith("read")) {
      return call.answer(GARBAGE.get(random.nextInt(GARBAGE.size())));
    }
    return -ERRORS[random.nextInt(ERRORS.length)];
  }

  /** Does one of the things that happen to a laptop. */
  void happen() {
    switch (random.nextInt(12)) {
      case 0 -> toggleSensor();
      case 1 -> togglePanel();
      case 2 -> toggleKeyboard();
      case 3 -> laptop.lid(random.nextInt(3) == 0);
      case 4 -> laptop.write(OUTPUT + "/dpms", random.nextInt(3) == 0 ? "Off" : "On");
      case 5 -> kernel.sleep(1000 + random.nextInt(10_000_000));
      case 6 -> press(FakeLaptop.KEY_UP);
      case 7 -> {
        if (panelIn) {
          setBrightness(Math.min(1, brightness() + 0.05));
        }
      }
      default -> light(DIMMEST_LUX * Math.pow(30, random.nextDouble()));
    }
  }

  /** Ends the faults, brings back what has gone, and opens the lid. */
  void end() {
    kernel.heal();
    if (!sensorIn) {
      toggleSensor();
    }
    if (!panelIn) {
      togglePanel();
    }
    if (!keyboardIn) {
      toggleKeyboard();
    }
    laptop.lid(false).write(OUTPUT + "/dpms", "On");
  }

  private void toggleSensor() {
    sensorIn = !sensorIn;
    if (sensorIn) {
      sensorNumber += random.nextInt(2);
      plugSensor();
    } else {
      laptop.remove(sensor());
    }
  }

  private void togglePanel() {
    panelIn = !panelIn;
    if (panelIn) {
      panelNumber += random.nextInt(2);
      panelMax = new int[] {255, 19200, 120_000}[random.nextInt(3)];
      plugPanel();
    } else {
      laptop.remove(panel());
    }
  }

  private void toggleKeyboard() {
    keyboardIn = !keyboardIn;
    if (keyboardIn) {
      keyboardNumber += random.nextInt(2);
      plugKeyboard();
    } else {
      laptop.unplugInput(keyboardNumber);
    }
  }

  private void plugSensor() {
    laptop.write(sensor() + "/name", "als").write(sensor() + "/in_illuminance_scale", 0.01);
    laptop.write(sensor() + "/in_proximity_raw", 3).write(sensor() + "/in_proximity_nearlevel", 99);
    light(lux);
  }

  private void plugPanel() {
    laptop.backlight("amdgpu_bl" + panelNumber, "raw", panelMax, panelMax / 2);
    laptop.write(panel() + "/scale", "linear");
  }

  private void plugKeyboard() {
    laptop.keys(keyboardNumber, "keyboard", FakeLaptop.KEY_DOWN, FakeLaptop.KEY_UP);
  }

  int between(int low, int high) {
    return low + random.nextInt(high - low);
  }
}
