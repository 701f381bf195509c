package nitsd.cli.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import nitsd.cli.Run;
import nitsd.learn.Profile;
import nitsd.policy.AutoBrightness;
import nitsd.policy.AutoBrightnessSettings;
import nitsd.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportedProfileTest {
  private static final List<String> SCRAPS =
      List.of("", "0", "9", "-", "e9", "e-300", "e999", "null", "\"", "[", "}", ",", "\0", "true");

  private final String sample =
      Files.readString(Path.of("src/test/resources/profiles/version-2.json"));

  ExportedProfileTest() throws IOException {}

  private static Profile read(String text) {
    return ExportedProfile.read("mine.json", text.getBytes(UTF_8));
  }

  @Test
  void versionTwoIsWrittenAsItIsRead() {
    assertThat(ExportedProfile.write(read(sample))).isEqualTo(sample);
    assertThat(read(ExportedProfile.write(Profile.EMPTY))).isEqualTo(Profile.EMPTY);
  }

  @Test
  void aChangeOfScaleTouchesNothingButTheBrightness() {
    Profile halved =
        read(sample)
            .mapBrightness(brightness -> brightness / 2, AutoBrightnessSettings.laptop().curve());

    assertThat(halved.lessons().get(0).before()).isEqualTo(0.032);
    assertThat(halved.lessons().get(0).after()).isEqualTo(0.015);
    assertThat(
            halved.mapBrightness(
                brightness -> brightness * 2, AutoBrightnessSettings.laptop().curve()))
        .isEqualTo(read(sample));
  }

  @Test
  void versionOneOpensWhole() throws IOException {
    String old = Files.readString(Path.of("src/test/resources/profiles/version-1.json"));

    assertThat(ExportedProfile.write(read(old)))
        .isEqualTo(old.replace("\"version\":1", "\"version\":2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndWindowsLineEndsChangeNothing(String encoding) {
    byte[] saved = ("\ufeff" + sample.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));

    assertThat(ExportedProfile.read("mine.json", saved)).isEqualTo(read(sample));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version":2 | "version":3 | a newer nitsd wrote it
          "version":2, | '' | it has no "version" number
          0.035 | 0 | lesson 2: "brightness" must be above 0
          0.035 | 35 | lesson 2: "brightness" must be from 0 to 1
          slider | wish | lesson 3: "cause" must be key, command, slider, curve or content
          camera | webcam | lesson 4: "source" must be sensor, camera or none
          battery | solar | lesson 1: "power" must be mains or battery
          1350 | 1440 | lesson 1: "minute_of_day" must be from 0 to 1439
          900.0 | 900,0 | not valid JSON at line 4
          900.0 | [[[[[[[[[[[[[[[[[1 | deeper than the limit of 16 at line 4
          """)
  void aFaultIsRefusedWithItsPlace(String sound, String faulty, String message) {
    assertThatThrownBy(() -> read(sample.replace(sound, faulty)))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("mine.json: ")
        .hasMessageContaining(message);
  }

  @Test
  void anEndlessFileIsRefusedBeforeTheDaemonIsAsked(@TempDir Path root) {
    Run run = Run.of("profile", "import", "--root", root, "/dev/zero");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("/dev/zero");
  }

  @Test
  void aMangledFileIsRefusedOrGivesAVisibleCurve() {
    SplittableRandom random = new SplittableRandom(1);
    int accepted = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder(sample);
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), SCRAPS.get(random.nextInt(SCRAPS.size())));
      AutoBrightness automatic = new AutoBrightness(AutoBrightnessSettings.laptop());
      try {
        automatic.use(0, 0, read(text.toString()));
      } catch (BadInput refused) {
        continue;
      }
      accepted++;
      assertThat(automatic.learnedAt(0)).as("%s", text).isBetween(0.0008, automatic.learnedAt(50));
      assertThat(automatic.learnedAt(1e5)).isBetween(automatic.learnedAt(50), 1.0);
    }
    assertThat(accepted).isBetween(100, 1500);
  }
}
