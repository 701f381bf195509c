package nitsd.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelHotplugTest {
  private static final String FIRST = "/sys/class/backlight/acpi_video0";

  private FakeLaptop laptop;
  private DaemonRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    laptop = new FakeLaptop(folder).write("/etc/nitsd/config.toml", DaemonRig.CURVE);
    rig = new DaemonRig(laptop.sensor(100).backlight("acpi_video0", "raw", 255, 10));
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void aPanelReturnsUnderAnotherNameAndRangeAtTheSameBrightness() {
    laptop.remove(FIRST);
    rig.kernel.advance(10_000);
    assertThat(rig.status().has("backlight")).isFalse();
    laptop.backlight("acpi_video1", "raw", 64764, 5);
    rig.kernel.advance(100);
    assertThat(laptop.level("acpi_video1")).isEqualTo(25906);
  }

  @Test
  void aDeviceThatTakesTheSameNameNeverGetsTheOldOnesLevels() {
    rig.ask("{'command':'boost'}");
    rig.kernel.advance(100);
    rig.kernel.inject(call -> call.is("pread", "/max_brightness") ? call.answer("") : null);
    laptop.remove(FIRST).backlight("acpi_video0", "raw", 64764, 30000);
    rig.kernel.advance(1000);
    assertThat(laptop.level("acpi_video0")).isEqualTo(30000);
    rig.kernel.heal();
    rig.kernel.advance(10_000);
    assertThat(laptop.level("acpi_video0")).isEqualTo(25906);
    assertThat(rig.status().text("reason")).isEqualTo("automatic");
  }
}
