package nitsd.device;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.device.backlight.BacklightDevice;
import nitsd.light.SamplingRequest;
import nitsd.linux.VirtualKernel;
import nitsd.policy.Event;
import nitsd.policy.KeyPress;
import nitsd.text.Numbers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A {@link Hardware} and its panel on a fake laptop and virtual time. Tests play the policy. */
abstract class HardwareRig implements Hardware.Listener {
  static final double RATE = 60.0 / 255;
  static final String BACKLIGHTS = "/sys/class/backlight/";
  static final String PANEL = BACKLIGHTS + FakeLaptop.PANEL;

  @TempDir Path folder;
  final VirtualKernel kernel = new VirtualKernel();
  final List<String> heard = new ArrayList<>();
  final List<Double> readings = new ArrayList<>();
  FakeLaptop laptop;
  Hardware hardware;
  BacklightDevice panel;
  ScreenPower power;
  double replaced;
  KeyPress lastPress;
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
    power = new ScreenPower(kernel.loop(), false, this::screen);
    hardware =
        new Hardware(
            kernel.loop(), laptop.root(), Optional.empty(), settings, kernel.log(), dryRun, this);
    hardware.start();
    kernel.settle();
    heard.clear();
  }

  void show(double brightness, double sliderPerSecond) {
    panel.show(brightness, sliderPerSecond, false);
  }

  void sample(SamplingRequest request) {
    hardware.lightSources().sample(Optional.of(request));
  }

  /** Shows the brightness with no ramp, and lets that happen. */
  void set(double brightness) {
    show(brightness, BacklightDevice.AT_ONCE);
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
  public void key(KeyPress press) {
    lastPress = press;
    heard.add(press.key() + " " + press.device() + (press.repeat() ? " repeat" : ""));
  }

  @Override
  public void written(double brightness, double before, boolean byFirmwareKey) {
    replaced = before;
    power.noticeOff();
    heard.add("written " + Numbers.upTo(brightness, 4));
  }

  @Override
  public void panel(BacklightDevice found) {
    panel = found;
    power.watch(found);
    heard.add(
        found == null ? "no panel" : "panel " + found.state().name() + " " + found.state().key());
  }

  private void screen(boolean on, ScreenCause cause) {
    heard.add((on ? "on " : "off ") + cause);
    hardware.followPanel(on, false);
    if (on && panel != null) {
      panel.rewrite();
    }
  }

  @Override
  public void screenPowerMayHaveChanged() {
    power.refresh();
  }

  @Override
  public void pointerUsed() {
    heard.add("pointer");
  }

  @Override
  public void lid(boolean shut) {
    power.lid(shut);
  }

  @Override
  public void asleep(boolean sleeping) {
    power.asleep(sleeping);
  }

  @Override
  public void event(Event event) {
    if (event instanceof Event.Session) {
      return;
    }
    heard.add(
        event instanceof Event.Power supply
            ? supply.onBattery() ? "battery" : "mains"
            : event.toString());
  }

  @Override
  public void seat(OptionalInt uid) {
    heard.add("seat " + uid.orElse(-1));
  }
}
