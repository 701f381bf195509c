package nitsd.daemon;

import static nitsd.device.FakeLaptop.KEY_UP;
import static org.assertj.core.api.Assertions.assertThat;

import nitsd.device.monitor.FakeGraphics;
import nitsd.device.monitor.FakeMonitor.Fault;
import nitsd.device.monitor.MonitorProblem;
import nitsd.linux.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A monitor that is busy, slow, lying or gone delays nothing else, and gets one message. */
class MonitorFaultsTest extends MonitorRig {
  @ParameterizedTest
  @CsvSource({
    "MUTE, NO_ANSWER",
    "BUSY, BUSY",
    "GARBLED, GARBLED",
    "UNSUPPORTED, UNSUPPORTED",
    "DEAF, IGNORED",
    "REVERTS, REVERTED",
    "HANGS, HUNG"
  })
  void aFaultIsToldOnceAndLeavesTheOthersWorking(Fault fault, MonitorProblem problem) {
    enable("Alpha");
    enable("Beta");
    alpha.fault = fault;
    ask("Alpha", "'command':'set','percent':90");
    ask("Beta", "'command':'set','percent':20");
    rig.kernel.advance(400);
    assertThat(beta.level).isEqualTo(51);
    pass(60);
    rig.light(5);
    pass(60);
    assertThat(warnings()).singleElement().asString().contains("Alpha", problem.reason());
    assertThat(row("Alpha").text("remedy")).isEqualTo(problem.remedy());

    card.transfers.clear();
    pass(300);
    assertThat(card.transfers).doesNotContain(ALPHAS_BUS);

    alpha.fault = Fault.NONE;
    set("Alpha", 70);
    assertThat(alpha.level).isEqualTo(70);
    assertThat(row("Alpha").text("state")).isEqualTo("driven");
  }

  @ParameterizedTest
  @EnumSource(names = {"DOUBLED", "HARD_OF_HEARING", "ROUNDS"})
  void aQuirkIsNoFaultAndNoLesson(Fault quirk) {
    alpha.fault = quirk;
    enable("Alpha");
    rig.light(2000);
    int bright = alpha.level;
    rig.light(5);
    assertThat(bright).isGreaterThan(60);
    assertThat(alpha.level).isLessThan(40);
    assertThat(lessons("Alpha")).hasSize(1);
    assertThat(warnings()).isEmpty();
  }

  @Test
  void aMonitorThatStartsLateIsWaitedForInSilence() {
    alpha.fault = Fault.MUTE;
    enable("Alpha");
    pass(10);
    alpha.fault = Fault.NONE;
    pass(30);
    assertThat(row("Alpha").text("state")).isEqualTo("driven");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void oneThatNeverAnsweredIsTriedAgainAfterSleep() {
    alpha.fault = Fault.MUTE;
    enable("Alpha");
    pass(60);
    alpha.fault = Fault.NONE;
    pass(60);
    assertThat(row("Alpha").text("state")).isEqualTo("failed");
    rig.kernel.sleep(60_000);
    pass(5);
    assertThat(row("Alpha").text("state")).isEqualTo("driven");
  }

  @Test
  void theBusIsLeftToWhoeverHoldsItsLockAndIsNeverKeptOpen() {
    enable("Alpha");
    Kernel other = Kernel.real();
    int fd = other.open(laptop.root().path("/dev/i2c-" + ALPHAS_BUS), Kernel.O_RDWR);
    assertThat(other.lock(fd)).isZero();
    card.transfers.clear();
    set("Alpha", 80);
    assertThat(card.transfers).isEmpty();
    other.close(fd);
    pass(10);
    assertThat(alpha.level).isEqualTo(80);
    assertThat(rig.kernel.descriptors()).noneMatch(path -> path.contains("/dev/i2c-"));
  }

  @Test
  void nothingIsSaidToAMonitorThatIsPoweredDown() {
    enable("Alpha");
    laptop.write(FakeGraphics.connector("HDMI-A-1") + "/dpms", "Off");
    card.transfers.clear();
    rig.light(3000);
    laptop.press(KEY_UP);
    pass(60);
    assertThat(card.transfers).isEmpty();
    laptop.write(FakeGraphics.connector("HDMI-A-1") + "/dpms", "On");
    pass(10);
    assertThat(alpha.sets).singleElement().matches(level -> level > 60);
  }

  @Test
  void aLoginWhileItIsPoweredDownLeavesItAtThatUsersManualLevel() {
    rig.seat(DaemonRig.ALICE);
    enable("Alpha");
    ask("Alpha", "'command':'mode','mode':'manual'");
    rig.seat(DaemonRig.BOB);
    laptop.write(FakeGraphics.connector("HDMI-A-1") + "/dpms", "Off");
    pass(5);
    rig.seat(DaemonRig.ALICE);
    pass(10);
    laptop.write(FakeGraphics.connector("HDMI-A-1") + "/dpms", "On");
    pass(30);
    assertThat(alpha.sets).isEmpty();
  }

  @Test
  void unpluggingInTheMiddleOfAWriteLeavesNoThreadAndNoMessage() {
    enable("Alpha");
    int threads = rig.kernel.threads();
    for (int round = 0; round < 10; round++) {
      ask("Alpha", "'command':'set','percent':" + (20 + 5 * round));
      rig.kernel.advance(30L * round);
      card.unplug("HDMI-A-1").wire(ALPHAS_BUS, null);
      pass(60);
      card.hdmi("HDMI-A-1", ALPHAS_BUS, alpha);
      pass(10);
    }
    assertThat(rig.kernel.threads()).isEqualTo(threads);
    assertThat(row("Alpha").text("state")).isEqualTo("driven");
    assertThat(warnings()).isEmpty();
  }
}
