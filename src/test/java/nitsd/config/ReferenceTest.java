package nitsd.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import nitsd.config.manual.DefaultFile;
import nitsd.config.manual.Reference;
import nitsd.config.toml.Statement;
import nitsd.config.toml.TomlScanner;
import nitsd.config.toml.TomlText;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  @Test
  void thePageInDocsIsCurrent() throws IOException {
    assertThat(
            Files.readString(Path.of("docs/reference/configuration.md"))
                .equals(Reference.markdown()))
        .as(
            "after changing a key, run: packaging/run config reference > docs/reference/configuration.md")
        .isTrue();
  }

  @Test
  void everySettingThatTheGuideSuggestsLoads() throws IOException {
    String guide = Files.readString(Path.of("docs/guide.md"));
    List<String> settings =
        Pattern.compile("```toml([^`]*)```|`([a-z][\\w.\"]* = [^`]*)`")
            .matcher(guide)
            .results()
            .map(found -> found.group(found.group(1) == null ? 2 : 1))
            .toList();
    assertThat(settings).hasSizeGreaterThan(5).allSatisfy(Config::parse);
  }

  @Test
  void everyKeyHasOneNameADescriptionAndAValueToShow() {
    assertThat(Schema.keys()).extracting(Key::name).doesNotHaveDuplicates();
    for (Key<?> key : Schema.keys()) {
      assertThat(key.description()).as(key.name()).endsWith(".");
      assertThat(key.sample()).as(key.name()).isPresent();
    }
  }

  @Test
  void everyDefaultReadsBackAsItself() {
    for (Key<?> family : Schema.keys()) {
      Key<?> key = family.isFamily() ? family.of("a.b") : family;
      for (var value : List.of(key.sample(), key.defaultUnder(Preset.ANDROID))) {
        value.ifPresent(
            shown -> {
              var statement = TomlScanner.scan(key + " = " + TomlText.value(shown)).get(0);
              Object parsed = ((Statement.Assignment) statement).value();
              assertThat((Object) key.type().read(parsed)).as(key.name()).isEqualTo(shown);
            });
      }
    }
  }

  @Test
  void theDefaultFileSetsNothingUntilItsLinesAreUncommented() {
    assertThat(TomlScanner.scan(DefaultFile.text())).isEmpty();
    String uncommented = DefaultFile.text().replaceAll("(?m)^#(?=[a-z\\]]|  -?\\d)", "");
    Config config = Config.parse(uncommented);
    assertThat(config.keys()).hasSameSizeAs(Schema.keys()).allMatch(config::isSet);
  }

  @Test
  void theManualPageNamesEveryKey() {
    String page = Reference.roff("1.0");
    Schema.keys().forEach(key -> assertThat(page).contains("\n.B " + key.lastName() + "\n"));
    assertThat(page).doesNotContain("`");
  }
}
