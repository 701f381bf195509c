package nitsd.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The camera here is a plain file, so each look ends when it has been opened once. */
class CameraTriggersTest {
  private static final long MINUTE_MS = 60_000;
  private static final String SETTINGS = "/etc/nitsd/config.d/camera.toml";
  private static final String NODE = "/sys/class/video4linux/video0";

  private FakeLaptop laptop;
  private DaemonRig rig;
  private int looks;

  @BeforeEach
  void plugIn(@TempDir Path folder) {
    laptop = DaemonRig.laptop(folder).write(NODE + "/name", "Webcam").write("/dev/video0", "");
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private void start(boolean dryRun) {
    rig =
        new DaemonRig(
            laptop,
            dryRun,
            kernel ->
                kernel.inject(
                    call -> {
                      looks += call.is("open", "/dev/video0") ? 1 : 0;
                      return null;
                    }));
  }

  private void startEnabled() {
    laptop.write(SETTINGS, "[camera]\nenabled = true");
    start(false);
    assertThat(looksIn(MINUTE_MS)).isEqualTo(1);
  }

  /** Those since the last call, after this much more time. */
  private int looksIn(long ms) {
    rig.kernel.advance(ms);
    int count = looks;
    looks = 0;
    return count;
  }

  @Test
  void theCameraIsUsedOnlyWhileEnabledAndTheSensorOtherwise() {
    start(false);
    int threads = rig.kernel.threads();
    String sensor = rig.status().text("sensor");
    assertThat(looksIn(30 * MINUTE_MS)).isZero();

    laptop.write(SETTINGS, "[camera]\nenabled = true");
    rig.ask("{'command':'reload'}");
    assertThat(looksIn(15 * MINUTE_MS)).isEqualTo(2);
    assertThat(rig.status().text("sensor_feed")).isEqualTo("camera");
    assertThat(rig.status().has("ambient_lux")).isFalse();

    laptop.remove(SETTINGS);
    rig.ask("{'command':'reload'}");
    assertThat(looksIn(30 * MINUTE_MS)).isZero();
    assertThat(rig.status().text("sensor")).isEqualTo(sensor);
    assertThat(rig.status().number("ambient_lux")).isEqualTo(100);
    assertThat(rig.kernel.threads()).isEqualTo(threads);
  }

  @Test
  void aDryRunUsesNoCamera() {
    laptop.write(SETTINGS, "[camera]\nenabled = true");
    start(true);
    assertThat(looksIn(30 * MINUTE_MS)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "'pause'; 'resume'",
        "'mode','mode':'manual'; 'mode','mode':'auto'",
        "'dim','on':true; 'dim','on':false",
        "'doze','on':true; 'doze','on':false"
      })
  void itDoesNotLookInTheseStatesAndLooksWhenTheyEnd(String begin, String end) {
    startEnabled();
    rig.ask("{'command':" + begin + "}");
    assertThat(looksIn(45 * MINUTE_MS)).isZero();
    rig.ask("{'command':" + end + "}");
    assertThat(looksIn(5000)).isEqualTo(1);
  }

  @Test
  void aKeyCausesALookButNotInManualMode() {
    startEnabled();
    laptop.press(FakeLaptop.KEY_UP);
    assertThat(looksIn(MINUTE_MS)).isEqualTo(1);
    rig.ask("{'command':'mode','mode':'manual'}");
    laptop.press(FakeLaptop.KEY_UP);
    assertThat(looksIn(MINUTE_MS)).isZero();
  }

  @Test
  void openingTheLidAndWakingEachCauseALook() {
    startEnabled();
    laptop.lid(true);
    assertThat(looksIn(45 * MINUTE_MS)).isZero();
    laptop.lid(false);
    assertThat(looksIn(MINUTE_MS)).isEqualTo(1);
    rig.kernel.sleep(60 * MINUTE_MS);
    assertThat(looksIn(1500)).isZero();
    assertThat(looksIn(1500)).isEqualTo(1);
  }

  @Test
  void aScreenThatWentOffUnannouncedIsNoticedBeforeTheLook() {
    startEnabled();
    rig.kernel.inject(
        call -> {
          looks += call.is("open", "/dev/video0") ? 1 : 0;
          return call.is("pread", "/bl_power") ? (Integer) call.answer("4") : null;
        });
    assertThat(looksIn(30 * MINUTE_MS)).isZero();
  }

  @Test
  void comingBackAfterMinutesCausesALookButAShortStillnessDoesNot() {
    startEnabled();
    try (DaemonRig.Peer companion = rig.connect(0)) {
      for (long idleMs : new long[] {MINUTE_MS, 6 * MINUTE_MS}) {
        companion.ask("{'command':'presence','active':false}");
        assertThat(looksIn(idleMs)).isZero();
        companion.ask("{'command':'presence','active':true}");
        assertThat(looksIn(5000)).isEqualTo(idleMs > MINUTE_MS ? 1 : 0);
      }
    }
  }

  @Test
  void theEndOfADesktopsIdleDimmingCausesALook() {
    startEnabled();
    int level = laptop.level();
    laptop.setLevel(level / 4);
    assertThat(looksIn(20_000)).isZero();
    laptop.setLevel(level);
    assertThat(looksIn(5000)).isEqualTo(1);
  }

  @Test
  void aRecordingSaysThatItsLightIsACameras() {
    startEnabled();
    assertThat(rig.ask("{'command':'record'}").texts("rows")).contains("camera,on");
  }
}
