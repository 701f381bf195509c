package nitsd.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nitsd.device.DeviceSettings;
import nitsd.device.backlight.BacklightSettings;
import nitsd.device.backlight.BacklightSettings.Tuning;
import nitsd.device.backlight.LevelScale;

/** The keys of the backlights and the lid. */
public final class BacklightKeys {
  private enum ScaleName {
    AUTO,
    LINEAR,
    PERCEPTUAL
  }

  public static final Key<String> DEVICE =
      Key.text("backlight.device")
          .byDefault(BacklightSettings.AUTOMATIC)
          .doc(
              "The backlight that lights the panel: a name from /sys/class/backlight, or a pattern"
                  + " such as \"amdgpu_bl*\". With \"auto\", nitsd chooses and logs why.");
  public static final Key<List<String>> FOLLOW =
      Key.texts("backlight.follow")
          .byDefault(List.of())
          .doc(
              "Names or patterns of further backlights that follow the panel, such as \"ddcci*\""
                  + " for monitors. Each spreads the panel's slider over its own range.");
  private static final Key<Boolean> TWIN =
      Key.flag("backlight.twin")
          .byDefault(true)
          .doc("Whether a second built-in panel is kept as bright as the first.");
  public static final Key<Double> FLOOR_PERCENT =
      Key.number("backlight.floor_percent", 0, 100)
          .byDefault(0.0)
          .doc(
              "The lowest that nitsd sets a backlight, on the slider. Raise it if the panel goes"
                  + " black at low levels. Only the proximity sensor sets level 0.");
  public static final Key<Double> CEILING_PERCENT =
      Key.number("backlight.ceiling_percent", 1, 100)
          .byDefault(100.0)
          .doc("The highest that nitsd sets a backlight, on the slider.");
  public static final Key<Object> SCALE =
      scaleKey("backlight.scale")
          .byDefault(ScaleName.AUTO)
          .doc(
              "Whether the raw levels are even steps of light, or already look even. A number is"
                  + " an exponent: the light is that power of the level. With \"auto\", nitsd goes"
                  + " by the driver.");

  static final Key<Boolean> LID =
      Key.flag("lid.enabled")
          .byDefault(true)
          .doc(
              "Whether a shut lid counts as the screen being off. Turn it off if the firmware calls"
                  + " an open lid shut.");

  static final Key<Double> OWN_FLOOR_PERCENT =
      Key.number("backlight.devices.*.floor_percent", 0, 100)
          .example(20.0)
          .doc("The floor of the backlights that this name or pattern matches.");
  static final Key<Double> OWN_CEILING_PERCENT =
      Key.number("backlight.devices.*.ceiling_percent", 1, 100).example(90.0).doc("Their ceiling.");
  static final Key<Integer> OWN_FLOOR_LEVEL =
      Key.integer("backlight.devices.*.floor_level", 1, Integer.MAX_VALUE)
          .example(100)
          .doc("Their floor as a raw level. Of two floors, the higher holds.");
  static final Key<Integer> OWN_CEILING_LEVEL =
      Key.integer("backlight.devices.*.ceiling_level", 1, Integer.MAX_VALUE)
          .example(65000)
          .doc("Their ceiling as a raw level. Of two ceilings, the lower holds.");
  static final Key<Object> OWN_SCALE =
      scaleKey("backlight.devices.*.scale").example(ScaleName.LINEAR).doc("Their scale.");
  static final Key<Boolean> OWN_SLOW =
      Key.flag("backlight.devices.*.slow")
          .example(true)
          .doc("Gives them few writes and no ramp. A ddcci device is always treated so.");

  static final List<Key<?>> KEYS =
      List.of(
          DEVICE,
          FOLLOW,
          TWIN,
          FLOOR_PERCENT,
          CEILING_PERCENT,
          SCALE,
          OWN_FLOOR_PERCENT,
          OWN_CEILING_PERCENT,
          OWN_FLOOR_LEVEL,
          OWN_CEILING_LEVEL,
          OWN_SCALE,
          OWN_SLOW,
          LID);

  private BacklightKeys() {}

  /** The settings of all the hardware. */
  public static DeviceSettings devices(Config config) {
    return new DeviceSettings(
        settings(config),
        SensorKeys.settings(config),
        config.find(SensorKeys.LID_SHUT_DEVICE).orElse(""),
        SensorKeys.proximity(config),
        LedKeys.settings(config),
        config.get(LID));
  }

  public static BacklightSettings settings(Config config) {
    Tuning general =
        new Tuning(
            "*",
            config.get(FLOOR_PERCENT),
            config.get(CEILING_PERCENT),
            1,
            OptionalInt.empty(),
            scale(config.get(SCALE)),
            false);
    if (general.floorPercent() > general.ceilingPercent()) {
      throw config.refuse(FLOOR_PERCENT, "must not be above ceiling_percent", CEILING_PERCENT);
    }
    if (config.get(DEVICE).isBlank()) {
      throw config.refuse(DEVICE, "must be \"auto\", or a backlight's name or a pattern");
    }
    List<Tuning> devices = new ArrayList<>();
    for (String pattern : config.names(OWN_SCALE)) {
      devices.add(tuning(config, pattern, general));
    }
    return new BacklightSettings(
        lastPart(config.get(DEVICE)),
        config.get(FOLLOW),
        config.get(TWIN),
        general,
        List.copyOf(devices));
  }

  /** A monitor's tuning. The general floor and scale describe the panel, and are left out. */
  public static Tuning monitorTuning(Config config, String name) {
    return settings(config.without(List.of(FLOOR_PERCENT, SCALE))).tuningFor(name);
  }

  private static Key<Object> scaleKey(String name) {
    return Key.choiceOrNumber(
        name, List.of(ScaleName.values()), LevelScale.MIN_EXPONENT, LevelScale.MAX_EXPONENT);
  }

  private static Optional<LevelScale> scale(Object value) {
    if (value instanceof Double exponent) {
      return Optional.of(new LevelScale.Power(exponent));
    }
    return switch ((ScaleName) value) {
      case AUTO -> Optional.empty();
      case LINEAR -> Optional.of(LevelScale.LINEAR);
      case PERCEPTUAL -> Optional.of(LevelScale.PERCEPTUAL);
    };
  }

  /** People paste a device's whole path as often as its name. */
  private static String lastPart(String device) {
    String name = device.endsWith("/") ? device.substring(0, device.length() - 1) : device;
    return name.substring(name.lastIndexOf('/') + 1);
  }

  private static Tuning tuning(Config config, String pattern, Tuning general) {
    Key<Double> floor = OWN_FLOOR_PERCENT.of(pattern);
    Key<Double> ceiling = OWN_CEILING_PERCENT.of(pattern);
    Key<Integer> floorLevel = OWN_FLOOR_LEVEL.of(pattern);
    Tuning tuning =
        new Tuning(
            pattern,
            config.find(floor).orElse(general.floorPercent()),
            config.find(ceiling).orElse(general.ceilingPercent()),
            config.find(floorLevel).orElse(general.floorLevel()),
            config
                .find(OWN_CEILING_LEVEL.of(pattern))
                .map(OptionalInt::of)
                .orElse(general.ceilingLevel()),
            config.find(OWN_SCALE.of(pattern)).map(BacklightKeys::scale).orElse(general.scale()),
            config.find(OWN_SLOW.of(pattern)).orElse(general.slow()));
    if (tuning.floorPercent() > tuning.ceilingPercent()) {
      throw config.refuse(floor, "must not be above ceiling_percent", ceiling);
    }
    if (tuning.floorLevel() > tuning.ceilingLevel().orElse(tuning.floorLevel())) {
      throw config.refuse(floorLevel, "must not be above ceiling_level");
    }
    return tuning;
  }

  /** Refuses values that do not fit together. */
  static void check(Config config) {
    settings(config);
  }
}
