package nitsd.daemon;

import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import nitsd.control.Message;
import nitsd.curve.Slider;
import nitsd.device.FakeLaptop;
import nitsd.text.BadInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnCurveTest {
  private static final String OWN =
      "{'command':'own-curve','lux':[0,100,10000],'brightness':[0.3,0.6,0.7]}";
  private static final String DARK = "'lux':[0,5000],'nits':[2,20]";
  private static final String RESET = "{'command':'own-curve','reset':true}";

  private FakeLaptop laptop;
  private DaemonRig rig;
  private double configured;

  @BeforeEach
  void start(@TempDir Path folder) {
    laptop = DaemonRig.laptop(folder);
    rig = new DaemonRig(laptop);
    configured = brightnessAt(100);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private double brightnessAt(double lux) {
    rig.light(lux);
    return rig.status().number("brightness");
  }

  private void useAndroidPreset() {
    laptop.write(
        "/etc/nitsd/config.toml", "preset = 'android'\n" + laptop.read("/etc/nitsd/config.toml"));
    rig.ask("{'command':'reload'}");
  }

  @Test
  void itBelongsToOneUserAndLastsUntilItIsRemoved() {
    rig.seat(ALICE);
    rig.ask(OWN);
    assertThat(brightnessAt(100)).isCloseTo(0.6, within(1e-4));
    rig.seat(BOB);
    assertThat(brightnessAt(100)).isEqualTo(configured);
    rig.close();
    rig = new DaemonRig(laptop);
    rig.seat(ALICE);
    useAndroidPreset();
    rig.ask("{'command':'forget','all':true}");
    assertThat(brightnessAt(100)).isCloseTo(0.6, within(1e-4));
    rig.ask(RESET);
    assertThat(brightnessAt(100)).isCloseTo(configured, within(1e-4));
  }

  @Test
  void lessonsApplyOnTopOfItAndDoNotDisplaceIt() {
    rig.ask("{'command':'teach','lux':0,'percent':85}");
    rig.ask(OWN);
    rig.ask("{'command':'teach','lux':10000,'percent':100}");
    assertThat(brightnessAt(0)).isCloseTo(Slider.fromPercent(85), within(1e-3));
    assertThat(brightnessAt(100)).isBetween(0.6, 0.9);
    assertThat(brightnessAt(10_000)).isCloseTo(1, within(1e-3));
  }

  @Test
  void aNewCurveClearsAndroidsShortTermModel() {
    useAndroidPreset();
    rig.ask("{'command':'set','percent':30}");
    rig.ask(OWN);
    assertThat(rig.status().number("adjustment")).isZero();
    assertThat(brightnessAt(100)).isCloseTo(0.6, within(1e-4));
  }

  @Test
  void oneBelowTheMinimumCurveIsRefusedWhereThereIsAMinimum() {
    String own = "{'command':'own-curve'," + DARK + "}";
    String imported =
        "{'command':'import','profile':{'adjustment':0,'lessons':[],'curve':{" + DARK + "}}}";
    assertThatThrownBy(() -> rig.ask(own)).hasMessageContaining("too dark to read by");
    assertThatThrownBy(() -> rig.ask(imported)).hasMessageContaining("too dark to read by");
    assertThat(brightnessAt(100)).isEqualTo(configured);
    useAndroidPreset();
    assertThat(rig.ask(own).flag("own_curve")).isTrue();
  }

  @Test
  void anImportedProfileReplacesItOnlyWithAnother() {
    rig.ask(OWN);
    Message exported = rig.ask("{'command':'profile'}").part("profile");
    rig.ask("{'command':'import','profile':{'adjustment':0,'lessons':[]}}");
    assertThat(brightnessAt(100)).isCloseTo(0.6, within(1e-4));
    rig.ask(RESET);
    rig.ask("{'command':'import','profile':" + exported + "}");
    assertThat(brightnessAt(100)).isCloseTo(0.6, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'lux':[0,10]",
        "'lux':[0],'nits':[200]",
        "'lux':[0,10],'nits':[200,300,400]",
        "'lux':[10,10],'nits':[200,300]",
        "'lux':[-1,10],'nits':[200,300]",
        "'lux':[0,10],'nits':[300,200]",
        "'lux':[0,10],'brightness':[0.5,2]",
        "'lux':[0,'x'],'nits':[200,300]"
      })
  void anUnsoundCurveChangesNothing(String fields) {
    assertThatThrownBy(() -> rig.ask("{'command':'own-curve'," + fields + "}"))
        .isInstanceOf(BadInput.class);
    assertThat(brightnessAt(100)).isEqualTo(configured);
  }
}
