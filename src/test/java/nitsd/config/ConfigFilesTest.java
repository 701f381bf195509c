package nitsd.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nitsd.config.manual.TomlLayout;
import nitsd.config.toml.TomlText;
import nitsd.text.BadInput;
import nitsd.text.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFilesTest {
  @TempDir Path root;

  private Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(ConfigFiles.dropInFolder(root));
    return Files.write(root.resolve("etc/nitsd/" + name), bytes);
  }

  private Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  private long sampleMs(Path instead) {
    return ConfigFiles.load(root, instead).get(FilterKeys.SAMPLE_MS);
  }

  @Test
  void noFilesAreNeeded() {
    assertThat(ConfigFiles.load(root, null).files()).isEmpty();
  }

  @Test
  void dropInsFollowInNameOrderAndOtherFilesAreIgnored() throws IOException {
    write("config.toml", "filter.sample_ms = 100");
    write("config.d/b.toml", "filter.sample_ms = 300");
    write("config.d/a.toml", "filter.sample_ms = 200");
    write("config.d/c.toml~", "filter.sample_ms = 400");
    write("config.d/.#c.toml", "an editor's lock");
    assertThat(sampleMs(null)).isEqualTo(300);
    assertThat(sampleMs(write("other.toml", "filter.sample_ms = 500"))).isEqualTo(300);
    assertThat(ConfigFiles.read(root.resolve("etc/nitsd/other.toml")).get(FilterKeys.SAMPLE_MS))
        .isEqualTo(500);
  }

  @Test
  void aNamedFileThatIsMissingAndABrokenLinkAreRefused() throws IOException {
    assertThatThrownBy(() -> sampleMs(root.resolve("gone")))
        .hasMessageEndingWith("gone: no such file or folder");
    write("config.d/a.toml", "");
    Files.createSymbolicLink(ConfigFiles.mainFile(root), root.resolve("gone"));
    assertThatThrownBy(() -> sampleMs(null)).isInstanceOf(BadInput.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyUnicodeEncodingIsReadWithOrWithoutItsMark(String encoding) throws IOException {
    for (String mark : List.of("", "" + (char) 0xfeff)) {
      String text = mark + "# Büro\r\n[filter]\rsample_ms = 123";
      assertThat(sampleMs(write("config.toml", text.getBytes(Charset.forName(encoding)))))
          .isEqualTo(123);
    }
  }

  @Test
  void latin1IsHarmlessInACommentAndRefusedInAValue() throws IOException {
    assertThat(sampleMs(write("a", "filter.sample_ms = 123 # café\n".getBytes(ISO_8859_1))))
        .isEqualTo(123);
    Path file = write("b", "\nbacklight.device = 'café'".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> sampleMs(file))
        .hasMessageContainingAll("b:2: ", "save the file as UTF-8");
  }

  @Test
  void whatIsPastALimitIsRefusedByName() {
    assertThatThrownBy(() -> ConfigFiles.read(Path.of("/dev/zero")))
        .hasMessageEndingWith("limit of 1 MiB");
    String apps =
        IntStream.range(0, 5001).mapToObj(i -> "[apps.a" + i + "]\n").collect(Collectors.joining());
    for (String text :
        List.of(
            "#" + "x".repeat(200_000),
            "a = " + "[".repeat(50_000),
            "a = " + "{a=".repeat(30_000),
            "a" + ".a".repeat(50_000) + " = 1",
            "a = [" + "1,\n".repeat(5000) + "]",
            "a = '" + "x".repeat(2000) + "'",
            apps)) {
      assertThatThrownBy(() -> Config.parse(text))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("the limit of");
    }
  }

  @Test
  void whateverWeWriteReadsBackTheSame() {
    Random random = new Random(11);
    String letters = "ab \\\"'#=.,[]\n\t\033nu0é😀";
    for (int i = 0; i < 300; i++) {
      int[] points = letters.codePoints().toArray();
      String text = pick(random, points);
      double gain = random.nextDouble() * Math.pow(10, -random.nextInt(12));
      Config config =
          LoaderTest.load(
              String.join(
                  "\n",
                  "t.label = " + TomlText.value(text),
                  LoaderTest.SIZE.of(text) + " = 5",
                  TomlLayout.assignment("t.deep.gain", gain).get(0)));
      assertThat(config.get(LoaderTest.LABEL)).isEqualTo(text);
      assertThat(config.names(LoaderTest.SIZE)).containsExactly(text);
      assertThat(config.get(LoaderTest.GAIN)).isEqualTo(gain);
    }
  }

  private static String pick(Random random, int[] points) {
    int[] picked = random.ints(random.nextInt(8), 0, points.length).map(at -> points[at]).toArray();
    return new String(picked, 0, picked.length);
  }

  @Test
  void anyDamageGivesSettingsOrAClearRefusal() {
    List<String> samples =
        List.of(
            "preset = \"android\"\n[curve]\nlux = [0, 2.5, 1_000]\nnits = [\n 2, 3e1, # x\n 400,\n]\n",
            "[apps.\"org.\\u006dpv\"]\nscale = 0.5\n[backlight]\nfollow = ['''a''', \"\"\"b\"\"\"]\n",
            "hysteresis = {lux = {levels = [0x10], darken = [0.1, 0.2]}}\nfilter.median = true\n");
    Mutations.fuzz(
        5,
        samples,
        "config.toml:\\d+",
        bytes -> PolicyKeys.settings(Config.parse(new String(bytes, UTF_8))));
    Mutations.fuzz(
        6,
        List.of("t.at = 22:30:00\nt.on = true"),
        "f:\\d+",
        bytes -> LoaderTest.load(new String(bytes, UTF_8)));
  }
}
