package nitsd.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.util.List;
import nitsd.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoaderTest {
  static final Key<List<Double>> STEPS = Key.risingNumbers("t.steps", 0, 1e6);
  static final Key<Long> WAIT = Key.millis("t.wait_ms", 0, 9000).byDefault(100L).android(200L);
  static final Key<Double> GAIN = Key.number("t.deep.gain", -1, 1);
  static final Key<String> LABEL = Key.text("t.label");
  static final Key<Boolean> ON = Key.flag("t.on");
  static final Key<LocalTime> AT = Key.time("t.at");
  static final Key<List<String>> TAGS = Key.texts("t.tags");
  static final Key<Integer> SIZE = Key.integer("things.*.size", 0, 99).byDefault(1);

  static Loader loader() {
    return new Loader(List.of(Config.PRESET, STEPS, WAIT, GAIN, LABEL, ON, AT, TAGS, SIZE));
  }

  static Config load(String text) {
    return loader().add("f", text).finish();
  }

  @Test
  void thePresetSuppliesWhatIsNotSet() {
    assertThat(load("").get(WAIT)).isEqualTo(100);
    assertThat(load("preset = 'Android'").get(WAIT)).isEqualTo(200);
    assertThat(load("").find(GAIN)).isEmpty();
    assertThat(load("").isSet(WAIT)).isFalse();
  }

  @Test
  void laterFilesWinAndAreNamedAsTheOrigin() {
    Config config = loader().add("a", "t.wait_ms=1\nt.on=true").add("b", "\nt.wait_ms=2").finish();
    assertThat(config.get(WAIT)).isEqualTo(2);
    assertThat(config.origin(WAIT)).contains(new Origin("b", 2));
    assertThat(config.origin(ON)).contains(new Origin("a", 2));
  }

  @Test
  void listsMayMixWholeAndDecimalNumbers() {
    assertThat(load("[t]\nsteps = [0, 2.3e-3, 2.5, # dusk\r\n 0x10, 1_000,\n]").get(STEPS))
        .containsExactly(0.0, 0.0023, 2.5, 16.0, 1000.0);
  }

  @Test
  void dottedKeysHeadersAndInlineTablesMeanTheSame() {
    for (String text :
        List.of(
            "t.deep.gain = -0.5",
            "[ t . deep ]\n\"gain\"=-0.5",
            "[t]\ndeep = { gain = -5e-1 }",
            "t = {deep = {'gain' = -0.5}, on = true}")) {
      assertThat(load(text).get(GAIN)).as(text).isEqualTo(-0.5);
    }
  }

  @Test
  void timesNeedNeitherQuotesNorSeconds() {
    for (String time : List.of("07:30:00", "07:30", "'7:30'", "07:30:00.000")) {
      assertThat(load("t.at = " + time).get(AT)).as(time).isEqualTo(LocalTime.of(7, 30));
    }
  }

  @Test
  void escapesKeepTheirMeaning() {
    assertThat(load("t.label = \"a\\\\n\\\\\"").get(LABEL)).isEqualTo("a\\n\\");
    assertThat(load("t.label = \"\\\"\\t\\u00e9\\U0001F600#\"").get(LABEL)).isEqualTo("\"\té😀#");
    assertThat(load("t.tags = ['c:\\new \"x\"', \"\", '''\nit's'''']").get(TAGS))
        .containsExactly("c:\\new \"x\"", "", "it's'");
    assertThat(load("t.label = \"\"\"a\\\n   b\nc\"\"\"").get(LABEL)).isEqualTo("ab\nc");
  }

  @Test
  void familiesAreFoundUnderTheirNamesWithoutQuotes() {
    Config config = load("[things.\"org.mpv\"]\nsize = 3\n[things.'*']\nsize = 4");
    assertThat(config.names(SIZE)).containsExactly("org.mpv", "*");
    assertThat(config.get(SIZE.of("org.mpv"))).isEqualTo(3);
    assertThat(config.get(SIZE.of("other"))).isEqualTo(1);
  }

  @Test
  void aRefusalAcrossKeysPointsAtOneThatWasSet() {
    assertThat(load("\nt.on = true").refuse(GAIN, "is needed", ON))
        .hasMessage("f:2: t.deep.gain (not set) is needed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          wait_ms =              | t.wait_ms: there is no value after the =
          wait_ms = # soon       | (it must be a whole number of milliseconds from 0 to 9000)
          wait_ms: 5             | expected = and a value
          wait_ms = 2.5          | t.wait_ms must be a whole number of milliseconds from 0 to 9000, not 2.5
          wait_ms = "5"          | not "5"
          wait_ms = 2,5          | decimals take a point
          wait_ms = 5s           | without a unit
          wait_ms = 99999999999999999999999 | must be a whole number
          steps = [1 2]          | needs a comma
          steps = [1,,2]         | a value is missing
          steps = [1,000]        | no thousands separators
          steps = [1, 2          | no closing ]
          steps = [1, 5, 5]      | not 5 after 5 (item 3)
          steps = [1, "2"]       | mixes different kinds
          steps = [nan]          | cannot read "nan"
          steps = [1e999]        | cannot read "1e999"
          steps = [.5]           | a digit on each side
          steps = [[[[[[[[[[[[[[[[[[1 | deeper than the limit of 16
          on = True              | write true in lower case
          on = {}                | must be true or false, not a table
          label = abc            | put it in quotes
          label = “abc”          | straight quotes
          label = "abc           | no closing "
          label = "c:\\dir"      | must be doubled
          at = 25:00             | a time of day
          wait = 5               | unknown key t.wait; did you mean t.wait_ms?
          gain = 1               | did you mean t.deep.gain? It goes under [t.deep].
          preset = "android"     | did you mean preset? It goes above the first table.
          x = 1                  | unknown key t.x; nitsd config default lists every key
          [things.mp*]           | unexpected "*]" in the name; an unusual name needs straight quotes
          [things.my app]        | an unusual name needs straight quotes
          things.mp*.gain = 1    | an unusual name needs straight quotes
          [things # [sic]        | the table's name has no closing ]
          deep = 1               | it is a table, with keys such as t.deep.gain
          [t.depe]               | did you mean [t.deep]?
          [tall]                 | the tables are t, things
          [things.org.mpv]       | did you mean [things."org.mpv"]?
          [t]                    | the table t is already on line 1
          [[t]]                  | single brackets
          ; note                 | a comment starts with #
          """)
  void mistakesAreNamedWithTheirLine(String line, String expected) {
    assertThatThrownBy(() -> load("[t]\n" + line + "\n"))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("f:2: ")
        .hasMessageContaining(expected);
  }
}
