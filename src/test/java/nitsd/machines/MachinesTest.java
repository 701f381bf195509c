package nitsd.machines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nitsd.cli.Run;
import nitsd.control.Message;
import nitsd.daemon.DaemonRig;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The whole daemon, with no configuration, on each snapshot in src/test/machines. */
class MachinesTest {
  /**
   * What nitsd must make of a snapshot.
   *
   * @param quirk words from a row of the driver table that doctor must print; empty for no row
   */
  record Machine(String name, double lux, String backlight, int level, String quirk) {}

  static final List<Machine> MACHINES =
      List.of(
          new Machine("acpi-als", 50, "intel_backlight", 3282, "above its range"),
          new Machine("amdgpu-curve", 100, "amdgpu_bl1", 26_415, "power of 1.6"),
          new Machine("apple-touch-bar", 100, "apple-panel-bl", 119, "touch bar"),
          new Machine("bh1745", 800, "10-0045", 135, ""),
          new Machine("hid-hub-at-0-hz", 300, "intel_backlight", 6898, "0 Hz"),
          new Machine("intel-mac", 2, "intel_backlight", 94, "nand-disk"),
          new Machine("tsl2591-in-sun", 2000, "10-0045", 187, "broadband"),
          new Machine("two-panels", 5, "intel_backlight", 21, "second built-in panel"));

  @TempDir Path folder;

  @Test
  void everySnapshotIsListed() throws IOException {
    try (Stream<Path> snapshots = Files.list(FakeLaptop.MACHINES)) {
      assertThat(snapshots.map(path -> path.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(MACHINES.stream().map(Machine::name).toList());
    }
  }

  @ParameterizedTest
  @FieldSource("MACHINES")
  void theLightIsReadAndTheRightBacklightGetsItsLevel(Machine machine) {
    try (DaemonRig rig = new DaemonRig(FakeLaptop.machine(machine.name(), folder))) {
      rig.kernel.advance(10_000);
      Message status = rig.status();
      assertThat(status.number("ambient_lux")).isEqualTo(machine.lux());
      assertThat(status.text("backlight")).isEqualTo(machine.backlight());
      assertThat(rig.laptop.level(machine.backlight())).isEqualTo(machine.level());
      assertThat(rig.kernel.logged()).noneMatch(line -> line.startsWith("warning"));
    }
  }

  @ParameterizedTest
  @FieldSource("MACHINES")
  void doctorFindsNoFaultAndPrintsTheRowsThatApply(Machine machine) {
    FakeLaptop.machine(machine.name(), folder);
    Run run = Run.of("doctor", "--root", folder, "--watch=0", "--json");
    List<String> rows =
        Message.parse(run.out()).parts("findings").stream()
            .filter(finding -> finding.text("topic").equals("drivers"))
            .map(finding -> finding.text("text"))
            .toList();
    assertThat(run.status()).isZero();
    if (machine.quirk().isEmpty()) {
      assertThat(rows).isEmpty();
    } else {
      assertThat(rows).anyMatch(row -> row.contains(machine.quirk()) && row.contains("Source: "));
    }
  }

  @Test
  void anIntelMacsKeyboardLightsUpInTheDark() {
    try (DaemonRig rig = new DaemonRig(FakeLaptop.machine("intel-mac", folder))) {
      assertThat(rig.laptop.read("/sys/class/leds/smc::kbd_backlight/brightness")).isEqualTo("77");
    }
  }

  @Test
  void aTouchBarThatStaysOnDoesNotHideThatThePanelIsOff() {
    FakeLaptop laptop = FakeLaptop.machine("apple-touch-bar", folder);
    laptop.write("/sys/class/drm/card2-eDP-1/dpms", "Off");
    try (DaemonRig rig = new DaemonRig(laptop)) {
      assertThat(rig.kernel.writes("/brightness")).isEmpty();
      laptop.write("/sys/class/drm/card2-eDP-1/dpms", "On");
      rig.kernel.advance(3000);
      assertThat(laptop.level("apple-panel-bl")).isEqualTo(119);
    }
  }

  @Test
  void anAcpiLaptopCarriedIntoTheSunGoesToFullBrightness() {
    try (DaemonRig rig = new DaemonRig(FakeLaptop.machine("acpi-als", folder))) {
      rig.light(-1);
      assertThat(rig.laptop.level()).isEqualTo(19_200);
      assertThat(rig.status().has("sensor_problem")).isFalse();
    }
  }

  @Test
  void nothingIsWrittenWhileTheOutputIsOffFromTheStart() {
    FakeLaptop laptop = FakeLaptop.machine("acpi-als", folder).setLevel(0);
    laptop.write("/sys/class/drm/card1-eDP-1/dpms", "Off");
    try (DaemonRig rig = new DaemonRig(laptop)) {
      assertThat(rig.kernel.writes("intel_backlight/brightness")).isEmpty();
      laptop.write("/sys/class/drm/card1-eDP-1/dpms", "On");
      rig.kernel.advance(3000);
      assertThat(laptop.level()).isEqualTo(3282);
    }
  }
}
