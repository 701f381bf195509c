package nitsd.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustmentTest {
  @TempDir Path folder;
  private FakeLaptop laptop;
  private DaemonRig rig;

  @AfterEach
  void stop() {
    rig.close();
  }

  private void start(String preset) {
    if (rig == null) {
      laptop = DaemonRig.laptop(folder);
    } else {
      rig.close();
    }
    rig = new DaemonRig(laptop.write("/etc/nitsd/config.toml", "preset = '" + preset + "'"));
    rig.light(100);
  }

  private double adjustment() {
    return rig.status().number("adjustment");
  }

  private double correctOverAnOlderAdjustment() {
    start("android");
    rig.ask("{'command':'adjust','value':-0.5}");
    double inferred = rig.ask("{'command':'set','percent':90}").number("adjustment");
    assertThat(inferred).isPositive();
    return inferred;
  }

  @Test
  void anInferredAdjustmentOutlastsARestartUntilItIsForgotten() {
    double inferred = correctOverAnOlderAdjustment();
    start("android");
    assertThat(adjustment()).isEqualTo(inferred);
    rig.ask("{'command':'forget'}");
    assertThat(adjustment()).isEqualTo(-0.5);
  }

  @Test
  void anAdjustmentThatTimedOutStaysGoneAfterARestart() {
    correctOverAnOlderAdjustment();
    rig.ask("{'command':'doze','on':true}");
    rig.kernel.advance(360_000);
    rig.light(2000);
    rig.ask("{'command':'doze','on':false}");
    rig.light(2000);
    assertThat(adjustment()).isZero();
    start("android");
    assertThat(adjustment()).isZero();
  }

  @Test
  void aLaterAdjustmentReplacesTheInferredOne() {
    correctOverAnOlderAdjustment();
    rig.ask("{'command':'adjust','value':-0.5}");
    start("android");
    assertThat(adjustment()).isEqualTo(-0.5);
  }

  @Test
  void theLaptopPresetTakesTheLessonAndNotWhatWasInferredFromIt() {
    correctOverAnOlderAdjustment();
    start("laptop");
    assertThat(adjustment()).isEqualTo(-0.5);
  }

  @ParameterizedTest
  @CsvSource({"android, false", "laptop, false", "laptop, true"})
  void aPreviewShowsWhatAnAdjustmentWouldAndKeepsNothing(String preset, boolean corrected) {
    start(preset);
    if (corrected) {
      rig.ask("{'command':'set','percent':50}");
    }
    double before = rig.status().number("percent");
    String profile = rig.ask("{'command':'profile'}").toString();
    Message preview = rig.ask("{'command':'adjust','value':0.6,'preview':true}");
    assertThat(preview.text("reason")).isEqualTo("temporary");
    assertThat(preview.number("percent")).isGreaterThan(before + 5);
    rig.kernel.advance(10_000);
    assertThat(rig.status().number("percent")).isEqualTo(before);
    assertThat(rig.ask("{'command':'profile'}")).hasToString(profile);

    rig.ask("{'command':'adjust','value':-1,'preview':true}");
    Message set = rig.ask("{'command':'adjust','value':0.6}");
    assertThat(set.text("reason")).isEqualTo("automatic");
    assertThat(set.number("percent")).isEqualTo(preview.number("percent"));
  }
}
