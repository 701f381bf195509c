package nitsd.daemon;

import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static nitsd.device.FakeLaptop.KEY_DOWN;
import static nitsd.device.FakeLaptop.KEY_UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import nitsd.control.ProfileJson;
import nitsd.curve.Slider;
import nitsd.device.FakeLaptop;
import nitsd.learn.Lesson;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sliders, dimmers, desktops and hooks that write the backlight of a laptop with a touchpad. */
class OtherWritersTest {
  private static final int TOUCHPAD = 7;
  private static final int BTN_LEFT = 0x110;
  private static final int BTN_TOUCH = 0x14a;
  private static final int AT_100_LUX = 7680;
  private static final int AT_1000_LUX = 15360;
  private static final String BATTERY = "/sys/class/power_supply/BAT0/";

  private FakeLaptop laptop;
  private DaemonRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    laptop = DaemonRig.laptop(folder).keys(TOUCHPAD, "touchpad", BTN_LEFT, BTN_TOUCH);
    laptop.connector("/sys/class/drm/card0-DP-1");
    laptop.write(BATTERY + "type", "Battery").write(BATTERY + "status", "Discharging");
    rig = new DaemonRig(laptop);
    pass(10_000);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private void pass(long ms) {
    rig.kernel.advance(ms);
  }

  private void pointer(int type, int code, int value) {
    long nowMs = rig.kernel.monotonicMs();
    ByteBuffer event = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
    event.putLong(nowMs / 1000).putLong(nowMs % 1000 * 1000);
    event.putShort((short) type).putShort((short) code).putInt(value);
    laptop.send("/dev/input/event" + TOUCHPAD, event.array());
  }

  private void tap() {
    pointer(1, BTN_TOUCH, 1);
    pointer(1, BTN_TOUCH, 0);
    pass(100);
  }

  private void write(int level) {
    laptop.setLevel(level);
    pass(50);
  }

  private List<Lesson> lessons() {
    return ProfileJson.read(rig.ask("{'command':'profile'}").part("profile")).corrections();
  }

  private static double percent(int level) {
    return Slider.percent(level / 19200.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 6000, 12000})
  void aSlidersLevelIsALessonWithinTenSecondsHoweverDeep(int level) {
    tap();
    write(level);
    pass(10_000);
    assertThat(lessons()).extracting(Lesson::cause).containsExactly(Lesson.Cause.SLIDER);
    assertThat(rig.status().text("reason")).isEqualTo("automatic");
    assertThat(laptop.level()).isEqualTo(level);
  }

  @Test
  void aLongDragAndAWheelShowThatSomebodyIsThere() {
    pointer(1, BTN_LEFT, 1);
    pass(12_000);
    write(3000);
    pointer(1, BTN_LEFT, 0);
    pass(60_000);
    pointer(2, 8, 1);
    write(5000);
    pass(10_000);
    assertThat(lessons()).hasSize(2);
  }

  @Test
  void aWriteThatOvertakesTheNewsOfItsScrollIsStillALesson() {
    write(5000);
    pointer(2, 8, -1);
    pass(10_000);
    assertThat(lessons()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 7000})
  void aDimmerIsNeverLearnedNeverBrightensAndItsRestoreHandsTheScreenBack(int dimmed) {
    tap();
    pass(30_000);
    write(dimmed);
    pass(3_600_000);
    rig.light(10_000);
    rig.light(1000);
    assertThat(laptop.level()).isEqualTo(dimmed);
    assertThat(rig.ask("{'command':'why'}").flag("awaits_user")).isTrue();
    tap();
    write(AT_100_LUX + 39);
    pass(120_000);
    assertThat(laptop.level()).isEqualTo(AT_1000_LUX);
    assertThat(lessons()).isEmpty();
  }

  @Test
  void aDimmerThatRestoresALevelOfItsOwnTeachesNothing() {
    write(1441);
    pass(20_000);
    tap();
    write(4801);
    pass(120_000);
    assertThat(lessons()).isEmpty();
  }

  @Test
  void aLevelThatNobodyRestoresFollowsTheLightOnceTheUserIsBack() {
    write(3840);
    rig.light(1000);
    tap();
    pass(20_000);
    assertThat(laptop.level()).isEqualTo(7680);
    assertThat(lessons()).isEmpty();
  }

  @Test
  void aDimToTheLevelFromBeforeASliderDoesNotTakeItsLessonBack() {
    tap();
    write(12000);
    pass(60_000);
    write(AT_100_LUX);
    pass(60_000);
    assertThat(lessons()).hasSize(1);
  }

  @Test
  void usingAPointerWakesNothingWhileNoWriteIsPending() {
    laptop.lid(true);
    pass(5000);
    long before = rig.kernel.wakeUps();
    for (int i = 0; i < 100; i++) {
      tap();
    }
    assertThat(rig.kernel.wakeUps()).isEqualTo(before);
  }

  @Test
  void theSessionsWordCountsBeforeThePointersForAsLongAsItIsConnected() {
    rig.seat(ALICE);
    pass(30_000);
    try (DaemonRig.Peer alice = rig.connect(ALICE);
        DaemonRig.Peer bob = rig.connect(BOB)) {
      bob.ask("{'command':'presence','active':true}");
      alice.ask("{'command':'presence','active':false}");
      tap();
      write(5000);
      pass(120_000);
      assertThat(lessons()).isEmpty();
      alice.ask("{'command':'presence','active':true}");
      write(AT_100_LUX);
      pass(5000);
      write(3000);
      pass(10_000);
      assertThat(lessons()).hasSize(1);
    }
    pass(60_000);
    write(1000);
    pass(120_000);
    assertThat(lessons()).hasSize(1);
  }

  @Test
  void withNoPointerALoweredScreenStillFollowsALargeRiseInProportion() {
    laptop.unplugInput(TOUCHPAD);
    pass(5000);
    write(1920);
    rig.light(10_000);
    assertThat(laptop.level()).isEqualTo(4800);
  }

  @Test
  void theLevelThatADesktopAppliesAtLoginIsUndone() {
    rig.seat(ALICE);
    pass(4000);
    write(10_000);
    write(12_480);
    pass(120_000);
    assertThat(laptop.level()).isEqualTo(AT_100_LUX);
    assertThat(lessons()).isEmpty();
  }

  @Test
  void aProgramThatInsistsAfterALoginIsNotFought() {
    rig.seat(ALICE);
    write(12_480);
    pass(2000);
    write(12_480);
    pass(20_000);
    assertThat(laptop.level()).isEqualTo(12_480);
  }

  @Test
  void aWriteThatComesWithAMonitorIsNoLessonEvenWithSomebodyThere() {
    tap();
    laptop.write("/sys/class/drm/card0-DP-1/status", "connected");
    pass(500);
    write(12_480);
    pass(120_000);
    assertThat(lessons()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPowerHooksLevelIsRespectedAndNeverLearned(boolean hookIsFaster) {
    tap();
    if (hookIsFaster) {
      write(19_200);
    }
    laptop.write(BATTERY + "status", "Charging");
    pass(300);
    write(19_200);
    pass(120_000);
    assertThat(laptop.level()).isEqualTo(19_200);
    assertThat(lessons()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"225, 4486, 5", "225, 17280, 5", "224, 17280, -5", "224, 1200, -5"})
  void anAnswerAgainstTheKeyOrFarFromOneStepIsReplacedByOurOwn(int key, int answer, int step) {
    laptop.press(key);
    pass(50);
    write(answer);
    pass(5000);
    assertThat(percent(laptop.level())).isCloseTo(percent(AT_100_LUX) + step, within(0.1));
    assertThat(lessons())
        .singleElement()
        .satisfies(
            lesson -> assertThat(lesson.after() * 19200).isCloseTo(laptop.level(), within(1.0)));
  }

  @Test
  void aWrongAnswerIsReplacedOnceWhetherItIsLateAnimatedOrEarly() {
    laptop.press(KEY_UP);
    pass(600);
    for (int level = 4000; level < 9000; level += 1000) {
      write(level);
    }
    pass(5000);
    assertThat(percent(laptop.level())).isCloseTo(percent(AT_100_LUX) + 5, within(0.1));
    write(19_000);
    laptop.press(KEY_DOWN);
    pass(5000);
    assertThat(percent(laptop.level())).isCloseTo(percent(AT_100_LUX), within(0.1));
  }

  @Test
  void stepsOfATenthOfTheRangeStandHoweverFastTheyCome() {
    for (int press = 1; press <= 4; press++) {
      laptop.press(KEY_UP);
      pass(30);
      write(AT_100_LUX + 1920 * press);
    }
    pass(5000);
    assertThat(laptop.level()).isEqualTo(AT_100_LUX + 4 * 1920);
  }

  @Test
  void aKeyThatEndsADimMayBeAnsweredFromTheRestoredLevel() {
    write(2000);
    pass(20_000);
    laptop.press(KEY_DOWN);
    pass(30);
    write(AT_100_LUX);
    write(AT_100_LUX - 960);
    pass(5000);
    assertThat(laptop.level()).isEqualTo(AT_100_LUX - 960);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300})
  void aDesktopThatWritesOurLevelsBackRoundedDoesNotStopARamp(int lagMs) {
    laptop.lux(1000);
    int echoes = 0;
    for (int ms = 0; ms < 20_000; ms += 50 + lagMs) {
      int seen = laptop.level();
      pass(lagMs);
      if (seen > AT_100_LUX && seen < AT_1000_LUX - 1) {
        laptop.setLevel(seen - 1);
        echoes++;
      }
      pass(50);
    }
    write(AT_1000_LUX - 1);
    pass(120_000);
    assertThat(echoes).isPositive();
    assertThat(laptop.level()).isBetween(AT_1000_LUX - 1, AT_1000_LUX);
    assertThat(rig.status().text("reason")).isEqualTo("automatic");
    assertThat(lessons()).isEmpty();
  }
}
