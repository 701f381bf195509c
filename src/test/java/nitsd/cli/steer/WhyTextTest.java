package nitsd.cli.steer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nitsd.control.StatusSummary;
import nitsd.daemon.DaemonRig;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyTextTest {
  private DaemonRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    rig = new DaemonRig(DaemonRig.laptop(folder));
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private String why(int uid) {
    return String.join("\n", WhyText.of(rig.askAs(uid, "{'command':'why'}")));
  }

  @Test
  void itGoesFromTheReadingToWhatTheLightMustDo() {
    rig.ask("{'command':'set','percent':70}");
    rig.ask("{'command':'saver','mode':'on'}");
    rig.ask("{'command':'dim','on':true}");
    assertThat(why(0))
        .containsSubsequence(
            "The screen is at 27 %.",
            "reads 100 lux",
            "curve gives 83 %",
            "Your 1 lesson makes",
            "while it is fresh, which makes that 70 %",
            "Dimming",
            "39 %",
            "power saver makes that 27 %",
            "the light must stay",
            "- above",
            "for a while, to move it slowly");
    assertThat(why(DaemonRig.BOB)).doesNotContain("lesson");
  }

  @Test
  void inAPauseTheCurveIsOnlyWhatWouldApply() {
    rig.ask("{'command':'pause'}");
    assertThat(why(0))
        .containsSubsequence(
            "A pause keeps", "Without that, the light would give 83 %", "curve gives");
  }

  @Test
  void theFirstTwoLinesAreTheAnswer() {
    assertThat(why(0))
        .startsWith("The screen is at 83 %.\nThat is what the curve gives for 100 lux.\n\n");
    rig.ask("{'command':'set','percent':70}");
    rig.ask("{'command':'saver','mode':'on'}");
    assertThat(why(0).lines().toList().get(1))
        .isEqualTo("That is what your lessons give for 100 lux, after the power saver.");
  }

  @Test
  void theAnswerNamesNewLightThatHasNotLastedYet() {
    rig.laptop.lux(10);
    rig.kernel.advance(2000);
    assertThat(why(0).lines().toList().get(1))
        .endsWith("for 100 lux. The screen will follow 10 lux once that has lasted 3.4 s.");
    rig.kernel.advance(5000);
    assertThat(why(0).lines().toList().get(1))
        .isEqualTo("That is what the curve gives for 10 lux.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'boost' | 100 %, boosted | A boost sets 100 %",
        "'doze','on':true | 17 %, dozing | nitsd doze off",
        "'pause','seconds':1200 | 83 %, paused for 20 min | for 20 min more",
        "'mode','mode':'manual' | 83 %, manual | nitsd mode auto",
        "'set','percent':40,'preview':true | 40 %, previewed | previewing 40 %",
        "'hold','percent':40 | 40 %, held | An application holds 40 %"
      })
  void eachSourceIsNamed(String request, String summary, String sentence) {
    try (DaemonRig.Peer peer = rig.connect(0)) {
      assertThat(StatusSummary.of(peer.ask("{'command':" + request + "}"))).isEqualTo(summary);
      assertThat(why(0).lines().toList().get(1)).contains(sentence);
    }
  }

  @Test
  void anotherProgramsLevelComesWithItsWait() {
    rig.laptop.setLevel(1600);
    rig.kernel.advance(1000);
    assertThat(why(0)).contains("Another program set 50 %", "stands for 30 min more");
  }

  @Test
  void aDevicesNameCannotSteerTheTerminal() {
    rig.laptop.remove("/sys/class/backlight/intel_backlight");
    rig.laptop.backlight("evil\033[2J", "raw", 100, 50);
    rig.kernel.advance(5000);
    assertThat(StatusText.full(rig.status())).contains("evil?[2J");
  }
}
