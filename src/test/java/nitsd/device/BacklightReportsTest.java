package nitsd.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import nitsd.config.Config;
import nitsd.curve.Slider;
import org.junit.jupiter.api.Test;

/** What other brightness tools got wrong about backlights, and others of the same kinds. */
class BacklightReportsTest extends HardwareRig {
  private static final String INTEL = "/sys/devices/pci0000:00/0000:00:02.0";
  private static final String NVIDIA = "/sys/devices/pci0000:00/0000:01:00.0";
  private static final String INTEL_PANEL = INTEL + "/drm/card0/card0-eDP-1";
  private static final String NVIDIA_PANEL = NVIDIA + "/drm/card1/card1-eDP-2";

  private String chosen() {
    start("");
    return panel.state().name();
  }

  private FakeLaptop hybrid() {
    return laptop
        .connector(INTEL_PANEL)
        .backlightUnder(INTEL_PANEL, "intel_backlight", "raw", 496, 100)
        .backlightUnder(NVIDIA + "/backlight", "nvidia_0", "raw", 100, 100);
  }

  @Test
  void actualBrightnessOnAnotherScaleIsIgnored() {
    laptop.backlight("amdgpu_bl0", "raw", 255, 128);
    laptop.write(BACKLIGHTS + "amdgpu_bl0/actual_brightness", 34481);
    start("");
    assertThat(panel.state().brightness()).isEqualTo(128 / 255.0);
    set(1);
    laptop.write(BACKLIGHTS + "amdgpu_bl0/actual_brightness", 65535);
    kernel.advance(1000);
    assertThat(heard).isEmpty();
    assertThat(levels("amdgpu_bl0")).containsExactly(255);
  }

  @Test
  void darkAtTheVeryTopHasACeiling() {
    laptop.backlight("amdgpu_bl1", "raw", 65535, 100);
    start("[backlight.devices.\"amdgpu_*\"]\nceiling_level = 65400");
    set(1);
    assertThat(levels("amdgpu_bl1")).containsExactly(65400);
    assertThat(panel.levels().reachable(1)).isEqualTo(65400 / 65535.0);
  }

  @Test
  void inertNvidiaLosesToTheBacklightUnderThePanelsOutput() {
    hybrid().backlight("acpi_video0", "firmware", 100, 50);
    assertThat(chosen()).isEqualTo("intel_backlight");
    assertThat(kernel.logged()).anyMatch(line -> line.matches("backlight: .*card0-eDP-1.*"));
  }

  @Test
  void nvidiaWinsWhereItsCardDrivesThePanel() {
    hybrid().connector(NVIDIA_PANEL).write(INTEL_PANEL + "/enabled", "disabled");
    assertThat(chosen()).isEqualTo("nvidia_0");
  }

  @Test
  void theChoiceStandsWhileThePanelIsSwitchedOff() {
    hybrid().backlight("acpi_video0", "firmware", 100, 50);
    start("");
    laptop.write(INTEL_PANEL + "/enabled", "disabled").write(INTEL_PANEL + "/dpms", "Off");
    kernel.advance(5000);
    assertThat(heard).containsExactly("off PANEL_POWER");
  }

  @Test
  void aChoiceMadeWithThePanelOffIsMendedWhenItComesOn() {
    hybrid().backlight("acpi_video0", "firmware", 100, 50);
    laptop.write(INTEL_PANEL + "/enabled", "disabled").write(INTEL_PANEL + "/dpms", "Off");
    start("");
    laptop.connector(INTEL_PANEL);
    kernel.advance(1000);
    assertThat(panel.state().name()).isEqualTo("intel_backlight");
  }

  @Test
  void nvidiaWmiLosesToTheCardThatDrivesThePanel() {
    laptop
        .connector(INTEL_PANEL)
        .backlightUnder(INTEL + "/backlight", "amdgpu_bl0", "raw", 255, 100)
        .backlight("nvidia_wmi_ec_backlight", "firmware", 200, 50);
    assertThat(chosen()).isEqualTo("amdgpu_bl0");
  }

  @Test
  void nvidiaWmiBeatsNvidiasOwn() {
    laptop
        .connector(NVIDIA_PANEL)
        .backlightUnder(NVIDIA + "/backlight", "nvidia_0", "raw", 100, 100)
        .backlight("nvidia_wmi_ec_backlight", "firmware", 100, 50);
    assertThat(chosen()).isEqualTo("nvidia_wmi_ec_backlight");
  }

  @Test
  void anOverrideDecidesAndIsLogged() {
    hybrid();
    start("backlight.device = \"/sys/class/backlight/nvidia_*\"");
    assertThat(panel.state().name()).isEqualTo("nvidia_0");
    assertThat(kernel.logged()).anyMatch(line -> line.contains("because backlight.device is"));
  }

  @Test
  void anOverrideThatMatchesNothingNamesWhatThereIs() {
    hybrid();
    start("backlight.device = \"amdgpu_bl0\"");
    assertThat(panel).isNull();
    assertThat(hardware.backlightProblem()).endsWith("intel_backlight, nvidia_0");
    assertThat(kernel.writes("/brightness")).isEmpty();
  }

  @Test
  void blackWellAboveZeroHasAFloorThatUpEscapesTo() {
    laptop.backlight("backlight", "raw", 1000, 10);
    start("[backlight.devices.backlight]\nfloor_level = 100");
    assertThat(panel.levels().step(0.01, 1)).isEqualTo(0.1);
    assertThat(panel.levels().step(0.1, -1)).isEqualTo(0.1);
    show(0.001, RATE);
    kernel.advance(3000);
    assertThat(levels("backlight")).containsExactly(100);
    panel.liftFloor(true);
    set(0);
    panel.liftFloor(false);
    kernel.advance(50);
    assertThat(levels("backlight")).containsExactly(100, 1, 100);
  }

  @Test
  void darknessNeverMapsToOff() {
    startTypical();
    show(0, RATE);
    kernel.advance(5000);
    assertThat(levels()).doesNotContain(0).endsWith(1);
  }

  @Test
  void ofTwoAcpiDevicesOneIsDrivenByEqualStepsBothWays() {
    laptop.backlight("acpi_video1", "firmware", 7, 1).backlight("acpi_video0", "firmware", 7, 1);
    start("");
    List<Integer> seen = new ArrayList<>();
    for (int press = 0; press < 14; press++) {
      set(panel.levels().step(panel.state().brightness(), press < 7 ? 1 : -1));
      seen.add(laptop.level("acpi_video0"));
    }
    assertThat(seen).containsExactly(2, 3, 4, 5, 6, 7, 7, 6, 5, 4, 3, 2, 1, 1);
    assertThat(levels("acpi_video1")).isEmpty();
  }

  @Test
  void aWriteLostWhileThePanelWasOffIsRepeated() {
    laptop.connector("/sys/class/drm/card0-eDP-1");
    startTypical();
    set(0.1);
    laptop.write("/sys/class/drm/card0-eDP-1/dpms", "Off").setLevel(19200);
    kernel.advance(1000);
    laptop.write("/sys/class/drm/card0-eDP-1/dpms", "On");
    kernel.advance(1000);
    assertThat(heard).containsExactly("off PANEL_POWER", "written 1", "on PANEL_POWER");
    assertThat(levels()).containsExactly(1920, 19200);
  }

  @Test
  void aNonLinearDeviceTakesTheSlidersPosition() {
    laptop
        .backlight("backlight", "raw", 1000, 1)
        .write(BACKLIGHTS + "backlight/scale", "non-linear");
    start("");
    set(Slider.fromPercent(40));
    assertThat(laptop.level("backlight")).isEqualTo(400);
  }

  @Test
  void theScaleMayBeAnExponent() {
    laptop.backlight("backlight", "raw", 1000, 1);
    start("backlight.scale = 2");
    set(0.09);
    assertThat(laptop.level("backlight")).isEqualTo(300);
  }

  @Test
  void anExponentOutOfRangeIsRefusedWithWhatIsAllowed() {
    assertThatThrownBy(() -> Config.parse("[backlight]\nscale = 0"))
        .hasMessageContainingAll(":2:", "\"perceptual\"", "a number from 0.2 to 5");
  }

  @Test
  void aRaspberryPiDisplayBeatsAMonitorATouchBarAndADeviceWithNoLevels() {
    laptop
        .backlight("10-0045", "raw", 255, 255)
        .backlight("ddcci3", "raw", 1000, 50)
        .backlight("appletb_backlight", "raw", 300, 1)
        .backlight("acpi_video0", "firmware", 0, 0);
    assertThat(chosen()).isEqualTo("10-0045");
  }

  @Test
  void noOtherScreenStandsInForAPanelWhoseBacklightIsLate() {
    laptop.connector(INTEL_PANEL).backlight("ddcci3", "raw", 100, 50);
    laptop.backlight("appletb_backlight", "raw", 2, 1);
    start("");
    assertThat(panel).isNull();
    hybrid();
    kernel.advance(100);
    assertThat(heard).containsExactly("panel intel_backlight internal");
  }

  @Test
  void withNoTieToAnOutputTheKernelsOrderOfTypesDecides() {
    laptop.connector("/sys/class/drm/card0-eDP-1").backlight("a", "raw", 999, 1);
    laptop.backlight("b", "platform", 99, 1).backlight("c", "firmware", 9, 1);
    assertThat(chosen()).isEqualTo("c");
  }

  @Test
  void aBacklightThatIsUnreadableForAMomentIsKept() {
    hybrid();
    start("");
    kernel.inject(
        call -> call.is("pread", "intel_backlight/max_brightness") ? call.answer("?") : null);
    laptop.backlight("ddcci3", "raw", 100, 50);
    kernel.advance(60_000);
    assertThat(heard).isEmpty();
  }

  @Test
  void aFloorAboveTheCeilingIsRefused() {
    assertThatThrownBy(() -> Config.parse("[backlight]\nceiling_percent=20\nfloor_percent=30"))
        .hasMessageContaining(":3: backlight.floor_percent must not be above");
  }
}
