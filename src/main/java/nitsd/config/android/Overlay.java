package nitsd.config.android;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import nitsd.config.CurveKeys;
import nitsd.config.FilterKeys;
import nitsd.config.HysteresisKeys;
import nitsd.config.Key;
import nitsd.config.LearningKeys;
import nitsd.config.LedKeys;
import nitsd.config.PolicyKeys;
import nitsd.text.Numbers;

/** What a device's {@code config.xml} says of brightness. */
final class Overlay {
  private static final String LEVELS = "config_autoBrightnessLevels";
  private static final String NITS = "config_autoBrightnessDisplayValuesNits";
  private static final String BACKLIGHT = "config_autoBrightnessLcdBacklightValues";
  private static final String PANEL_LEVELS = "config_screenBrightnessBacklight";
  private static final String PANEL_NITS = "config_screenBrightnessNits";
  private static final String MAXIMUM = "config_screenBrightnessSettingMaximum";
  private static final String MINIMUM = "config_screenBrightnessSettingMinimum";
  private static final String DARK = "config_screenBrightnessDark";
  private static final double BYTE = 255;
  private static final Pattern ON_TOPIC =
      Pattern.compile(
          "(?i)bright|backlight|light_?sensor|ambient(light|thresh|dark)|hysteresis|lux|nits|nightDisplay|whiteBalance");

  private final Resources resources;
  private final ConfigDraft draft;
  private final Tables tables;

  /** The whole number that means full brightness. Some vendors raise it from 255. */
  private final double full;

  Overlay(Resources resources, ConfigDraft draft, Tables tables) {
    this.resources = resources;
    this.draft = draft;
    this.tables = tables;
    full = Math.max(BYTE, resources.number(MAXIMUM).orElse(BYTE));
  }

  /**
   * @param panelElsewhere whether a display configuration gives the panel's table
   */
  void read(boolean panelElsewhere) {
    panel();
    curve(panelElsewhere || draft.has(CurveKeys.PANEL_NITS));
    timing();
    levels();
    thresholds();
    lights("config_autoBrightnessKeyboardBacklightValues", LedKeys.KEYBOARD);
    lights("config_autoBrightnessButtonBacklightValues", LedKeys.BUTTONS);
  }

  /** Comes last, so that a minimum which the final curve fails is what gets left out. */
  void finish() {
    List<Double> lux = resources.numbers("config_minimumBrightnessCurveLux");
    List<Double> nits = resources.numbers("config_minimumBrightnessCurveNits");
    if (!lux.isEmpty() || !nits.isEmpty()) {
      draft.set(
          "config_minimumBrightnessCurveNits",
          Map.of(CurveKeys.MINIMUM_LUX, lux, CurveKeys.MINIMUM_NITS, nits));
    }
    List<String> unused = resources.unusedNames();
    List<String> related = unused.stream().filter(name -> ON_TOPIC.matcher(name).find()).toList();
    draft.leaveOutAll(related);
    int others = unused.size() - related.size();
    if (others > 0) {
      draft.note(
          "Left out "
              + others
              + (others == 1 ? " value that is" : " values that are")
              + " not about brightness.");
    }
  }

  private void panel() {
    List<Double> levels = resources.numbers(PANEL_LEVELS);
    List<Double> nits = resources.numbers(PANEL_NITS);
    if (levels.size() != nits.size()) {
      draft.leaveOut(
          PANEL_NITS,
          "it has " + nits.size() + " values for the " + levels.size() + " of " + PANEL_LEVELS);
    } else if (!levels.isEmpty()) {
      double top = Collections.max(levels);
      tables.panel(PANEL_NITS, divided(levels, top <= BYTE ? BYTE : Math.max(top, full)), nits);
    }
  }

  /** As on Android, nits win only where there is a panel table to turn them into brightness. */
  private void curve(boolean hasPanel) {
    List<Double> levels = resources.numbers(LEVELS);
    List<Double> nits = resources.numbers(NITS);
    List<Double> backlight = resources.numbers(BACKLIGHT);
    Optional<List<Double>> nitsLux = luxFor(NITS, nits, levels);
    Optional<List<Double>> backlightLux = luxFor(BACKLIGHT, backlight, levels);
    if (nitsLux.isPresent() && (hasPanel || backlightLux.isEmpty())) {
      tables.curve(NITS, nitsLux.get(), CurveKeys.NITS, nits);
    }
    if (backlightLux.isPresent() && draft.has(CurveKeys.NITS)) {
      draft.leaveOut(BACKLIGHT, "the curve in nits takes its place");
    } else if (backlightLux.isPresent()) {
      tables.curve(BACKLIGHT, backlightLux.get(), CurveKeys.BRIGHTNESS, fractions(backlight));
      if (nitsLux.isPresent() && !hasPanel) {
        draft.leaveOut(NITS, "with no panel table, Android uses " + BACKLIGHT);
      }
    }
    if (!levels.isEmpty() && nits.isEmpty() && backlight.isEmpty()) {
      draft.leaveOut(LEVELS, "the files give no brightness or nits for them");
    }
  }

  /** The levels leave out the first point, at 0 lux, though a few devices write it. */
  private Optional<List<Double>> luxFor(String source, List<Double> values, List<Double> levels) {
    if (values.isEmpty()) {
      return Optional.empty();
    }
    List<Double> lux = new ArrayList<>(levels);
    if (values.size() != levels.size() || levels.get(0) != 0) {
      lux.add(0, 0.0);
    }
    if (lux.size() != values.size()) {
      draft.leaveOut(
          source, "its length is " + values.size() + ", and " + LEVELS + " needs " + lux.size());
      return Optional.empty();
    }
    return Optional.of(lux);
  }

  private void timing() {
    number("config_autoBrightnessBrighteningLightDebounce", FilterKeys.BRIGHTEN_AFTER_MS);
    number("config_autoBrightnessDarkeningLightDebounce", FilterKeys.DARKEN_AFTER_MS);
    number("config_autoBrightnessLightSensorRate", FilterKeys.SAMPLE_MS);
    number("config_autoBrightnessInitialLightSensorRate", FilterKeys.INITIAL_SAMPLE_MS);
    number("config_lightSensorWarmupTime", FilterKeys.WARM_UP_MS);

    number("config_autoBrightnessShortTermModelTimeout", LearningKeys.SHORT_TERM_TIMEOUT_MS);
    flag("config_autoBrightnessResetAmbientLuxAfterWarmUp", FilterKeys.RESET_AFTER_WARM_UP);
    level("config_brightness_ramp_rate_slow", PolicyKeys.SLOW_RAMP);
    level("config_brightness_ramp_rate_fast", PolicyKeys.FAST_RAMP);
  }

  private void levels() {
    level(MAXIMUM, CurveKeys.MAX_BRIGHTNESS);
    floor();
    level("config_screenBrightnessDim", PolicyKeys.DIM_TO);
    level("config_screenBrightnessDoze", PolicyKeys.DOZE_BRIGHTNESS);
    number("config_screenBrightnessMinimumDimAmountFloat", PolicyKeys.DIM_BY);
    number("config_autoBrightnessAdjustmentMaxGamma", CurveKeys.MAX_GAMMA);
    number("config_screenAutoBrightnessDozeScaleFactor", PolicyKeys.DOZE_FACTOR);
    flag("config_allowAutoBrightnessWhileDozing", PolicyKeys.DOZE_FOLLOWS);
  }

  /** The automatic brightness may go below the slider's end, as far as the dark level. */
  private void floor() {
    Optional<Double> slider = level(MINIMUM);
    Optional<Double> dark = level(DARK);
    if (dark.isPresent() && dark.get() < slider.orElse(Double.POSITIVE_INFINITY)) {
      draft.set(DARK, CurveKeys.MIN_BRIGHTNESS, dark.get());
    } else {
      slider.ifPresent(value -> draft.set(MINIMUM, CurveKeys.MIN_BRIGHTNESS, value));
    }
  }

  private void thresholds() {
    HysteresisKeys lux = FilterKeys.LUX_HYSTERESIS;
    // Android 7 and 8 had the first names.
    thresholds(
        lux,
        resources.numbers("config_dynamicHysteresisLuxLevels"),
        "config_dynamicHysteresisBrightLevels",
        "config_dynamicHysteresisDarkLevels");
    thresholds(
        lux,
        resources.numbers("config_ambientThresholdLevels"),
        "config_ambientBrighteningThresholds",
        "config_ambientDarkeningThresholds");
    thresholds(
        FilterKeys.BRIGHTNESS_HYSTERESIS,
        fractions(resources.numbers("config_screenThresholdLevels")),
        "config_screenBrighteningThresholds",
        "config_screenDarkeningThresholds");
  }

  private void thresholds(
      HysteresisKeys keys, List<Double> levels, String brighten, String darken) {
    tables.hysteresis(
        brighten + " and " + darken, keys, bands(brighten, levels), bands(darken, levels));
  }

  /** Thresholds are in thousandths, one for each level and one for below the first. */
  private NavigableMap<Double, Double> bands(String name, List<Double> levels) {
    List<Double> thousandths = resources.numbers(name);
    NavigableMap<Double, Double> bands = new TreeMap<>();
    if (thousandths.size() == levels.size() + 1) {
      for (int i = 0; i < thousandths.size(); i++) {
        bands.put(i == 0 ? 0 : ConfigDraft.round(levels.get(i - 1)), thousandths.get(i) / 1000);
      }
    } else if (!thousandths.isEmpty()) {
      draft.leaveOut(
          name,
          "it has " + thousandths.size() + " values where its levels need " + (levels.size() + 1));
    }
    return bands;
  }

  private void lights(String name, LedKeys.Table keys) {
    List<Double> values = resources.numbers(name);
    if (values.stream().anyMatch(value -> value > 0)) {
      luxFor(name, values, resources.numbers(LEVELS))
          .ifPresent(
              lux ->
                  draft.set(
                      name,
                      Map.of(
                          keys.lux(),
                          lux.subList(1, lux.size()),
                          keys.brightness(),
                          fractions(values))));
    }
  }

  private void number(String name, Key<?> key) {
    resources.number(name).ifPresent(value -> draft.set(name, key, value));
  }

  private void flag(String name, Key<Boolean> key) {
    resources.flag(name).ifPresent(value -> draft.set(name, key, value));
  }

  private void level(String name, Key<Double> key) {
    level(name).ifPresent(value -> draft.set(name, key, value));
  }

  /** A whole backlight level, unless its newer twin gives it as a fraction. */
  private Optional<Double> level(String name) {
    Optional<Double> whole = resources.number(name).map(value -> value / full);
    return resources.number(name + "Float").or(() -> whole);
  }

  /** Backlight levels as fractions of the scale that they seem to be on. */
  private List<Double> fractions(List<Double> levels) {
    double top = levels.isEmpty() ? 0 : Collections.max(levels);
    if (top <= 1 && levels.stream().anyMatch(level -> level != Math.rint(level))) {
      return levels;
    }
    double scale = top <= BYTE ? BYTE : full;
    if (top > scale) {
      scale = Math.max(top, Math.pow(2, Math.ceil(Math.log(top - 0.5) / Math.log(2))) - 1);
      draft.note(
          "Levels go past 255, so " + Numbers.brief(scale) + " was taken for full brightness.");
    }
    return divided(levels, scale);
  }

  private static List<Double> divided(List<Double> values, double by) {
    return values.stream().map(value -> value / by).toList();
  }
}
