package nitsd.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import nitsd.curve.Slider;
import nitsd.device.backlight.BacklightDevice;
import nitsd.linux.Errno;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RampingTest extends HardwareRig {
  private static final String MONITOR = "ddcci5";
  private static final String FOLLOWING =
      "backlight.follow = [\"ddcci*\"]\n[backlight.devices.\"ddcci*\"]\nfloor_level = 20\n"
          + "ceiling_level = 80\nscale = \"perceptual\"";

  @ParameterizedTest
  @ValueSource(ints = {7, 100, 19200, 120_000})
  void aRampRisesAtMost30TimesASecondNeverRepeatsAndEndsOnItsTarget(int max) {
    laptop.backlight(FakeLaptop.PANEL, "raw", max, 1);
    start("");
    show(0.9, RATE);
    kernel.advance(6000);
    assertThat(levels()).isSorted().doesNotHaveDuplicates().hasSizeGreaterThan(4);
    assertThat(laptop.level()).isEqualTo(Math.round(0.9 * max));
    var writes = kernel.writes("/brightness");
    for (int i = 1; i < writes.size(); i++) {
      assertThat(writes.get(i).timeMs() - writes.get(i - 1).timeMs()).isGreaterThan(1000 / 30);
    }
    assertThat(heard).isEmpty();
  }

  @Test
  void aRampIsEvenOnTheSliderAndStartsAtOnce() {
    startTypical();
    show(0.01, RATE);
    kernel.settle();
    assertThat(levels()).hasSize(1);
    kernel.advance(5000);
    List<Double> positions = levels().stream().map(l -> Slider.position(l / 19200.0)).toList();
    for (int i = 1; i < positions.size() - 1; i++) {
      assertThat(positions.get(i - 1) - positions.get(i)).isCloseTo(RATE * 0.034, within(0.0005));
    }
  }

  @Test
  void aNewTargetTurnsTheRampWhereItIsAndTheSameTargetLeavesItAlone() {
    startTypical();
    for (int i = 0; i < 50; i++) {
      show(1, RATE);
      kernel.advance(10);
    }
    int turn = laptop.level();
    assertThat(Slider.position(turn / 19200.0) - Slider.position(0.25))
        .isCloseTo(RATE / 2, within(0.01));
    kernel.forgetWrites();
    show(0.1, RATE);
    kernel.advance(5000);
    assertThat(levels().get(0)).isBetween(turn * 9 / 10, turn * 11 / 10);
    assertThat(laptop.level()).isEqualTo(1920);
  }

  @Test
  void aSlowRampOnACoarsePanelSleepsBetweenLevels() {
    laptop.backlight(FakeLaptop.PANEL, "raw", 15, 5);
    start("");
    long before = kernel.wakeUps();
    show(1, 0.002);
    kernel.advance(200_000);
    assertThat(laptop.level()).isEqualTo(15);
    assertThat(kernel.wakeUps() - before).isLessThan(30);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anothersWriteEndsTheRampWhetherInPlaceOrByRename(boolean rename) {
    startTypical();
    show(1, RATE);
    kernel.advance(300);
    if (rename) {
      laptop.replace(PANEL + "/brightness", 96);
    } else {
      laptop.setLevel(96);
    }
    kernel.advance(10_000);
    assertThat(heard).containsExactly("written 0.005");
    assertThat(laptop.level()).isEqualTo(96);
    set(0.5);
    assertThat(laptop.level()).isEqualTo(9600);
  }

  @Test
  void anothersWriteIsSeenJustBeforeOursWithNoNotificationAtAll() {
    kernel.inject(call -> call.is("inotify", "") ? -Errno.EMFILE : null);
    startTypical();
    laptop.setLevel(96);
    set(1);
    assertThat(heard).containsExactly("written 0.005");
    assertThat(replaced).isEqualTo(0.25);
    assertThat(levels()).isEmpty();
  }

  @Test
  void aFileThatAnotherHasJustEmptiedIsWaitedFor() {
    startTypical();
    show(1, RATE);
    kernel.advance(100);
    laptop.setLevel(0).write(PANEL + "/brightness", "");
    kernel.advance(100);
    assertThat(laptop.read(PANEL + "/brightness")).isEmpty();
    laptop.setLevel(192);
    kernel.advance(5000);
    assertThat(heard).containsExactly("written 0.01");
  }

  @Test
  void anothersZeroIsNotLiftedToTheFloor() {
    startTypical();
    set(0.5);
    laptop.setLevel(0);
    kernel.settle();
    set(0);
    assertThat(laptop.level()).isZero();
    set(panel.levels().step(0, 1));
    assertThat(laptop.level()).isEqualTo(16);
  }

  @Test
  void aDimBrightnessThatRoundsToAnothersZeroLightsThePanel() {
    laptop.backlight(FakeLaptop.PANEL, "raw", 15, 5);
    start("");
    laptop.setLevel(0);
    kernel.settle();
    set(0.02);
    assertThat(laptop.level()).isEqualTo(1);
  }

  @Test
  void aFailedWriteIsRetriedWithOneWarning() {
    startTypical();
    kernel.inject(call -> call.is("pwrite", "/brightness") ? -Errno.EIO : null);
    show(0.5, RATE);
    kernel.advance(600_000);
    assertThat(panel.problem()).contains("cannot write");
    kernel.heal();
    kernel.advance(30_000);
    assertThat(laptop.level()).isEqualTo(9600);
    assertThat(kernel.logged()).filteredOn(line -> line.contains("cannot write")).hasSize(1);
    assertThat(panel.problem()).isNull();
  }

  @Test
  void aDryRunWritesNothingAndStillSeesOthers() {
    dryRun = true;
    startTypical();
    set(1);
    panel.blank(true);
    laptop.setLevel(192);
    kernel.advance(1000);
    hardware.close();
    assertThat(kernel.writes("")).isEmpty();
    assertThat(heard).containsExactly("written 0.01");
  }

  @Test
  void closingEndsARampOnItsTargetAndLeavesNothingOpen() {
    startTypical();
    show(0.5, RATE);
    kernel.advance(50);
    hardware.close();
    kernel.settle();
    kernel.loop().close();
    assertThat(laptop.level()).isEqualTo(9600);
    assertThat(kernel.descriptors()).isEmpty();
    assertThat(kernel.threads()).isZero();
  }

  @Test
  void aMonitorFollowsInItsOwnRangeWithOneWriteAndNeverHoldsUpThePanel() {
    kernel.letJobsHang();
    FakeLaptop.typical(folder).backlight(MONITOR, "raw", 100, 5);
    start(FOLLOWING);
    kernel.inject(
        call -> {
          if (call.is("pwrite", MONITOR + "/brightness")) {
            assertThat(call.onWorker()).isTrue();
            kernel.hang(8000);
          }
          return null;
        });
    show(Slider.fromPercent(50), RATE);
    kernel.advance(2000);
    assertThat(laptop.level()).isEqualTo(1600);
    kernel.advance(10_000);
    assertThat(levels(MONITOR)).containsExactly(50);
  }

  @Test
  void aMonitorGetsFewWritesInADayOfRestlessLight() {
    laptop.backlight(FakeLaptop.PANEL, "raw", 7, 1).backlight(MONITOR, "raw", 100, 5);
    start(FOLLOWING);
    for (int minute = 0; minute < 6 * 60; minute++) {
      show(minute % 3 / 2.0, BacklightDevice.AT_ONCE);
      kernel.advance(60_000);
    }
    assertThat(levels(MONITOR)).hasSizeBetween(60, 30 + 6 * 12);
  }

  @Test
  void aMonitorThatSomebodyHasMovedKeepsItsDistanceAndReturnsUndimmed() {
    FakeLaptop.typical(folder).backlight(MONITOR, "raw", 100, 5);
    start(FOLLOWING);
    set(Slider.fromPercent(50));
    laptop.write(BACKLIGHTS + MONITOR + "/brightness", 30);
    kernel.advance(120_000);
    set(Slider.fromPercent(100));
    laptop.remove(BACKLIGHTS + MONITOR);
    kernel.advance(5000);
    laptop.backlight(MONITOR, "raw", 100, 30);
    kernel.advance(5000);
    assertThat(levels(MONITOR)).containsExactly(50, 60, 80);
  }

  @Test
  void aPanelThatProvesSlowGetsNoRamps() {
    kernel.letJobsHang();
    startTypical();
    kernel.inject(
        call -> {
          if (call.is("pwrite", "/brightness")) {
            kernel.hang(150);
          }
          return null;
        });
    show(0.001, RATE);
    kernel.advance(5000);
    assertThat(levels()).hasSize(4).endsWith(19);
  }
}
