package nitsd.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static nitsd.device.FakeLaptop.KEY_DOWN;
import static nitsd.device.FakeLaptop.KEY_UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.text.BadInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The daemon beside a companion and a desktop that behave as GNOME 51 and Plasma 6.7 were seen to.
 */
class DesktopHandoverTest {
  private static final int MAX = 19200;
  private static final int AT_100_LUX = 7680;
  private static final int AT_1000_LUX = 15360;

  enum Kind {
    GNOME(192, ",'min_level':192,'max_level':19200", fraction -> Math.min(fraction, 0.3)),
    PLASMA(1, "", fraction -> 0.3 * fraction);

    final int minLevel;
    final String range;
    final DoubleUnaryOperator dim;

    Kind(int minLevel, String range, DoubleUnaryOperator dim) {
      this.minLevel = minLevel;
      this.range = range;
      this.dim = dim;
    }
  }

  /**
   * It keeps a level of its own, and writes the backlight only when what it wants there changes.
   */
  private final class Desktop {
    final Kind kind;
    final DaemonRig.Peer companion;
    double fraction = 0.9;
    boolean dimming;
    int written;
    int serial;
    int orders;
    int pings;

    Desktop(Kind kind, int uid) {
      this.kind = kind;
      companion = rig.connect(uid);
      tell(
          "{'command':'desktop-displays','desktop':'%s','answers_pings':true,'displays':[{'id':'d','label':'','internal':true,'fraction':0.9%s}]}"
              .formatted(kind, kind.range));
      pass(1000);
    }

    void tell(String request) {
      companion.send((request.replace('\'', '"') + "\n").getBytes(UTF_8));
    }

    void pass(long ms) {
      for (long passed = 0; passed < ms; passed += 100) {
        for (String line : companion.lines()) {
          Message reply = Message.parse(line);
          assertThat(reply.flag("ok")).as(line).isTrue();
          if (reply.has("set") && reply.part("set").has("fraction")) {
            assertThat(reply.part("set").number("serial")).isEqualTo(serial);
            orders++;
            fraction = reply.part("set").number("fraction");
            write();
          } else if (reply.has("ping")) {
            pings++;
            tell("{'command':'desktop-pong'}");
          }
        }
        rig.kernel.advance(100);
      }
    }

    void write() {
      double shown = dimming ? kind.dim.applyAsDouble(fraction) : fraction;
      int level = kind.minLevel + (int) Math.round(shown * (MAX - kind.minLevel));
      if (level != written) {
        written = level;
        laptop.setLevel(level);
      }
    }

    void change(double to, String source) {
      fraction = Math.max(0, Math.min(1, to));
      write();
      tell(
          "{'command':'desktop-change','display':'d','fraction':%s,'source':'%s','serial':%d}"
              .formatted(fraction, source, ++serial));
      pass(200);
    }

    void light(double lux) {
      laptop.lux(lux);
      pass(20_000);
    }

    void presence(boolean active) {
      tell("{'command':'presence','active':" + active + "}");
    }

    void dim(boolean on) {
      presence(!on);
      pass(on ? 10_000 : 100);
      dimming = on;
      write();
      pass(2000);
    }
  }

  private FakeLaptop laptop;
  private DaemonRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    laptop = DaemonRig.laptop(folder);
    rig = new DaemonRig(laptop);
    rig.seat(ALICE);
    rig.kernel.advance(60_000);
  }

  @AfterEach
  void stop() {
    rig.close();
    assertThat(rig.kernel.logged()).noneMatch(line -> line.contains("internal error"));
  }

  private boolean isHandedOver() {
    Message status = rig.status();
    return status.has("desktop") && status.part("desktop").flag("drives_panel");
  }

  private List<String> lessons() {
    return rig.ask("{'command':'profile'}").part("profile").parts("lessons").stream()
        .map(lesson -> lesson.text("cause"))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void theDesktopsOldLevelGivesWayAndItsSliderFollowsTheLight(Kind kind) {
    laptop.setLevel(17_000);
    rig.kernel.advance(500);
    Desktop desktop = new Desktop(kind, ALICE);
    assertThat(laptop.level()).isEqualTo(AT_100_LUX);
    desktop.light(1000);
    assertThat(desktop.written).isEqualTo(AT_1000_LUX);
    int orders = desktop.orders;
    desktop.pass(120_000);
    assertThat(desktop.orders).isEqualTo(orders).isGreaterThan(5);
    assertThat(lessons()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aFrozenCompanionLosesThePanelUntilItAnswersAgain(Kind kind) {
    Desktop desktop = new Desktop(kind, ALICE);
    desktop.light(100);
    laptop.lux(1000);
    rig.kernel.advance(60_000);
    assertThat(isHandedOver()).isFalse();
    assertThat(laptop.level()).isEqualTo(AT_1000_LUX);
    assertThat(rig.kernel.logged()).filteredOn(line -> line.contains("not answer")).hasSize(1);

    desktop.pass(60_000);
    assertThat(isHandedOver()).isTrue();
    assertThat(desktop.written).isEqualTo(AT_1000_LUX);
    assertThat(lessons()).isEmpty();
  }

  @Test
  void aCompanionIsNotPingedInSteadyLight() {
    Desktop desktop = new Desktop(Kind.PLASMA, ALICE);
    desktop.light(1000);
    int pings = desktop.pings;
    desktop.pass(120_000);
    assertThat(desktop.pings).isEqualTo(pings).isPositive();
    assertThat(isHandedOver()).isTrue();
  }

  /** Plasma 6.3 took two seconds under emulation. */
  @ParameterizedTest
  @EnumSource
  void aKeyIsTheDesktopsToAnswerHoweverLate(Kind kind) {
    Desktop desktop = new Desktop(kind, ALICE);
    int orders = desktop.orders;
    laptop.press(KEY_UP);
    desktop.pass(3000);
    desktop.change(desktop.fraction + 0.05, "key");
    int level = laptop.level();
    desktop.pass(60_000);
    assertThat(laptop.level()).isEqualTo(level).isCloseTo(AT_100_LUX + 960, within(10));
    assertThat(desktop.orders).isEqualTo(orders);
    assertThat(lessons()).containsExactly("key");
  }

  @ParameterizedTest
  @EnumSource
  void aDeepDragIsOneLessonWithinSeconds(Kind kind) {
    Desktop desktop = new Desktop(kind, ALICE);
    desktop.presence(true);
    for (int percent = 35; percent >= 5; percent -= 5) {
      desktop.change(percent / 100.0, "slider");
    }
    desktop.pass(12_000);
    assertThat(desktop.fraction).isEqualTo(0.05);
    assertThat(lessons()).containsExactly("slider");
  }

  @Test
  void aPowerProfilesLevelOrOneSetForNobodyStandsAndTeachesNothing() {
    Desktop desktop = new Desktop(Kind.PLASMA, ALICE);
    desktop.presence(true);
    desktop.change(0.3, "power");
    desktop.pass(120_000);
    assertThat(desktop.fraction).isEqualTo(0.3);
    desktop.presence(false);
    desktop.pass(60_000);
    desktop.change(0.25, "slider");
    desktop.pass(120_000);
    assertThat(desktop.fraction).isEqualTo(0.25);
    assertThat(lessons()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aDimmedScreenFollowsTheLightDownButUpOnlyWhenTheUserIsBack(Kind kind) {
    Desktop desktop = new Desktop(kind, ALICE);
    desktop.dim(true);
    int dimmed = laptop.level();
    assertThat(rig.status().part("desktop").flag("dimmed")).isTrue();
    desktop.light(1000);
    assertThat(laptop.level()).isEqualTo(dimmed).isLessThan(AT_100_LUX);
    desktop.light(10);
    desktop.pass(20_000);
    int dark = laptop.level();
    desktop.light(1000);
    desktop.pass(60_000);
    assertThat(rig.status().number("ambient_lux")).isEqualTo(1000);
    assertThat(laptop.level()).isEqualTo(dark).isLessThan(dimmed);

    desktop.dim(false);
    assertThat(laptop.level()).isEqualTo(AT_1000_LUX);
    desktop.pass(120_000);
    assertThat(lessons()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aReaderWhoTouchesNothingStillGetsABrighterScreen(Kind kind) {
    Desktop desktop = new Desktop(kind, ALICE);
    desktop.presence(false);
    desktop.light(10);
    desktop.light(1000);
    assertThat(laptop.level()).isEqualTo(AT_1000_LUX);
  }

  @Test
  void levelsUnderGnomesRangeAreReachedByCommandAndByKey() {
    Desktop desktop = new Desktop(Kind.GNOME, ALICE);
    rig.ask("{'command':'set','percent':12}");
    desktop.pass(10_000);
    int level = laptop.level();
    assertThat(desktop.fraction).isZero();
    assertThat(level)
        .isEqualTo(Math.round(MAX * rig.status().number("brightness")))
        .isLessThan(192);
    laptop.press(KEY_DOWN);
    desktop.change(0, "key");
    desktop.pass(3000);
    assertThat(laptop.level()).isPositive().isLessThan(level);
    desktop.change(0.05, "key");
    desktop.pass(3000);
    assertThat(laptop.level()).isEqualTo(1142);
  }

  @Test
  void theDaemonWritesAgainTheMomentTheCompanionDies() {
    Desktop desktop = new Desktop(Kind.PLASMA, ALICE);
    laptop.lux(1000);
    rig.kernel.advance(20_000);
    assertThat(laptop.level()).isEqualTo(AT_100_LUX);
    desktop.companion.close();
    rig.kernel.advance(100);
    assertThat(laptop.level()).isEqualTo(AT_1000_LUX);
    assertThat(rig.status().has("desktop")).isFalse();
  }

  @Test
  void onAConsoleOrWithAnotherUserTheDesktopWaits() {
    Desktop desktop = new Desktop(Kind.PLASMA, ALICE);
    laptop.write("/run/systemd/sessions/7", "TYPE=tty");
    laptop.write("/run/systemd/users/" + ALICE, "DISPLAY=1");
    laptop.replace("/run/systemd/seats/seat0", "ACTIVE=7\nACTIVE_UID=" + ALICE);
    desktop.light(1000);
    assertThat(isHandedOver()).isFalse();
    assertThat(laptop.level()).isEqualTo(AT_1000_LUX);
    assertThat(desktop.written).isEqualTo(AT_100_LUX);
    rig.seat(BOB);
    desktop.change(desktop.fraction, "key");
    assertThat(isHandedOver()).isFalse();
    rig.seat(ALICE);
    desktop.pass(60_000);
    assertThat(desktop.written).isEqualTo(AT_1000_LUX);
    assertThat(lessons()).isEmpty();
  }

  @Test
  void aDesktopThatWasStartedFromAConsoleIsStillADesktop() {
    laptop.write("/run/systemd/sessions/7", "TYPE=tty");
    laptop.write("/run/systemd/users/" + ALICE, "DISPLAY=7");
    laptop.replace("/run/systemd/seats/seat0", "ACTIVE=7\nACTIVE_UID=" + ALICE);
    new Desktop(Kind.PLASMA, ALICE).pass(2000);
    assertThat(isHandedOver()).isTrue();
  }

  @Test
  void aBadReportIsRefusedAndChangesNothing() {
    try (DaemonRig.Peer peer = rig.connect(ALICE)) {
      assertThatThrownBy(
              () ->
                  peer.ask(
                      "{'command':'desktop-displays','desktop':'','displays':[{'id':'d','label':'','internal':true,'fraction':2}]}"))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("fraction");
      assertThat(isHandedOver()).isFalse();
    }
  }
}
