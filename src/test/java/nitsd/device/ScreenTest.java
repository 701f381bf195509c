package nitsd.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.light.SamplingRequest;
import org.junit.jupiter.api.Test;

class ScreenTest extends HardwareRig {
  @Test
  void withTheLidShutNothingWakesAndOpeningItWritesTheLevelAgain() {
    startTypical();
    sample(SamplingRequest.every(500));
    set(0.5);
    laptop.lid(true);
    kernel.advance(10_000);
    readings.clear();
    long before = kernel.wakeUps();
    kernel.advance(600_000);
    assertThat(kernel.wakeUps()).isEqualTo(before);
    laptop.lid(false);
    kernel.advance(100);
    assertThat(heard).containsExactly("off LID", "on LID");
    assertThat(levels()).containsExactly(9600, 9600);
    assertThat(readings).containsExactly(100.0);
  }

  @Test
  void aLidThatIsShutAtTheStartIsKnown() {
    FakeLaptop.typical(folder);
    kernel.inject(call -> call.is("ioctl", "event2") ? call.answer("\1") : null);
    start("");
    laptop.lid(false);
    kernel.settle();
    assertThat(heard).containsExactly("on LID");
  }

  @Test
  void aLidThatLiesCanBeIgnored() {
    startTypical();
    laptop.lid(true);
    kernel.settle();
    hardware.configure(BacklightKeys.devices(Config.parse("lid.enabled = false")));
    kernel.advance(100);
    assertThat(heard).containsExactly("off LID", "on LID");
  }

  @Test
  void aShutLidLeavesAMonitorOnAndRestsTheCoveredSensor() {
    laptop.sensor(100).backlight("ddcci4", "raw", 100, 50).lidSwitch(FakeLaptop.LID);
    laptop.write(BACKLIGHTS + "ddcci4/device/idModel", "U27/x");
    start("");
    sample(SamplingRequest.every(500));
    laptop.lid(true);
    kernel.settle();
    readings.clear();
    set(0.8);
    kernel.advance(5000);
    assertThat(heard).isEmpty();
    assertThat(readings).isEmpty();
    assertThat(panel.state().key()).isEqualTo("external-U27-x");
    assertThat(laptop.level("ddcci4")).isEqualTo(80);
  }

  @Test
  void theScreenIsOnOnlyWhenEveryCauseHasEnded() {
    startTypical();
    laptop.write(PANEL + "/bl_power", 4);
    kernel.settle();
    laptop.lid(true);
    kernel.settle();
    laptop.replace(PANEL + "/bl_power", 0);
    kernel.advance(5000);
    assertThat(heard).containsExactly("off PANEL_POWER");
    laptop.lid(false);
    kernel.settle();
    assertThat(heard).containsExactly("off PANEL_POWER", "on LID");
  }

  @Test
  void nvidiasReportOfALitPanelAsOffIsNotBelieved() {
    String gpu = "/sys/devices/pci0000:00/0000:01:00.0";
    laptop.write("/sys/bus/pci/drivers/nvidia/bind", "");
    laptop
        .connector(gpu + "/drm/card0/card0-eDP-1")
        .link(gpu + "/driver", "/sys/bus/pci/drivers/nvidia");
    startTypical();
    laptop.write("/sys/class/drm/card0-eDP-1/dpms", "Off");
    kernel.advance(5000);
    assertThat(heard).isEmpty();
  }

  @Test
  void aSleepThatNobodyAnnouncedEnclosesWhatWasWrittenMeanwhile() {
    startTypical();
    set(0.5);
    laptop.setLevel(192);
    kernel.sleep(3_600_000);
    kernel.advance(100);
    assertThat(heard).containsExactly("off SLEEP", "written 0.01", "on SLEEP");
    assertThat(levels()).containsExactly(9600, 192);
  }

  @Test
  void settingTheClockIsNoSleep() {
    startTypical();
    kernel.setWallMs(kernel.wallMs() + 3_600_000);
    assertThat(heard).isEmpty();
  }

  @Test
  void aSleepThatIsAnnouncedAndNeverEndedIsGivenUp() {
    List<Boolean> asleep = new ArrayList<>();
    new Sleep(kernel.loop(), laptop.root(), asleep::add).announced(true);
    kernel.advance(60_000);
    assertThat(asleep).containsExactly(true);
    kernel.advance(60_000);
    assertThat(asleep).containsExactly(true, false);
  }

  @Test
  void blankingIsNotTheScreenGoingOffAndEndsOnTheLatestBrightness() {
    startTypical();
    panel.blank(true);
    set(0.5);
    assertThat(laptop.level()).isZero();
    assertThat(laptop.read(PANEL + "/bl_power")).isEqualTo("4");
    panel.blank(false);
    kernel.advance(50);
    assertThat(laptop.level()).isEqualTo(9600);
    assertThat(laptop.read(PANEL + "/bl_power")).isEqualTo("0");
    assertThat(heard).isEmpty();
  }

  @Test
  void closingUndoesBlanking() {
    startTypical();
    panel.blank(true);
    kernel.advance(50);
    hardware.close();
    assertThat(laptop.level()).isEqualTo(4800);
    assertThat(laptop.read(PANEL + "/bl_power")).isEqualTo("0");
  }

  @Test
  void theStartAfterACrashUndoesBlanking() {
    startTypical();
    panel.blank(true);
    kernel.advance(50);
    assertThat(laptop.read("/run/nitsd/blanked")).isEqualTo("1 4800 intel_backlight");
    start("");
    assertThat(laptop.level()).isEqualTo(4800);
    assertThat(laptop.read(PANEL + "/bl_power")).isEqualTo("0");
    assertThat(folder.resolve("run/nitsd")).isEmptyDirectory();
  }

  @Test
  void aPanelThatSomebodyElsePoweredDownStaysDownAtTheStart() {
    FakeLaptop.typical(folder).write(PANEL + "/bl_power", 4);
    start("");
    hardware.close();
    assertThat(kernel.writes("")).isEmpty();
  }

  @Test
  void theSeatAndThePowerSupplyAreFollowed() {
    startTypical();
    laptop.replace("/run/systemd/seats/seat0", "IS_SEAT0=1\nACTIVE=2\nACTIVE_UID=1000");
    kernel.advance(5000);
    laptop.replace("/run/systemd/seats/seat0", "IS_SEAT0=1");
    laptop.write("/sys/class/power_supply/BAT0/type", "Battery");
    laptop.write("/sys/class/power_supply/BAT0/status", "Discharging");
    kernel.advance(5000);
    laptop.write("/sys/class/power_supply/BAT0/status", "Charging");
    kernel.advance(100);
    assertThat(heard).containsExactlyInAnyOrder("seat 1000", "seat -1", "battery", "mains");
  }

  @Test
  void devicesThatComeAfterTheStartIntoAnEmptyTreeAreFound() {
    start("");
    sample(SamplingRequest.every(500));
    kernel.advance(60_000);
    FakeLaptop.typical(folder);
    kernel.advance(100);
    laptop.press(FakeLaptop.KEY_UP);
    set(0.5);
    assertThat(heard).containsExactly("panel intel_backlight internal", "UP event0");
    assertThat(laptop.level()).isEqualTo(9600);
    assertThat(readings).contains(100.0);
  }
}
