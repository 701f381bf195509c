package nitsd.daemon;

import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import nitsd.control.DesktopPreferences;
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
import org.junit.jupiter.params.provider.CsvSource;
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
      companion.ask(HELLO.replace("]}", ",'invert'],'problem':'a rival','failing':['night']}"));
      assertThat(rig.ask(STATUS).texts("not_shown")).containsExactly("night");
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
        "'white':3999",
        "'white':8001",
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

  private void configure(String night) {
    laptop.write("/etc/nitsd/config.toml", "[night]\n" + night);
    rig.ask("{'command':'reload'}");
  }

  @Test
  void aWhitePointIsStoredAndWaitsWhileNightLightIsOn() {
    assertThat(rig.ask("{'command':'color','white':5500}").texts("effects"))
        .containsExactly("white");
    Message night = rig.ask("{'command':'night','on':true}");
    assertThat(night.texts("effects")).containsExactly("night");
    assertThat(night.flag("white_suspended")).isTrue();
    rig.close();
    rig = new DaemonRig(laptop);
    assertThat(rig.ask("{'command':'night','on':false}").number("white")).isEqualTo(5500);
    assertThat(rig.ask("{'command':'color','white':0}").texts("effects")).isEmpty();
  }

  @Test
  void whatAUserHasNotChosenFollowsTheConfiguration() {
    rig.ask("{'command':'color','invert':true,'to':'07:15'}");
    rig.close();
    rig = new DaemonRig(laptop);
    setClock("2026-12-21T21:58:30Z");
    configure("temperature = 3400\nschedule = 'fixed'\nfrom = '21:00'\nto = '05:00'");
    Message status = rig.ask(STATUS);
    assertThat(status.flag("on")).isTrue();
    assertThat(status.number("temperature")).isEqualTo(3400);
    assertThat(status.text("next_change")).isEqualTo("2026-12-22T07:15:00Z");
    assertThat(rig.ask("{'command':'night','schedule':'none'}").flag("on")).isFalse();
  }

  @Test
  void aTemperatureKeepsToTheConfiguredRangeAndOutlastsANarrowerOne() {
    configure("min_temperature = 1800");
    rig.ask("{'command':'night','temperature':1900}");
    assertThatThrownBy(() -> rig.ask("{'command':'night','temperature':1700}"))
        .hasMessageContaining("from 1800 to 4082");
    configure("");
    assertThat(rig.ask("{'command':'color','invert':true}").number("temperature")).isEqualTo(2596);
    configure("min_temperature = 1800");
    assertThat(rig.ask(STATUS).number("temperature")).isEqualTo(1900);
  }

  @Test
  void theCompanionHearsOfThePanelsTint() {
    try (Peer companion = companion(0)) {
      configure("coefficients = [0, 0, 1, 0, 0, 0.7, 0, 1e-4, 0]");
      assertThat(
              DesktopPreferences.target(Message.parse(companion.lines().get(0)))
                  .tint()
                  .coefficients())
          .containsExactly(0.0, 0.0, 1.0, 0.0, 0.0, 0.7, 0.0, 1e-4, 0.0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coefficients = [0, 0, 1] | needs 9 values",
        "coefficients = [0, 0, 0.1, 0, 0, 0.1, 0, -1e-3, 4] | almost black at 3751 K",
        "min_temperature = 5000 | no less than night.min_temperature",
        "temperature = 5000 | from 2596 to 4082",
        "from = '06:00' | must differ"
      })
  void nightKeysThatDoNotFitAreRefusedAtTheirLine(String line, String complaint) {
    assertThatThrownBy(() -> configure(line)).hasMessageContainingAll("config.toml:2", complaint);
  }
}
