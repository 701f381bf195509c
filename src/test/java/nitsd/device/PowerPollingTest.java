package nitsd.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.Backlights;
import nitsd.device.backlight.DpmsWatch;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The screen as on a real machine, where nothing announces a change of DPMS. */
class PowerPollingTest implements Backlights.Listener {
  private static final String OUTPUT = "/sys/class/drm/card0-eDP-1";

  private final VirtualKernel kernel = new VirtualKernel();
  private final List<Boolean> heard = new ArrayList<>();
  private FakeLaptop laptop;
  private ScreenPower screen;

  @BeforeEach
  void start(@TempDir Path folder) {
    laptop = FakeLaptop.typical(folder).connector(OUTPUT);
    Sysfs sysfs = new Sysfs(kernel, laptop.root());
    var settings = BacklightKeys.settings(Config.defaults());
    Backlights backlights =
        new Backlights(kernel.loop(), sysfs, kernel.log(), false, settings, this);
    screen = new ScreenPower(kernel.loop(), true, (on, cause) -> heard.add(on));
    backlights.rescan();
    // Past the one look at actual_brightness that follows a start.
    kernel.advance(1000);
  }

  @AfterEach
  void close() {
    kernel.close();
  }

  @Override
  public void written(double brightness, double replaced) {}

  @Override
  public void panel(BacklightDevice panel) {
    screen.watch(panel);
  }

  private long wakeUpsInAMinute() {
    long before = kernel.wakeUps();
    kernel.advance(60_000);
    return kernel.wakeUps() - before;
  }

  @Test
  void offIsNoticedWithinTwentySecondsAndOnWithinOne() {
    screen.sensing(true);
    laptop.write(OUTPUT + "/dpms", "Off");
    kernel.advance(20_000);
    assertThat(heard).containsExactly(false);
    kernel.advance(600_000);
    laptop.write(OUTPUT + "/dpms", "On");
    kernel.advance(1000);
    assertThat(heard).containsExactly(false, true);
  }

  @Test
  void aBlankOfThreeSecondsIsNoticedByLookingBesideTheSensor() {
    screen.sensing(true);
    Sysfs sysfs = new Sysfs(kernel, laptop.root());
    try (DpmsWatch watch = new DpmsWatch(kernel.loop(), sysfs, screen::refresh)) {
      watch.rescan();
      for (String state : List.of("On", "On", "Off", "Off", "Off", "On", "On")) {
        laptop.write(OUTPUT + "/dpms", state);
        watch.look();
        kernel.advance(1000);
      }
    }
    assertThat(heard).containsExactly(false, true);
  }

  @Test
  void lookingCostsThreeWakeUpsAMinuteAndNoneWhileTheSensorRestsOrTheLidIsShut() {
    assertThat(wakeUpsInAMinute()).isZero();
    screen.sensing(true);
    assertThat(wakeUpsInAMinute()).isEqualTo(3);
    laptop.write(OUTPUT + "/dpms", "Off");
    screen.lid(true);
    assertThat(wakeUpsInAMinute()).isZero();
  }
}
