package nitsd.daemon;

import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import nitsd.control.Message;
import nitsd.daemon.DaemonRig.Peer;
import nitsd.device.FakeLaptop;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NightRequestsTest {
  private static final String HELLO = "{'command':'desktop','backend':'x11','can_show':['night']}";
  private static final String STATUS = "{'command':'night-status'}";
  private static final String FIXED = "{'command':'night','schedule':'fixed'}";
  private static final long MINUTE_MS = 60_000;

  @TempDir Path folder;
  private FakeLaptop laptop;
  private DaemonRig rig;

  @BeforeEach
  void start() {
    laptop = DaemonRig.laptop(folder).write("/etc/timezone", "UTC");
    rig = new DaemonRig(laptop);
    rig.ask("{'command':'mode','mode':'manual'}");
    setClock("2026-12-21T21:58:30Z");
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private void setClock(String time) {
    rig.kernel.setWallMs(Instant.parse(time).toEpochMilli());
    rig.kernel.settle();
  }

  private Peer companion(int uid) {
    Peer companion = rig.connect(uid);
    companion.ask(HELLO);
    return companion;
  }

  /** Whether night is on, in each order since the last call. */
  private static List<Boolean> orders(Peer companion) {
    return companion.lines().stream().map(line -> Message.parse(line).flag("on")).toList();
  }

  @Test
  void theCompanionHearsOfAScheduledChangeOnTime() {
    rig.ask(FIXED);
    try (Peer companion = companion(0)) {
      rig.kernel.advance(89_000);
      assertThat(orders(companion)).isEmpty();
      rig.kernel.advance(1000);
      assertThat(orders(companion)).containsExactly(true);
    }
  }

  @Test
  void sleepANewTimeAndANewZoneTakeEffectAtOnce() {
    rig.ask(FIXED);
    try (Peer companion = companion(0)) {
      rig.kernel.sleep(120 * MINUTE_MS);
      assertThat(orders(companion)).containsExactly(true);
      setClock("2026-12-22T14:00:00Z");
      assertThat(orders(companion)).containsExactly(false);
      laptop.replace("/etc/timezone", "Asia/Tokyo");
      assertThat(orders(companion)).containsExactly(true);
    }
  }

  @Test
  void aManualSwitchHoldsUntilTheNextScheduledChange() {
    rig.ask(FIXED);
    Message on = rig.ask("{'command':'night','on':true}");
    assertThat(on.text("next_change")).isEqualTo("2026-12-22T06:00:00Z");
    setClock("2026-12-21T23:00:00Z");
    assertThat(rig.ask("{'command':'night','on':false}").flag("manual")).isTrue();
    setClock("2026-12-22T05:00:00Z");
    assertThat(rig.ask(STATUS).flag("on")).isFalse();
    setClock("2026-12-22T22:00:00Z");
    assertThat(rig.ask(STATUS).flag("on")).isTrue();
  }

  @Test
  void aZoneThatTurnsDayToNightEndsAManualSwitch() {
    rig.ask(FIXED);
    rig.ask("{'command':'night','on':false}");
    laptop.replace("/etc/timezone", "Europe/Helsinki");
    assertThat(rig.ask(STATUS).flag("on")).isTrue();
  }

  @Test
  void aConfiguredPlaceInPolarNightKeepsItOnForWeeks() {
    assertThat(rig.ask("{'command':'night','schedule':'sunset'}").has("latitude")).isFalse();
    laptop.write("/etc/nitsd/config.toml", "[location]\nlatitude = 69.65\nlongitude = 18.96\n");
    rig.ask("{'command':'reload'}");
    Message status = rig.ask(STATUS);
    assertThat(status.flag("on")).isTrue();
    assertThat(status.text("next_change")).startsWith("2027-01-15T1");
  }

  @Test
  void aScheduleCostsNothingWithNoCompanion() {
    rig.kernel.advance(MINUTE_MS);
    long unused = wakeUpsInTenMinutes();
    rig.ask(FIXED);
    companion(0).close();
    assertThat(wakeUpsInTenMinutes()).isLessThanOrEqualTo(unused);
  }

  private long wakeUpsInTenMinutes() {
    long before = rig.kernel.wakeUps();
    rig.kernel.advance(10 * MINUTE_MS);
    return rig.kernel.wakeUps() - before;
  }

  @Test
  void settingsBelongToOneUserAndOutlastTheDaemon() {
    rig.seat(ALICE);
    try (Peer alice = companion(ALICE);
        Peer bob = companion(BOB)) {
      rig.ask("{'command':'night','on':true,'temperature':3000}");
      assertThat(orders(alice)).containsExactly(true);
      assertThat(orders(bob)).isEmpty();
    }
    assertThatThrownBy(() -> rig.askAs(BOB, FIXED)).isInstanceOf(Failure.class);
    rig.close();
    rig = new DaemonRig(laptop);
    assertThat(rig.askAs(ALICE, STATUS).flag("on")).isTrue();
    assertThat(rig.askAs(ALICE, STATUS).number("temperature")).isEqualTo(3000);
    assertThat(rig.askAs(BOB, STATUS).flag("on")).isFalse();
  }

  @Test
  void whatNoCompanionCanShowIsMarked() {
    assertThat(rig.ask("{'command':'color','on':true,'invert':true}").texts("not_shown"))
        .containsExactly("night", "invert");
    try (Peer companion = companion(0)) {
      assertThat(rig.ask(STATUS).texts("not_shown")).containsExactly("invert");
      companion.ask(HELLO.replace("}", ",'problem':'a rival'}"));
      assertThat(rig.ask(STATUS).texts("not_shown")).containsExactly("night", "invert");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'temperature':6500",
        "'from':'24:00'",
        "'to':'6:000'",
        "'schedule':'dusk'",
        "'extra_dim':10",
        "'saturation':-1",
        "'on':'yes'"
      })
  void aRequestWithOneWrongFieldChangesNothing(String field) {
    String before = rig.ask(STATUS).toString();
    assertThatThrownBy(() -> rig.ask("{'command':'color','invert':true," + field + "}"))
        .isInstanceOf(BadInput.class);
    assertThat(rig.ask(STATUS)).hasToString(before);
  }

  @Test
  void aDamagedFileIsSetAsideAndTheDefaultsApply() {
    laptop.write("/var/lib/nitsd/users/0/desktop.json", "{\"version\":1,\"temperature\":1}");
    assertThat(rig.ask(STATUS).number("temperature")).isEqualTo(2850);
    assertThat(folder.resolve("var/lib/nitsd/users/0/desktop.json.damaged")).exists();
  }
}
