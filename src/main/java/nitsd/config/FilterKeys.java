package nitsd.config;

import java.util.ArrayList;
import java.util.List;
import nitsd.light.FilterSettings;
import nitsd.policy.AutoBrightnessSettings;

/** The keys of the light filter and its hysteresis. */
public final class FilterKeys {
  private static final int MAX_PERIOD_MS = 60_000;
  private static final int MAX_WAIT_MS = 600_000;
  private static final AutoBrightnessSettings LAPTOP_ALL = AutoBrightnessSettings.laptop();
  private static final AutoBrightnessSettings ANDROID_ALL = AutoBrightnessSettings.android();
  private static final FilterSettings LAPTOP = LAPTOP_ALL.filter();
  private static final FilterSettings ANDROID = ANDROID_ALL.filter();

  public static final Key<Long> SAMPLE_MS =
      Key.millis("filter.sample_ms", 10, MAX_PERIOD_MS)
          .byDefault((long) LAPTOP.sampleMs())
          .doc("How often the sensor is read while the light moves.");
  public static final Key<Long> STEADY_SAMPLE_MS =
      millis("steady_sample_ms", MAX_PERIOD_MS, LAPTOP.steadySampleMs(), ANDROID.steadySampleMs())
          .doc("How often it is read in steady light. With 0, sample_ms always applies.");
  public static final Key<Long> INITIAL_SAMPLE_MS =
      millis(
              "initial_sample_ms",
              MAX_PERIOD_MS,
              LAPTOP.initialSampleMs(),
              ANDROID.initialSampleMs())
          .doc("How often it is read until its first sample. With 0, sample_ms applies.");
  public static final Key<Long> WARM_UP_MS =
      millis("warm_up_ms", MAX_WAIT_MS, LAPTOP.warmUpMs(), ANDROID.warmUpMs())
          .doc("The wait for the first lux after the screen comes on.");
  static final Key<Boolean> REST_WHEN_OVERRIDDEN =
      Key.flag("filter.rest_when_overridden")
          .byDefault(false)
          .android(true)
          .doc(
              "Whether the sensor also rests during a hold, and in every doze. A doze that"
                  + " follows the light then keeps the last automatic brightness.");
  public static final Key<Boolean> RESET_AFTER_WARM_UP =
      Key.flag("filter.reset_after_warm_up")
          .byDefault(LAPTOP.resetAfterWarmUp())
          .doc(
              "Whether the light is measured afresh when the screen comes on. If not, the lux from"
                  + " before is kept, and changes after the usual wait.");
  public static final Key<Long> BRIGHTEN_AFTER_MS =
      millis("brighten_after_ms", MAX_WAIT_MS, LAPTOP.brightenAfterMs(), ANDROID.brightenAfterMs())
          .doc("How long a large rise of the light must last. No rise is followed sooner.");
  public static final Key<Long> DARKEN_AFTER_MS =
      millis("darken_after_ms", MAX_WAIT_MS, LAPTOP.darkenAfterMs(), ANDROID.darkenAfterMs())
          .doc("How long a large fall of the light must last. No fall is followed sooner.");
  public static final Key<Double> LARGE_RATIO =
      Key.number("filter.large_ratio", 1, 1000)
          .byDefault(LAPTOP.largeRatio())
          .android(ANDROID.largeRatio())
          .doc("A change of light by more than this factor is large. With 1, every change is.");
  public static final Key<Double> SMALL_RATIO =
      Key.number("filter.small_ratio", 1, 1000)
          .byDefault(LAPTOP.smallRatio())
          .android(ANDROID.smallRatio())
          .doc("A change by more than this factor is small. Anything less is a drift.");
  public static final Key<Long> SMALL_AFTER_MS =
      millis("small_after_ms", MAX_WAIT_MS, LAPTOP.smallAfterMs(), ANDROID.smallAfterMs())
          .doc(
              "How long a small change must last in calm light. It may be followed sooner as"
                  + " a drift, and with 0 it always is one.");
  public static final Key<Long> RESTLESS_AFTER_MS =
      millis("restless_after_ms", MAX_WAIT_MS, LAPTOP.restlessAfterMs(), ANDROID.restlessAfterMs())
          .doc(
              "How long a change must last in light that keeps going to and fro, unless it is"
                  + " very large. With 0, the usual waits apply.");
  public static final Key<Long> REPEAT_AFTER_MS =
      millis("repeat_after_ms", MAX_WAIT_MS, LAPTOP.repeatAfterMs(), ANDROID.repeatAfterMs())
          .doc(
              "How long a change must last if it repeats one that was undone in the last"
                  + " minute. With 0, the usual waits apply.");
  public static final Key<Long> DRIFT_AFTER_MS =
      millis("drift_after_ms", MAX_WAIT_MS, LAPTOP.driftAfterMs(), ANDROID.driftAfterMs())
          .doc(
              "How long a drift must last, except in the 30 s after a step. With 0, drifts are"
                  + " ignored.");
  public static final Key<Boolean> MEDIAN =
      Key.flag("filter.median")
          .byDefault(LAPTOP.median())
          .android(ANDROID.median())
          .doc(
              "Whether new light is measured by its median, which no wild sample can move. If"
                  + " not, Android's weighted means apply, and a wait of over 10 s never ends.");
  public static final Key<Double> GLOW_LUX =
      Key.number("filter.glow_lux", 0, 10_000)
          .byDefault(LAPTOP.glowLux())
          .android(ANDROID.glowLux())
          .doc(
              "The most that the screen at full brightness adds to a reading. Raise it if, in the"
                  + " dark, a brighter screen makes itself brighter still.");
  private static final Key<Long> DROPOUT_MS =
      millis("dropout_ms", MAX_WAIT_MS, LAPTOP.dropoutMs(), ANDROID.dropoutMs())
          .doc(
              "The longest false darkness that is ignored, once the sensor has fallen to about 0"
                  + " and come back three times. With 0, every reading is believed.");
  public static final HysteresisKeys LUX_HYSTERESIS =
      HysteresisKeys.of("lux", 1e6, LAPTOP.hysteresis(), ANDROID.hysteresis());
  public static final HysteresisKeys BRIGHTNESS_HYSTERESIS =
      HysteresisKeys.of(
          "brightness", 1, LAPTOP_ALL.brightnessHysteresis(), ANDROID_ALL.brightnessHysteresis());
  private static final Key<Double> LEAST_CHANGE =
      Key.number("hysteresis.brightness.least_change", 0, 1)
          .byDefault(LAPTOP_ALL.leastChange())
          .android(ANDROID_ALL.leastChange())
          .doc("A change of brightness this small is dropped, even if the user asked for it.");

  static final List<Key<?>> KEYS = keys();

  private FilterKeys() {}

  private static Key<Long> millis(String name, long max, long laptop, long android) {
    return Key.millis("filter." + name, 0, max).byDefault(laptop).android(android);
  }

  private static List<Key<?>> keys() {
    List<Key<?>> keys =
        new ArrayList<>(
            List.of(
                SAMPLE_MS,
                STEADY_SAMPLE_MS,
                INITIAL_SAMPLE_MS,
                WARM_UP_MS,
                RESET_AFTER_WARM_UP,
                REST_WHEN_OVERRIDDEN,
                BRIGHTEN_AFTER_MS,
                DARKEN_AFTER_MS,
                LARGE_RATIO,
                SMALL_RATIO,
                SMALL_AFTER_MS,
                RESTLESS_AFTER_MS,
                REPEAT_AFTER_MS,
                DRIFT_AFTER_MS,
                MEDIAN,
                GLOW_LUX,
                DROPOUT_MS));
    keys.addAll(LUX_HYSTERESIS.all());
    keys.addAll(BRIGHTNESS_HYSTERESIS.all());
    keys.add(LEAST_CHANGE);
    return List.copyOf(keys);
  }

  public static FilterSettings settings(Config config) {
    return new FilterSettings(
        config.get(SAMPLE_MS).intValue(),
        config.get(INITIAL_SAMPLE_MS).intValue(),
        config.get(STEADY_SAMPLE_MS).intValue(),
        config.get(WARM_UP_MS).intValue(),
        config.get(RESET_AFTER_WARM_UP),
        config.get(BRIGHTEN_AFTER_MS).intValue(),
        config.get(DARKEN_AFTER_MS).intValue(),
        LUX_HYSTERESIS.settings(config),
        config.get(LARGE_RATIO),
        config.get(SMALL_RATIO),
        config.get(SMALL_AFTER_MS).intValue(),
        config.get(RESTLESS_AFTER_MS).intValue(),
        config.get(REPEAT_AFTER_MS).intValue(),
        config.get(DRIFT_AFTER_MS).intValue(),
        config.get(MEDIAN),
        config.get(GLOW_LUX),
        config.get(DROPOUT_MS).intValue());
  }

  /** The filter's settings together with the curve's and the learner's. */
  public static AutoBrightnessSettings automatic(Config config) {
    return new AutoBrightnessSettings(
        CurveKeys.settings(config),
        settings(config),
        BRIGHTNESS_HYSTERESIS.settings(config),
        config.get(LEAST_CHANGE),
        LearningKeys.settings(config));
  }

  /** Refuses values that do not fit together. */
  static void check(Config config) {
    LUX_HYSTERESIS.settings(config);
    BRIGHTNESS_HYSTERESIS.settings(config);
  }
}
