package nitsd.cli.steer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import nitsd.cli.Run;
import nitsd.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"60|60", "60%|60", "7.5|7.5", "7,5 %|7.5", "0|0", "100|100"})
  void aPercentIsReadAsPeopleTypeIt(String text, double percent) {
    assertThat(Arguments.percent(text)).isEqualTo(percent);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "101", "+5", "-5", "5%-", "NaN", "0x10", "1e2", "5d", "1,000.5"})
  void whatIsNotALevelIsRefused(String text) {
    assertThatThrownBy(() -> Arguments.percent(text)).isInstanceOf(BadInput.class);
  }

  @ParameterizedTest
  @CsvSource({
    "90,90",
    "90s,90",
    "20m,1200",
    "1h30m,5400",
    "1.5H,5400",
    "2 hours,7200",
    "7d,604800"
  })
  void aDurationIsReadAsPeopleTypeIt(String text, double seconds) {
    assertThat(Arguments.seconds(text)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "8d", "1h30", "1:30", "soon", "5 parsecs", "-5m"})
  void aDoubtfulDurationIsRefused(String text) {
    assertThatThrownBy(() -> Arguments.seconds(text)).isInstanceOf(BadInput.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "status",
        "status --json",
        "why",
        "watch",
        "up",
        "down",
        "set 50",
        "mode auto",
        "pause",
        "resume",
        "adjust -0.5",
        "hold 50 -- true",
        "boost",
        "dim on",
        "doze off",
        "saver auto",
        "focus mpv",
        "reload"
      })
  void withNoDaemonTheStatusIs3(String line, @TempDir Path root) {
    Run run = Run.of((Object[]) ("--root " + root + " " + line).split(" ", -1));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("not running");
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"status extra", "up --dry-run", "set", "adjust 2", "dim maybe", "run --json"})
  void badUsageIsFoundBeforeTheDaemonIsAsked(String line, @TempDir Path root) {
    assertThat(Run.of((Object[]) ("--root " + root + " " + line).split(" ", -1)).status())
        .isEqualTo(2);
  }

  @Test
  void aMistypedCommandGetsTheNearestOne() {
    assertThat(Run.of("stauts").err()).contains("Did you mean status?");
    assertThat(Run.of("frobnicate").err()).doesNotContain("Did you mean");
  }
}
