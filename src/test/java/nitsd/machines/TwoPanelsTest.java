package nitsd.machines;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nitsd.daemon.DaemonRig;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A laptop with two built-in panels, such as the Zenbook Duo. */
class TwoPanelsTest {
  private static final String TWIN = "card1-eDP-2-backlight";
  private static final String TWINS_OUTPUT = "/sys/class/drm/card1-eDP-2/";

  private FakeLaptop laptop;

  @BeforeEach
  void buildTheLaptop(@TempDir Path folder) {
    laptop = FakeLaptop.machine("two-panels", folder);
  }

  private static void light(DaemonRig rig, int lux) {
    rig.laptop.write("/sys/bus/iio/devices/iio:device0/in_illuminance_raw", lux);
    rig.kernel.advance(20_000);
  }

  @Test
  void theSecondIsKeptEqualThroughLightKeysAndSliders() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      rig.kernel.advance(5000);
      assertThat(laptop.level(TWIN)).isEqualTo(laptop.level()).isEqualTo(21);
      laptop.press(0, FakeLaptop.KEY_UP);
      rig.kernel.advance(2000);
      assertThat(laptop.level(TWIN)).isEqualTo(laptop.level()).isGreaterThan(21);
      laptop.setLevel(333);
      rig.kernel.advance(1000);
      assertThat(laptop.level(TWIN)).isEqualTo(333);
    }
  }

  @Test
  void aWriteToTheSecondAloneStandsUntilTheNextMove() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      rig.kernel.advance(5000);
      laptop.write("/sys/class/backlight/" + TWIN + "/brightness", 50);
      rig.kernel.advance(60_000);
      assertThat(laptop.level(TWIN)).isEqualTo(50);
      light(rig, 1000);
      assertThat(laptop.level(TWIN)).isEqualTo(laptop.level()).isEqualTo(229);
    }
  }

  @Test
  void itIsWrittenAgainWhenTheKeyboardIsTakenOffIt() {
    laptop.write(TWINS_OUTPUT + "enabled", "disabled").write(TWINS_OUTPUT + "dpms", "Off");
    try (DaemonRig rig = new DaemonRig(laptop)) {
      light(rig, 1000);
      int before = rig.kernel.writes(TWIN + "/brightness").size();
      laptop.write(TWINS_OUTPUT + "enabled", "enabled").write(TWINS_OUTPUT + "dpms", "On");
      rig.kernel.advance(2000);
      assertThat(rig.kernel.writes(TWIN + "/brightness")).hasSize(before + 1);
      assertThat(laptop.level(TWIN)).isEqualTo(229);
    }
  }

  @Test
  void theConfigurationCanLeaveItAlone() {
    laptop.write("/etc/nitsd/config.toml", "backlight.twin = false");
    try (DaemonRig rig = new DaemonRig(laptop)) {
      light(rig, 1000);
      assertThat(laptop.level(TWIN)).isEqualTo(300);
    }
  }

  @Test
  void theOtherCardsWayToTheSamePanelIsNoTwin() {
    String output = "/sys/devices/pci0000:00/0000:03:00.0/drm/card2/card2-eDP-3";
    laptop.connector(output).write(output + "/enabled", "disabled");
    laptop.backlightUnder(output, "amdgpu_bl2", "raw", 255, 99);
    try (DaemonRig rig = new DaemonRig(laptop)) {
      light(rig, 1000);
      assertThat(laptop.level("amdgpu_bl2")).isEqualTo(99);
    }
  }
}
