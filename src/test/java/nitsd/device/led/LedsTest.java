package nitsd.device.led;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.config.Config;
import nitsd.config.LedKeys;
import nitsd.device.FakeLaptop;
import nitsd.linux.Call;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LedsTest {
  private static final String KEYBOARD = "/sys/class/leds/tpacpi::kbd_backlight/";

  private final VirtualKernel kernel = new VirtualKernel();
  private FakeLaptop laptop;
  private Leds leds;

  @BeforeEach
  void addAKeyboardLight(@TempDir Path folder) {
    laptop = new FakeLaptop(folder).write(KEYBOARD + "max_brightness", 3);
    set(0);
    Sysfs sysfs = new Sysfs(kernel, laptop.root());
    leds = new Leds(kernel.loop(), sysfs, kernel.log(), LedSettings.DEFAULT);
  }

  @AfterEach
  void closeDescriptors() {
    kernel.close();
  }

  private void set(int level) {
    laptop.write(KEYBOARD + "brightness", level);
  }

  private int level() {
    kernel.advance(1000);
    return Integer.parseInt(laptop.read(KEYBOARD + "brightness"));
  }

  private int levelAt(double lux) {
    leds.ambientLux(lux);
    return level();
  }

  private int levelWithScreen(boolean on) {
    leds.screen(on);
    return level();
  }

  private void configure(String toml) {
    leds.configure(LedKeys.settings(Config.parse(toml)));
  }

  @Test
  void itLightsInTheDarkAndDoesNotFlickerAtTheEdge() {
    List<Integer> levels = new ArrayList<>();
    for (double lux : new double[] {100, 14, 11, 9, 16, 22, 14, 23, 14}) {
      levels.add(levelAt(lux));
    }
    assertThat(levels).containsExactly(0, 0, 0, 1, 1, 1, 1, 0, 0);
    assertThat(kernel.writes("/brightness")).hasSize(2);
  }

  @Test
  void withNoAmbientLightItIsLeftAlone() {
    set(2);
    assertThat(level()).isEqualTo(2);
  }

  @Test
  void keyboardAndButtonsHaveTablesOfTheirOwn() {
    String buttons = "/sys/class/leds/button-backlight/";
    laptop.write(buttons + "max_brightness", 255).write(buttons + "brightness", 0);
    configure(
        """
        [keyboard]
        lux = [5, 200]
        brightness = [0.01, 1, 0]
        [buttons]
        lux = [500]
        brightness = [0.2, 0]
        """);
    assertThat(levelAt(0)).isEqualTo(1);
    assertThat(levelAt(50)).isEqualTo(3);
    assertThat(levelAt(400)).isZero();
    assertThat(laptop.read(buttons + "brightness")).isEqualTo("51");
  }

  @Test
  void aTableOfTheWrongLengthIsRefusedWithItsLine() {
    assertThatThrownBy(() -> Config.parse("[keyboard]\nlux = [5, 50]\n"))
        .hasMessageContainingAll("config.toml:2", "needs 3 values");
  }

  @Test
  void itGoesOffWithTheScreenAndComesBackAsItWas() {
    levelAt(1);
    set(3);
    assertThat(levelWithScreen(false)).isZero();
    assertThat(levelWithScreen(true)).isEqualTo(3);
  }

  @Test
  void theUsersKeyStandsAndIsRememberedForItsBand() {
    levelAt(1);
    leds.keyPressed();
    set(0);
    assertThat(levelAt(3)).isZero();
    assertThat(levelAt(500)).isZero();
    assertThat(levelAt(1)).isZero();
  }

  @Test
  void soIsAKeyThatTheFirmwareAnswers() {
    levelAt(1);
    set(2);
    laptop.write(KEYBOARD + "brightness_hw_changed", 2);
    assertThat(levelAt(500)).isZero();
    assertThat(levelAt(1)).isEqualTo(2);
  }

  @Test
  void aDesktopsIdleSwitchingIsNeitherFoughtNorRemembered() {
    levelAt(1);
    set(0);
    assertThat(levelAt(2)).isZero();
    levelWithScreen(false);
    set(1);
    assertThat(levelWithScreen(true)).isOne();
    assertThat(kernel.writes("/brightness")).hasSize(1);
    levelAt(500);
    assertThat(levelAt(1)).isOne();
  }

  private int levelAfter(long ms) {
    kernel.advance(ms);
    return level();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2000, 12_000})
  void aLockScreenThatRestoresOurOwnZeroLeavesItLit(int laterMs) {
    levelAt(2);
    levelWithScreen(false);
    levelWithScreen(true);
    kernel.advance(laterMs);
    set(0);
    assertThat(levelAfter(1000)).isOne();
  }

  @Test
  void whatIsWrittenWhileTheScreenIsOffOrAsItWakesIsUndone() {
    levelAt(500);
    levelWithScreen(false);
    set(3);
    assertThat(levelWithScreen(true)).isZero();
    set(2);
    assertThat(level()).isZero();
  }

  @Test
  void aSliderSomeSecondsAfterWakingStands() {
    levelAt(2);
    levelWithScreen(false);
    levelWithScreen(true);
    kernel.advance(4000);
    set(3);
    assertThat(levelAfter(60_000)).isEqualTo(3);
  }

  @Test
  void theUsersKeyJustAfterWakingStands() {
    levelAt(2);
    levelWithScreen(false);
    levelWithScreen(true);
    leds.keyPressed();
    set(0);
    assertThat(levelAfter(60_000)).isZero();
  }

  @Test
  void aLoginDoesNotImposeAnOldLevelButAWriterWhoInsistsWins() {
    levelAt(500);
    leds.login();
    kernel.advance(6000);
    List<Integer> levels = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      set(3);
      levels.add(level());
    }
    assertThat(levels).containsExactly(0, 0, 3);
  }

  @Test
  void whatFirmwareSetsAsThePowerChangesStandsButIsNotRemembered() {
    levelAt(1);
    leds.powerChanged();
    set(0);
    laptop.write(KEYBOARD + "brightness_hw_changed", 0);
    assertThat(levelAfter(60_000)).isZero();
    levelAt(500);
    assertThat(levelAt(1)).isOne();
  }

  @Test
  void aDimmersZeroIsNotTakenForAnOldPressOfTheFirmwaresKey() {
    laptop.write(KEYBOARD + "brightness_hw_changed", 0);
    levelAt(1);
    set(0);
    levelAt(500);
    assertThat(levelAt(1)).isOne();
  }

  @Test
  void aDimmerThatRestoresALevelFromOtherLightIsCorrected() {
    levelAt(1);
    leds.away(true);
    set(0);
    levelAt(500);
    leds.away(false);
    set(1);
    assertThat(level()).isZero();
  }

  @Test
  void ourOwnLevelWrittenBackAsAPercentageIsAnEcho() {
    laptop.write(KEYBOARD + "max_brightness", 255);
    leds.rescan();
    assertThat(levelAt(1)).isEqualTo(77);
    leds.login();
    set(76);
    assertThat(levelAfter(20_000)).as("not fought").isEqualTo(76);
    levelWithScreen(false);
    assertThat(levelWithScreen(true)).as("not adopted").isEqualTo(77);
  }

  @Test
  void theLightIsLeftUnreadOnceTheTimeAfterWakingIsOver() {
    levelAt(1);
    levelWithScreen(false);
    levelWithScreen(true);
    kernel.advance(35_000);
    long before = kernel.wakeUps();
    kernel.advance(600_000);
    assertThat(kernel.wakeUps()).isEqualTo(before);
  }

  @Test
  void aKeyPressedWhileTheScreenIsOffIsNotUndone() {
    levelAt(1);
    levelWithScreen(false);
    leds.keyPressed();
    set(3);
    assertThat(level()).isEqualTo(3);
    assertThat(levelWithScreen(true)).isEqualTo(3);
  }

  @Test
  void aLightThatIsNoLongerDrivenIsNotLeftOff() {
    levelAt(1);
    levelWithScreen(false);
    configure("[keyboard]\nenabled = false");
    assertThat(level()).isOne();
  }

  @Test
  void aLightWithAKernelTriggerIsLeftAlone() {
    laptop.write(KEYBOARD + "trigger", "none [input-events] timer");
    assertThat(levelAt(1)).isZero();
  }

  @Test
  void aKeyboardThatComesLateIsLit() {
    laptop.remove(KEYBOARD);
    leds.ambientLux(1);
    kernel.settle();
    laptop.write(KEYBOARD + "max_brightness", 100);
    set(0);
    leds.rescan();
    assertThat(level()).isEqualTo(30);
  }

  @Test
  void aFailedWriteIsTriedAgainAndLoggedOnce() {
    kernel.inject(call -> call.is("pwrite", "/brightness") ? -Errno.EIO : null);
    levelAt(1);
    kernel.advance(600_000);
    kernel.heal();
    kernel.advance(60_000);
    assertThat(level()).isOne();
    assertThat(kernel.logged()).filteredOn(line -> line.startsWith("warning")).hasSize(1);
  }

  @Test
  void theLightIsReadOnlyWhenItIsToChangeAndNeverOnTheLoop() {
    List<Call> calls = new ArrayList<>();
    kernel.inject(
        call -> {
          if (call.path().endsWith("/brightness")) {
            calls.add(call);
          }
          return null;
        });
    for (int i = 0; i < 100; i++) {
      leds.rescan();
      levelAt(i % 9);
    }
    assertThat(calls).allMatch(Call::onWorker);
    assertThat(calls).filteredOn(call -> call.name().equals("pread")).hasSize(1);
  }
}
