package nitsd.device;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.device.backlight.PanelState;
import nitsd.device.input.BrightnessKey;
import nitsd.device.power.PowerState;
import nitsd.linux.VirtualKernel;
import nitsd.text.Numbers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A {@link Hardware} on a fake laptop and virtual time, with what it reports as lines of text. */
abstract class HardwareRig implements Hardware.Listener {
  static final double RATE = 60.0 / 255;
  static final String BACKLIGHTS = "/sys/class/backlight/";
  static final String PANEL = BACKLIGHTS + FakeLaptop.PANEL;

  @TempDir Path folder;
  final VirtualKernel kernel = new VirtualKernel();
  final List<String> heard = new ArrayList<>();
  final List<Double> readings = new ArrayList<>();
  FakeLaptop laptop;
  Hardware machine;
  boolean dryRun;

  @BeforeEach
  void build() {
    laptop = new FakeLaptop(folder);
  }

  @AfterEach
  void close() {
    kernel.close();
  }

  void startTypical() {
    FakeLaptop.typical(folder);
    start("");
  }

  void start(String toml) {
    DeviceSettings settings = BacklightKeys.devices(Config.parse(toml));
    machine = new Hardware(kernel.loop(), laptop.root(), settings, kernel.log(), dryRun, this);
    machine.start();
    kernel.settle();
    heard.clear();
  }

  /** Shows the brightness with no ramp, and lets that happen. */
  void set(double brightness) {
    machine.show(brightness, Hardware.AT_ONCE);
    kernel.advance(50);
  }

  /** The levels that we wrote to this backlight, oldest first. */
  List<Integer> levels(String backlight) {
    return kernel.writes(backlight + "/brightness").stream()
        .map(write -> Integer.parseInt(write.text()))
        .toList();
  }

  List<Integer> levels() {
    return levels(FakeLaptop.PANEL);
  }

  @Override
  public void lux(double lux) {
    readings.add(lux);
  }

  @Override
  public void sensorChanged() {}

  @Override
  public void key(BrightnessKey key, String device, boolean repeat) {
    heard.add(key + " " + device + (repeat ? " repeat" : ""));
  }

  @Override
  public void written(double brightness, boolean byFirmwareHotkey) {
    heard.add("written " + Numbers.upTo(brightness, 4));
  }

  @Override
  public void panel(PanelState panel) {
    heard.add(panel == null ? "no panel" : "panel " + panel.name() + " " + panel.key());
  }

  @Override
  public void screen(boolean on, ScreenCause cause) {
    heard.add((on ? "on " : "off ") + cause);
  }

  @Override
  public void near(boolean near) {
    heard.add("near " + near);
  }

  @Override
  public void power(PowerState state) {
    heard.add(state.onBattery() ? "battery" : "mains");
  }

  @Override
  public void seat(OptionalInt uid) {
    heard.add("seat " + uid.orElse(-1));
  }
}
