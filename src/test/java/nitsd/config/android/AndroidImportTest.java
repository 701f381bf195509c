package nitsd.config.android;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nitsd.config.Config;
import nitsd.config.CurveKeys;
import nitsd.config.FilterKeys;
import nitsd.config.LedKeys;
import nitsd.config.NightKeys;
import nitsd.config.PolicyKeys;
import nitsd.config.Preset;
import nitsd.night.NightConfiguration;
import nitsd.night.Schedule;
import nitsd.text.BadInput;
import nitsd.text.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AndroidImportTest {
  private static final String LEVELS = "config_autoBrightnessLevels";
  private static final String BACKLIGHT = "config_autoBrightnessLcdBacklightValues";

  private final String overlay = Files.readString(Path.of("src/test/resources/import/overlay.xml"));
  private final String display = Files.readString(Path.of("src/test/resources/import/display.xml"));
  private String notes = "";

  AndroidImportTest() throws IOException {}

  private Config imported(String... files) {
    AndroidImport device = new AndroidImport();
    for (String file : files) {
      device.add("f", file.getBytes(UTF_8));
    }
    AndroidImport.Result result = device.finish();
    notes = String.join("\n", result.notes());
    return Config.parse(result.toml());
  }

  private static String resources(String... entries) {
    return "<resources>" + String.join("\n", entries) + "</resources>";
  }

  private static String array(String name, int... items) {
    return IntStream.of(items)
        .mapToObj(item -> "<item>" + item + "</item>")
        .collect(Collectors.joining("", "<array name='" + name + "'>", "</array>"));
  }

  @Test
  void anOverlayGivesItsCurvePanelAndTiming() {
    Config config = imported(overlay);
    assertThat(config.preset()).isEqualTo(Preset.ANDROID);
    assertThat(config.array(CurveKeys.LUX)).containsExactly(0, 10, 100, 1000);
    assertThat(config.array(CurveKeys.NITS)).containsExactly(5.5, 40, 120, 450);
    assertThat(config.array(CurveKeys.PANEL_BRIGHTNESS)).containsExactly(0, 0.2, 1);
    assertThat(config.array(CurveKeys.PANEL_NITS)).containsExactly(0, 90, 450);
    assertThat(config.get(CurveKeys.MAX_GAMMA)).isEqualTo(2.5);
    assertThat(config.get(FilterKeys.BRIGHTEN_AFTER_MS)).isEqualTo(1500);
    assertThat(config.get(FilterKeys.DARKEN_AFTER_MS)).isEqualTo(3000);
    assertThat(config.get(PolicyKeys.SLOW_RAMP)).isEqualTo(0.2);
    assertThat(config.array(LedKeys.KEYBOARD.brightness())).containsExactly(1, 0.2, 0, 0);
  }

  @Test
  void aFloatWinsOverItsWholeTwinUnlessItIsNegative() {
    Config config = imported(overlay);
    assertThat(config.get(CurveKeys.MIN_BRIGHTNESS)).isEqualTo(0.01);
    assertThat(config.get(PolicyKeys.DIM_TO)).isEqualTo(0.2);
    assertThat(config.isSet(FilterKeys.INITIAL_SAMPLE_MS)).isFalse();
  }

  @Test
  void thresholdsGoFromThousandthsToFractions() {
    Config config = imported(overlay);
    assertThat(config.array(FilterKeys.LUX_HYSTERESIS.brighten())).containsExactly(2, 0.3);
    assertThat(config.array(FilterKeys.LUX_HYSTERESIS.darken())).containsExactly(1, 0.25);
    assertThat(config.array(FilterKeys.BRIGHTNESS_HYSTERESIS.levels())).containsExactly(0.2);
  }

  @Test
  void itSaysWhatItLeftOut() {
    imported(overlay, display);
    assertThat(notes)
        .contains(
            "config_screenBrightnessSettingDefault",
            BACKLIGHT + ": the curve in nits takes its place",
            "1 point of config_screenBrightnessNits",
            "1 value that is not about brightness",
            "highBrightnessMode",
            "darkeningLightDebounceIdleMillis",
            "\"doze, normal\"",
            "screenBrightnessRampFastDecrease");
  }

  @Test
  void onlyACurveInNitsIsSaidToCarryOverToAnotherScreen() {
    imported(overlay);
    assertThat(notes).contains("Remove its brightness and nits");
    imported(overlay, display);
    assertThat(notes).contains("not the same nits").doesNotContain("Remove its");
  }

  @Test
  void theDisplayConfigurationWinsInEitherOrder() {
    for (Config config : List.of(imported(overlay, display), imported(display, overlay))) {
      assertThat(CurveKeys.settings(config).brightnessAt(5000)).isEqualTo(0.7);
      assertThat(config.array(CurveKeys.PANEL_NITS)).containsExactly(2, 800);
      assertThat(config.get(FilterKeys.DARKEN_AFTER_MS)).isEqualTo(2500);
      assertThat(config.get(FilterKeys.BRIGHTEN_AFTER_MS)).isEqualTo(1500);
      assertThat(config.get(PolicyKeys.FAST_RAMP)).isEqualTo(0.6);
    }
  }

  @Test
  void thresholdsWithLevelsOfTheirOwnAreMerged() {
    Config config = imported(display);
    assertThat(config.array(FilterKeys.LUX_HYSTERESIS.levels())).containsExactly(20, 100);
    assertThat(config.array(FilterKeys.LUX_HYSTERESIS.brighten())).containsExactly(0.8, 0.8, 0.3);
    assertThat(config.array(FilterKeys.LUX_HYSTERESIS.darken())).containsExactly(0, 0.4, 0.4);
    assertThat(config.get(FilterKeys.LUX_HYSTERESIS.minBrighten())).isEqualTo(4);
  }

  @Test
  void aDirectionThatTheDisplayLeavesOutComesFromTheOverlay() {
    Config config = imported(overlay, display.replace("darkeningThresholds", "other"));
    assertThat(config.array(FilterKeys.LUX_HYSTERESIS.levels())).containsExactly(50, 100);
    assertThat(config.array(FilterKeys.LUX_HYSTERESIS.darken())).containsExactly(1, 0.25, 0.25);
  }

  @Test
  void withoutAPanelTableTheBacklightValuesAreTheCurve() {
    Config config = imported(overlay.replace("config_screenBrightnessBacklight", "other"));
    assertThat(config.array(CurveKeys.BRIGHTNESS)).endsWith(0.2, 0.4, 1);
    assertThat(config.isSet(CurveKeys.NITS)).isFalse();
  }

  @Test
  void levelsPast255AreOnTheVendorsScale() {
    String curve = array(LEVELS, 100) + array(BACKLIGHT, 341, 1023);
    assertThat(imported(resources(curve)).array(CurveKeys.BRIGHTNESS))
        .containsExactly(0.3333333, 1);
    String maximum = "<integer name='config_screenBrightnessSettingMaximum'>2046</integer>";
    assertThat(imported(resources(curve, maximum)).array(CurveKeys.BRIGHTNESS)).endsWith(0.5);
  }

  @Test
  void aCurveThatRepeatsOrFallsIsMendedAndSaysSo() {
    Config config =
        imported(
            resources(
                array(LEVELS, 0, 10, 20, Integer.MAX_VALUE),
                array(BACKLIGHT, 0, 51, 102, 90, 255)));
    assertThat(config.array(CurveKeys.LUX)).containsExactly(0, 10, 20);
    assertThat(config.array(CurveKeys.BRIGHTNESS)).containsExactly(0.2, 0.4, 0.4);
    assertThat(notes).contains("Left out 2 points", "was raised");
  }

  @Test
  void aTableOfEveryLevelIsThinnedAndKeepsItsEnds() {
    int[] levels = IntStream.range(0, 8192).toArray();
    Config config =
        imported(
            resources(
                array("config_screenBrightnessBacklight", levels),
                array("config_screenBrightnessNits", levels)));
    assertThat(config.array(CurveKeys.PANEL_NITS))
        .startsWith(0, 1, 2)
        .endsWith(8191)
        .hasSizeLessThan(513);
  }

  @Test
  void whatWeWouldRefuseIsLeftOutWithItsReason() {
    Config config = imported(overlay.replace(">1500</integer>", ">99999999</integer>"));
    assertThat(config.isSet(FilterKeys.BRIGHTEN_AFTER_MS)).isFalse();
    assertThat(notes).contains("BrighteningLightDebounce: filter.brighten_after_ms must be");
  }

  @Test
  void referencesThatLeadNowhereOrInCirclesAreLeftOut() {
    imported(
        overlay.replace(
            ">450</item>\n  <integer-array name=\"" + BACKLIGHT,
            ">@dimen/peak</item>\n  <integer-array name=\"" + BACKLIGHT));
    assertThat(notes).contains("it refers to \"@dimen/peak\"");
  }

  @Test
  void aFileResavedInAnotherEncodingReadsTheSame() {
    AndroidImport device = new AndroidImport();
    device.add("f", ("\n" + display).getBytes(UTF_16));
    assertThat(device.finish().toml()).contains("nits = [2, 800]");
  }

  @Test
  void noEntityIsResolved(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "1234");
    String body = resources("<integer name='config_lightSensorWarmupTime'>&e;</integer>");
    for (String doctype :
        List.of(
            "[<!ENTITY e SYSTEM '" + secret.toUri() + "'>]", "SYSTEM '" + secret.toUri() + "'")) {
      assertThatThrownBy(() -> imported("<!DOCTYPE resources " + doctype + ">" + body))
          .hasMessage(
              "f:1: a DOCTYPE is refused, since its entities could read other files; remove it");
    }
  }

  @Test
  void otherFilesAreRefusedWithTheCause() {
    assertThatThrownBy(() -> imported("<manifest/>"))
        .hasMessageStartingWith("f:1: the top element is");
    assertThatThrownBy(() -> imported("<resources>\n<a>"))
        .hasMessageStartingWith("f:2: this is not well-formed");
    assertThatThrownBy(() -> imported("<a>".repeat(100_000))).hasMessageContaining("limit of 32");
    assertThatThrownBy(() -> imported(resources(array(LEVELS, 1, 2), array(BACKLIGHT, 1))))
        .hasMessageContainingAll("found no brightness settings", "its length is 1");
    assertThatThrownBy(() -> imported(overlay.replace("5.5", "5,5")))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("f:12: config_autoBrightnessDisplayValuesNits must be a number");
  }

  @Test
  void anyDamageGivesAConfigurationThatLoadsOrAClearRefusal() {
    Mutations.fuzz(
        7,
        List.of(overlay, display),
        "f(:\\d+)?",
        bytes -> {
          AndroidImport device = new AndroidImport();
          device.add("f", bytes);
          String toml = device.finish().toml();
          assertThat(Config.parse(toml).preset()).isEqualTo(Preset.ANDROID);
        });
  }

  private static String integer(String name, int value) {
    return "<integer name='" + name + "'>" + value + "</integer>";
  }

  @Test
  void anOverlayGivesItsNightLight() {
    String temperature = "config_nightDisplayColorTemperature";
    String items = "0 0 1 -1.5e-8 0.0002 0.3 -0.00000002 0.0003 -0.2".replace(" ", "</item><item>");
    NightConfiguration night =
        NightKeys.settings(
            imported(
                resources(
                    integer(temperature + "Min", 4500),
                    integer(temperature + "Max", 6000),
                    integer(temperature + "Default", 5000),
                    integer("config_defaultNightDisplayAutoMode", 2),
                    integer("config_defaultNightDisplayCustomStartTime", 21_600_000),
                    integer("config_defaultNightDisplayCustomEndTime", 27_000_000),
                    array(temperature + "Coefficients", 0, 0, 1, 0, 0, 1, 0, 0, 1),
                    "<string-array name='"
                        + temperature
                        + "CoefficientsNative'><item>"
                        + items
                        + "</item></string-array>")));
    assertThat(night.tint().coefficients())
        .containsExactly(0.0, 0.0, 1.0, -1.5e-8, 2e-4, 0.3, -2e-8, 3e-4, -0.2);
    assertThat(List.of(night.minKelvin(), night.defaults().kelvin(), night.maxKelvin()))
        .containsExactly(4500, 5000, 6000);
    assertThat(night.defaults().schedule()).isEqualTo(new Schedule(Schedule.Kind.SUNSET, 360, 450));
    assertThat(notes).contains("CoefficientsNative takes its place");
  }

  @Test
  void theFloorIsTheLowerOfTheDarkLevelAndTheSlidersEnd() {
    String slider = integer("config_screenBrightnessSettingMinimum", 51);
    Config darker = imported(resources(slider, integer("config_screenBrightnessDark", 1)));
    assertThat(darker.get(CurveKeys.MIN_BRIGHTNESS)).isEqualTo(0.003921569);
    Config lighter = imported(resources(slider, integer("config_screenBrightnessDark", 60)));
    assertThat(lighter.get(CurveKeys.MIN_BRIGHTNESS)).isEqualTo(0.2);
  }
}
