package nitsd.cli.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import nitsd.cli.Run;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.device.monitor.FakeGraphics;
import nitsd.device.monitor.FakeMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest {
  private static final String IIO = "/sys/bus/iio/devices/iio:device";
  private static final String PANEL = "/sys/class/backlight/" + FakeLaptop.PANEL;

  @TempDir Path root;
  private FakeLaptop laptop;
  private Map<String, String> environment = Map.of();

  @BeforeEach
  void buildALaptop() {
    laptop = FakeLaptop.typical(root).write("/proc/1/comm", "systemd");
  }

  private Run doctor(String option) {
    return Run.with("", environment, "doctor", "--root", root, "--watch=0", option);
  }

  private String text() {
    return Run.of("doctor", "--root", root, "--watch=0").out().replaceAll("\\s+", " ");
  }

  /** Each finding as "level topic.id". */
  private List<String> findings() {
    return Message.parse(doctor("--json").out()).parts("findings").stream()
        .map(f -> f.text("level") + " " + f.text("topic") + "." + f.text("id"))
        .toList();
  }

  @Test
  void aSoundLaptopHasNoFaultAndSaysWhatWasChosenAndWhy() {
    laptop.backlight("nvidia_0", "raw", 100, 100);
    laptop.write(IIO + "1/name", "accel_3d").write(IIO + "1/in_accel_x_raw", 0);
    assertThat(doctor("--json").status()).isZero();
    assertThat(text())
        .contains("Java", "Linux", "als, reading iio:device0/in_illuminance_input", "100 lux")
        .contains("Passed over accel_3d", "ok intel_backlight: it is", "Also nvidia_0")
        .contains("Video Bus (event1): brightness keys", "the lid", "No faults");
  }

  @Test
  void anEmptyMachineGetsFaultsWithRemediesAndStatus1() {
    laptop.remove("/sys");
    Run run = doctor("--json");
    assertThat(run.status()).isOne();
    assertThat(Message.parse(run.out()).parts("findings"))
        .filteredOn(finding -> finding.text("level").equals("fault"))
        .allMatch(finding -> finding.has("remedy"))
        .extracting(finding -> finding.text("id"))
        .containsExactly("no-sensor", "no-backlight");
  }

  @Test
  void aMonitorThatCannotBeReachedGetsItsRemedy() {
    assertThat(findings()).contains("info monitors.none");
    new FakeGraphics(laptop).hdmi("HDMI-A-1", 3, new FakeMonitor("Alpha", 1, 50, 100));
    assertThat(findings()).contains("info monitors.untried");
    laptop.remove("/dev/i2c-3").write("/sys/module/nvidia_drm/parameters/modeset", "N");
    assertThat(text())
        .contains("Alpha on HDMI-A-1 (i2c-3) cannot be driven", "sudo modprobe i2c-dev")
        .contains("nvidia-drm.modeset=1");
  }

  @Test
  void aPanelThatIsDarkAtTheTopGetsACeiling() {
    laptop.setLevel(FakeLaptop.PANEL_MAX).write(PANEL + "/actual_brightness", 0);
    assertThat(findings()).contains("warning backlight.dark-at-top");
    laptop.write(PANEL + "/actual_brightness", 65535);
    assertThat(findings()).doesNotContain("warning backlight.dark-at-top");
  }

  @ParameterizedTest
  @CsvSource({
    "comm, wluma, fault rivals.rival",
    "comm, clight, fault rivals.rival",
    "cmdline, /usr/bin/illuminanced, fault rivals.rival",
    "comm, gsd-power, warning rivals.desktop-unknown",
    "cmdline, /usr/libexec/org_kde_powerdevil, warning rivals.desktop-unknown",
    "comm, csd-power, warning rivals.desktop-unknown",
    "comm, phosh, warning rivals.desktop-unknown",
    "comm, clightd, info rivals.clightd",
    "comm, wluma-notes, ok rivals.none",
  })
  void rivalsAreKnownByTheirProcesses(String file, String text, String finding) {
    laptop.write("/proc/42/" + file, text);
    assertThat(findings()).filteredOn(found -> found.contains("rivals.")).containsExactly(finding);
  }

  @ParameterizedTest
  @CsvSource({"true, fault rivals.desktop", "false, ok rivals.desktop-off"})
  void kdesOwnSettingIsReadInsideItsSession(boolean on, String finding) {
    laptop.write("/proc/42/comm", "kwin_wayland");
    laptop.write(
        "/home/.config/kwinoutputconfig.json",
        ("[{'name':'outputs','data':[{'connectorName':'eDP-1','automaticBrightness':" + on + "}]}]")
            .replace('\'', '"'));
    environment = Map.of("XDG_CURRENT_DESKTOP", "KDE", "HOME", root + "/home");
    assertThat(findings()).contains(finding);
  }

  @Test
  void aMistakeInTheConfigurationIsAFindingAndTheRestIsStillChecked() {
    laptop.write("/etc/nitsd/config.toml", "[sensor]\nmultiplier = 0");
    assertThat(findings()).contains("fault config.invalid", "ok sensor.chosen");
    assertThat(text()).contains("config.toml:2");
  }

  @Test
  void aCoveredProximitySensorIsPointedOut() {
    laptop.write(IIO + "1/in_proximity_raw", 188);
    assertThat(findings()).contains("info proximity.disabled");
    laptop.write("/etc/nitsd/config.toml", "[proximity]\nenabled = true");
    assertThat(findings()).contains("warning proximity.no-proximity");
    laptop.write(IIO + "1/in_proximity_nearlevel", 100);
    assertThat(findings()).contains("warning proximity.near");
  }

  @Test
  void aNarrowTerminalIsRespectedAndNamesCannotSteerIt() {
    laptop.write(IIO + "0/name", "als\u001b[2J\nfault");
    environment = Map.of("COLUMNS", "50");
    String out = Run.with("", environment, "doctor", "--root", root, "--watch=0").out();
    assertThat(out).doesNotContain("\u001b").contains("als?[2J?fault");
    assertThat(out.lines())
        .filteredOn(line -> !line.contains("nitsd "))
        .allMatch(line -> line.length() <= 50);
  }

  @Test
  void blinkingANameThatIsNotThereListsTheNames() {
    Run run = doctor("--blink=acpi*");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(FakeLaptop.PANEL);
  }

  @Test
  void aFindingWithNoRemedyGetsNoLineForOne() {
    assertThat(Run.of("doctor", "--root", root, "--watch=0").out().lines())
        .isNotEmpty()
        .noneMatch(line -> line.strip().equals("remedy"));
  }
}
