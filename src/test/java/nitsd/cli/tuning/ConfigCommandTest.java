package nitsd.cli.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nitsd.cli.Run;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.PolicyKeys;
import nitsd.control.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigCommandTest {
  @TempDir Path root;

  private Path dropIn(String text) throws IOException {
    return Files.writeString(
        Files.createDirectories(ConfigFiles.dropInFolder(root)).resolve("a.toml"), text);
  }

  @Test
  void checkPassesAGoodFileAndPointsAtAMistake() throws IOException {
    Path file = dropIn("filter.sample_ms = 100");
    assertThat(Run.of("config", "check", "--root", root))
        .isEqualTo(new Run(0, "OK: " + file + "\n", ""));
    dropIn("[filter]\nsampel_ms = 100");
    Run run = Run.of("config", "check", "--json", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(Message.parse(run.out()).text("error"))
        .isEqualTo(file + ":2: unknown key filter.sampel_ms; did you mean filter.sample_ms?");
  }

  @Test
  void showNamesWhereEachValueCameFrom() throws IOException {
    Path file = dropIn("\nfilter.sample_ms = 100");
    assertThat(Run.of("config", "show", "filter", "--root", root).out())
        .containsPattern("sample_ms = 100 +# " + file + ":2\n")
        .containsPattern("warm_up_ms = \\d+ +# laptop preset\n")
        .doesNotContain("[curve]");
    Message keys =
        Message.parse(Run.of("config", "show", "--changed", "--json", "--root", root).out())
            .part("keys");
    assertThat(keys)
        .hasToString("{\"filter.sample_ms\":{\"value\":100,\"file\":\"" + file + "\",\"line\":2}}");
    assertThat(Run.of("config", "show", "filtre", "--root", root).err())
        .contains("did you mean filter?");
  }

  @Test
  void whatShowPrintsLoadsAsTheSameSettings() throws IOException {
    dropIn(
        "preset = 'android'\ncurve.lux = [0, 9]\ncurve.brightness = [0.1, 1]\napps.'a.b'.scale = 2");
    Config shown = Config.parse(Run.of("config", "show", "--root", root).out());
    Config loaded = ConfigFiles.load(root, null);
    assertThat(PolicyKeys.settings(shown))
        .usingRecursiveComparison()
        .isEqualTo(PolicyKeys.settings(loaded));
  }

  @Test
  void importPrintsAFileThatPassesAndSaysWhatItLeftOut() throws IOException {
    Run run = Run.of("import", "android", "src/test/resources/import/overlay.xml");
    assertThat(run.err()).contains("Left out");
    assertThat(Run.of("config", "check", dropIn(run.out())).status()).isZero();
  }

  @Test
  void withoutADaemonTheCurveIsTheConfiguredOne() throws IOException {
    dropIn("curve.lux = [0, 1000]\ncurve.brightness = [0.25, 1]");
    Run table = Run.of("curve", "--csv", "--root", root);
    assertThat(table.out()).contains("\n0,73.85,,0.250000,\n", "\n1000,100.00,,1.000000,\n");
    assertThat(table.err()).contains("not running");
    assertThat(Run.of("curve", "--root", root).out()).contains(" 75 % +****", "*** configured");
    assertThat(Run.of("curve", "--svg", "--root", root).out()).startsWith("<svg");
    assertThat(Run.of("curve", "--svg", "--json", "--root", root).status()).isEqualTo(2);
  }

  @Test
  void curveSetChecksItsNumbersBeforeLookingForTheDaemon() {
    assertThat(Run.of("curve", "set", "10", "150", "--root", root).err())
        .contains("PERCENT must be a number from 0 to 100");
    assertThat(Run.of("curve", "set", "1,000", "50", "--root", root).status()).isEqualTo(2);
    assertThat(Run.of("curve", "set", "2,5lx", "50%", "--root", root).status()).isEqualTo(3);
  }
}
