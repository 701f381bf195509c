package nitsd.daemon;

import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static nitsd.device.FakeLaptop.KEYBOARD;
import static nitsd.device.FakeLaptop.KEY_AUTO;
import static nitsd.device.FakeLaptop.KEY_DOWN;
import static nitsd.device.FakeLaptop.KEY_UP;
import static nitsd.device.FakeLaptop.VIDEO_BUS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import nitsd.control.Message;
import nitsd.curve.Slider;
import nitsd.device.FakeLaptop;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DaemonTest {
  private static final double START = Slider.percent(0.4);

  private FakeLaptop laptop;
  private DaemonRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    laptop = DaemonRig.laptop(folder);
    rig = new DaemonRig(laptop);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private void restart() {
    rig.close();
    rig = new DaemonRig(laptop);
  }

  private void assertShows(double percent) {
    assertThat(Slider.percent(laptop.level() / 19200.0)).isCloseTo(percent, within(0.05));
  }

  @Test
  void theScreenFollowsTheLightAndThenIsLeftAlone() {
    assertThat(laptop.level()).isEqualTo(7680);
    rig.light(1000);
    assertThat(laptop.level()).isEqualTo(15360);
    Message status = rig.status();
    assertThat(status.number("ambient_lux")).isEqualTo(1000);
    assertThat(status.number("brightness")).isEqualTo(0.8);
    assertThat(status.text("reason")).isEqualTo("automatic");
    assertThat(status.text("backlight")).isEqualTo("intel_backlight");

    int writes = rig.kernel.writes("/brightness").size();
    rig.kernel.advance(600_000);
    assertThat(rig.kernel.writes("/brightness")).hasSize(writes);
  }

  @Test
  void aPressFromTwoDevicesAndABindingIsOneStep() {
    laptop.press(KEYBOARD, KEY_DOWN).press(VIDEO_BUS, KEY_DOWN);
    rig.kernel.advance(600);
    rig.ask("{'command':'down','age_ms':550}");
    rig.kernel.advance(5000);
    assertShows(START - 5);
  }

  @Test
  void aDesktopsAnswerStandsAndBendsTheCurve() {
    laptop.press(KEY_DOWN);
    rig.kernel.advance(50);
    laptop.setLevel(5000);
    rig.kernel.advance(60_000);
    assertThat(laptop.level()).isEqualTo(5000);
    rig.light(1000);
    rig.light(100);
    assertThat(laptop.level()).isLessThan(6000);
  }

  @Test
  void aKeyInMidRampStepsFromWhatTheUserSeesAndHolds() {
    laptop.lux(0);
    while (laptop.level() > 6000) {
      rig.kernel.advance(10);
    }
    laptop.press(KEY_UP);
    rig.kernel.advance(2000);
    int chosen = laptop.level();
    assertThat(chosen).isGreaterThan(5000);
    rig.kernel.advance(300_000);
    assertThat(laptop.level()).isEqualTo(chosen);
  }

  @Test
  void anotherProgramsWriteCancelsTheRampAndIsLeftAlone() {
    laptop.lux(1000);
    while (laptop.level() == 7680) {
      rig.kernel.advance(10);
    }
    laptop.setLevel(2000);
    rig.kernel.advance(600_000);
    assertThat(laptop.level()).isEqualTo(2000);
    assertThat(rig.status().text("reason")).isEqualTo("external");
  }

  @Test
  void aDimmersLevelDoesNotStandThroughASleepThatNobodyAnnounced() {
    laptop.setLevel(1000);
    rig.kernel.advance(5000);
    rig.kernel.sleep(8 * 3_600_000);
    rig.kernel.advance(10_000);
    assertThat(laptop.level()).isEqualTo(7680);
  }

  @Test
  void theOldLevelThatSystemdGivesANewBacklightIsReplacedOnceAndNoMore() {
    laptop.remove("/sys/class/backlight/intel_backlight");
    rig.kernel.advance(5000);
    laptop.backlight(FakeLaptop.PANEL, "raw", 19200, 19200);
    rig.kernel.advance(1000);
    laptop.setLevel(9553);
    rig.kernel.advance(1000);
    assertThat(laptop.level()).isEqualTo(7680);
    laptop.setLevel(9553);
    rig.kernel.advance(30_000);
    assertThat(laptop.level()).isEqualTo(9553);
  }

  @Test
  void aKeyEndsDimming() {
    rig.ask("{'command':'dim','on':true}");
    rig.kernel.advance(2000);
    assertThat(laptop.level()).isEqualTo(960);
    laptop.press(KEY_DOWN);
    rig.kernel.advance(2000);
    assertThat(laptop.level()).isEqualTo(7680);
  }

  @Test
  void theAutoKeyTogglesTheModeOnceAndTheModeIsKept() {
    laptop.press(KEY_AUTO).press(KEY_AUTO);
    rig.kernel.advance(1000);
    rig.ask("{'command':'set','percent':30}");
    restart();
    rig.light(1000);
    assertThat(rig.status().text("mode")).isEqualTo("manual");
    assertShows(30);
  }

  @Test
  void aVersion1PreferenceFileOpens() {
    laptop.write(
        "/var/lib/nitsd/users/0/preferences.json",
        "{\"version\":1,\"mode\":\"manual\",\"manual_brightness\":0.25,\"saver_auto\":true}");
    restart();
    assertThat(laptop.level()).isEqualTo(4800);
    assertThat(rig.status().text("saver")).isEqualTo("auto");
  }

  @Test
  void settingsAndControlSwitchWithTheUserAtTheSeat() {
    rig.seat(ALICE);
    rig.askAs(ALICE, "{'command':'mode','mode':'manual'}");
    rig.askAs(ALICE, "{'command':'set','percent':30}");
    assertThatThrownBy(() -> rig.askAs(BOB, "{'command':'set','percent':90}"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("permission denied");
    assertThat(rig.askAs(BOB, "{'command':'status'}").number("percent")).isEqualTo(30);

    rig.seat(BOB);
    rig.kernel.advance(3000);
    assertShows(START);
    rig.askAs(BOB, "{'command':'adjust','value':1}");
    rig.seat(ALICE);
    assertShows(30);
    assertThat(rig.status().number("adjustment")).isZero();
    rig.seat(BOB);
    assertThat(rig.status().number("adjustment")).isEqualTo(1);
  }

  @Test
  void holdDimAndFocusEndWithTheirConnection() {
    try (DaemonRig.Peer player = rig.connect(0)) {
      player.ask("{'command':'hold','percent':100}");
      rig.kernel.advance(2000);
      assertThat(laptop.level()).isEqualTo(19200);
      player.ask("{'command':'dim','on':true,'while_connected':true}");
      player.ask("{'command':'focus','app':'mpv','while_connected':true}");
      assertThat(rig.status().text("app")).isEqualTo("mpv");
      assertThat(rig.askAs(BOB, "{'command':'status'}").has("app")).isFalse();
    }
    rig.kernel.advance(2000);
    assertThat(laptop.level()).isEqualTo(7680);
    assertThat(rig.status().has("app")).isFalse();
  }

  @Test
  void stoppingEndsEveryTemporaryState() {
    rig.ask("{'command':'saver','mode':'on'}");
    rig.ask("{'command':'doze','on':true}");
    rig.kernel.advance(2000);
    assertThat(laptop.level()).isLessThan(200);
    rig.close();
    assertThat(laptop.level()).isEqualTo(7680);
    rig = new DaemonRig(laptop);
  }

  @Test
  void wakingSetsTheNewLightsLevelWithNoRamp() {
    laptop.lid(true);
    rig.light(1000);
    assertThat(rig.status().text("off_cause")).isEqualTo("lid");
    assertThatThrownBy(() -> rig.ask("{'command':'up'}")).hasMessageContaining("screen is off");
    int writes = rig.kernel.writes("/brightness").size();
    laptop.lid(false);
    rig.kernel.advance(2000);
    assertThat(laptop.level()).isEqualTo(15360);
    assertThat(rig.kernel.writes("/brightness").size() - writes).isBetween(1, 3);
  }

  @Test
  void withNoSensorTheLevelStaysAndKeysWork() {
    laptop.remove("/sys/bus");
    restart();
    laptop.setLevel(1600);
    restart();
    assertThat(laptop.level()).isEqualTo(1600);
    assertThat(rig.status().has("lux")).isFalse();
    laptop.press(KEY_UP);
    rig.kernel.advance(2000);
    assertShows(55);
  }

  @Test
  void aBadFileKeepsTheOldSettingsAndAGoodOneTakesEffect() {
    laptop.write("/etc/nitsd/config.d/mine.toml", "[panel]\nmax_brightnes = 0.25");
    rig.daemon.hangUp();
    assertThat(rig.kernel.logged()).anyMatch(line -> line.contains("mine.toml:2"));
    assertThat(rig.kernel.logged()).contains("error: The daemon keeps its old settings.");
    assertThatThrownBy(() -> rig.ask("{'command':'reload'}")).isInstanceOf(BadInput.class);
    rig.kernel.advance(2000);
    assertThat(laptop.level()).isEqualTo(7680);

    laptop.write("/etc/nitsd/config.d/mine.toml", "[panel]\nmax_brightness = 0.25");
    rig.daemon.hangUp();
    rig.kernel.advance(2000);
    assertThat(laptop.level()).isEqualTo(4800);
  }

  @Test
  void aSecondDaemonRefusesAndLeavesTheFirstItsSocket() {
    assertThatThrownBy(() -> new DaemonRig(laptop)).hasMessageContaining("already running");
    assertThat(rig.status().text("mode")).isEqualTo("auto");
  }

  @Test
  void aDryRunWritesNothing(@TempDir Path other) {
    FakeLaptop untouched = DaemonRig.laptop(other);
    try (DaemonRig dry = new DaemonRig(untouched, true)) {
      dry.light(1000);
      dry.ask("{'command':'down'}");
      dry.ask("{'command':'mode','mode':'manual'}");
      dry.kernel.advance(60_000);
      assertThat(dry.status().number("percent")).isCloseTo(Slider.percent(0.8) - 5, within(0.05));
      assertThat(dry.kernel.logged()).anyMatch(line -> line.contains("would show"));
    }
    assertThat(untouched.level()).isEqualTo(4800);
    assertThat(other.resolve("var")).doesNotExist();
  }
}
