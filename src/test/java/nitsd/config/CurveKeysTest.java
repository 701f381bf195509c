package nitsd.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import nitsd.curve.UserCurve;
import nitsd.policy.AutoBrightnessSettings;
import nitsd.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveKeysTest {
  private static final String DARK = "[curve]\nlux = [0, 5000]\nnits = [2, 40]\n";

  @Test
  void aPresetAloneGivesItsSettings() {
    assertThat(FilterKeys.automatic(Config.defaults())).isEqualTo(AutoBrightnessSettings.laptop());
    assertThat(FilterKeys.automatic(Config.parse("preset = \"android\"")))
        .isEqualTo(AutoBrightnessSettings.android());
  }

  @Test
  void nitsWinOverBrightnessOnlyWhereTheyAreSet() {
    String simple = "[curve]\nlux = [0, 1000]\nbrightness = [0.1, 0.9]\n";

    assertThat(CurveKeys.settings(Config.parse(simple)).brightnessAt(0)).isEqualTo(0.1);
    assertThat(CurveKeys.settings(Config.parse(simple + "nits = [2, 400]")).brightnessAt(0))
        .isZero();
  }

  @Test
  void aDarkCurveIsAllowedUnderAndroidOrWithNoMinimum() {
    assertThat(CurveKeys.settings(Config.parse("preset = \"android\"\n" + DARK)).nitsAt(0))
        .isEqualTo(2);
    assertThat(CurveKeys.settings(Config.parse(DARK + "minimum_lux = []")).nitsAt(0)).isEqualTo(2);
  }

  @Test
  void levelsAloneRepeatThePresetsFractionsInEachBand() {
    Config config = Config.parse("preset = \"android\"\n[hysteresis.lux]\nlevels = [10, 100]");

    assertThat(FilterKeys.settings(config).hysteresis().darkenThreshold(1000)).isEqualTo(800);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [curve];lux = [0, 5000];nits = [2, 40] | :3: curve.nits is too dark to read by: at 5000 lux it gives 40 nits
          [curve];lux = [0, 900, 2000];nits = [2, 3, 200] | at 900 lux it gives 3 nits
          [curve];lux = [0, 9000];brightness = [0, 0.3] | curve.brightness is too dark to read by: at 2000 lux
          [curve];lux = [0, 10] | :2: curve.nits (not set) needs 2 values
          [curve];lux = [5];nits = [200] | :2: curve.lux needs at least 2 values
          [curve];lux = [0, 10];nits = [300, 200] | falls from 300 to 200 at value 2
          [panel];nits = [2, 100, 400] | :2: panel.nits needs 2 values
          [panel];min_brightness = 0.6;max_brightness = 0.5 | :3: panel.max_brightness must be
          [panel];min_brightness = 0;max_brightness = 0 | must be above 0
          [hysteresis.lux];levels = [10];darken = [0.2] | :3: hysteresis.lux.darken needs one more
          """)
  void valuesThatDoNotFitAreRefusedWithTheirLine(String lines, String message) {
    assertThatThrownBy(() -> Config.parse(lines.replace(';', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aUsersCurveFileGivesItsPointsWhateverItsOwnMinimum() {
    UserCurve curve = CurveKeys.userCurve("mine.toml", DARK);
    assertThat(curve.physical()).isTrue();
    assertThat(curve.points().ys()).containsExactly(2, 40);
    assertThatThrownBy(() -> CurveKeys.userCurve("mine.toml", DARK.replace("40", "1")))
        .hasMessageStartingWith("mine.toml:3: curve.nits falls");
    assertThatThrownBy(() -> CurveKeys.userCurve("mine.toml", "preset = 'android'"))
        .hasMessageStartingWith("mine.toml: there is no curve");
  }
}
