package nitsd.config;

import java.util.ArrayList;
import java.util.List;
import nitsd.policy.Event;
import nitsd.policy.PolicySettings;

/** The keys of the decision table. */
public final class PolicyKeys {
  private static final long DAY_MS = 86_400_000;

  public static final Key<Double> SLOW_RAMP =
      Key.number("ramp.slow", 0.001, 1000)
          .byDefault(60.0 / 255)
          .doc(
              "How far the screen moves in a second when the light changes; 1 is the whole slider.");
  public static final Key<Double> FAST_RAMP =
      Key.number("ramp.fast", 0.001, 1000)
          .byDefault(180.0 / 255)
          .doc("The same for keys, commands and every other change.");
  public static final Key<Long> STAND =
      Key.millis("external.learn_after_ms", 0, DAY_MS)
          .byDefault(60_000L)
          .doc(
              "How long another program's level must stand to become a lesson, if nitsd"
                  + " cannot tell whether you are there.");
  public static final Key<Long> DEEP_CUT_STAND =
      Key.millis("external.learn_deep_cut_after_ms", 0, DAY_MS)
          .byDefault(1_800_000L)
          .doc(
              "The same for a write that halves the brightness or more, which is more likely an"
                  + " idle dimmer's than a slider's.");
  public static final Key<Double> DIM_BY =
      Key.number("dim.least_reduction", 0, 1)
          .byDefault(0.04)
          .doc("Dimming takes at least this much off the linear brightness.");
  public static final Key<Double> DIM_TO =
      Key.number("dim.brightness", 0, 1)
          .byDefault(0.05)
          .doc("The linear brightness of a dimmed screen, at most.");
  public static final Key<Double> DOZE_BRIGHTNESS =
      Key.number("doze.brightness", 0, 1)
          .byDefault(0.01)
          .doc("The linear brightness of a dozing screen, at most.");
  public static final Key<Boolean> DOZE_FOLLOWS =
      Key.flag("doze.follow_light")
          .byDefault(false)
          .doc("Whether a dozing screen has the automatic brightness, times doze.factor, instead.");
  public static final Key<Double> DOZE_FACTOR =
      Key.number("doze.factor", 0, 1)
          .byDefault(1.0)
          .doc("Multiplies the automatic brightness of a dozing screen that follows the light.");
  public static final Key<Double> SAVER_FACTOR =
      Key.number("saver.factor", 0, 1)
          .byDefault(0.5)
          .doc("Multiplies the linear brightness while low power is on.");
  public static final Key<Integer> SAVER_CHARGE =
      Key.integer("saver.battery_percent", 0, 100)
          .byDefault(20)
          .doc("After \"nitsd saver auto\", low power is on at this battery charge and below.");
  public static final Key<Boolean> TWILIGHT =
      Key.flag("twilight.enabled")
          .byDefault(false)
          .doc(
              "Whether the curve darkens at night, by a gamma of up to 1.5. The place is"
                  + " [location], or else the time zone's.");
  public static final Key<Double> APP_SCALE =
      Key.number("apps.*.scale", 0.1, 10)
          .byDefault(1.0)
          .doc(
              "While the application with this id or pattern has the focus, the automatic"
                  + " brightness b becomes exp(scale * ln b + translate). Below 1 brightens.");
  public static final Key<Double> APP_TRANSLATE =
      Key.number("apps.*.translate", -5, 5)
          .byDefault(0.0)
          .doc("0.69 doubles the application's brightness, and -0.69 halves it.");

  static final List<Key<?>> KEYS =
      List.of(
          SLOW_RAMP,
          FAST_RAMP,
          STAND,
          DEEP_CUT_STAND,
          DIM_BY,
          DIM_TO,
          DOZE_BRIGHTNESS,
          DOZE_FOLLOWS,
          DOZE_FACTOR,
          SAVER_FACTOR,
          SAVER_CHARGE,
          TWILIGHT,
          APP_SCALE,
          APP_TRANSLATE);

  private PolicyKeys() {}

  /** The settings, as the event that gives them to a policy. */
  public static Event.Configure event(Config config) {
    return new Event.Configure(settings(config), config.toToml());
  }

  /**
   * The same for an external monitor, to which nothing that describes the panel applies. It is
   * still lit at its lowest level, and none of its light is taken to reach the sensor.
   */
  public static Event.Configure monitorEvent(Config config) {
    List<Key<?>> panel =
        List.of(
            CurveKeys.PANEL_BRIGHTNESS,
            CurveKeys.PANEL_NITS,
            CurveKeys.MIN_BRIGHTNESS,
            CurveKeys.MAX_BRIGHTNESS,
            CurveKeys.MINIMUM_LUX,
            CurveKeys.MINIMUM_NITS,
            FilterKeys.GLOW_LUX);
    String own = "panel.min_brightness = 0.00003\ncurve.minimum_lux = []\nfilter.glow_lux = 0\n";
    return event(Config.parse(config.without(panel).toToml() + own));
  }

  /** All that the policy needs, the curve, the filter and the learner included. */
  public static PolicySettings settings(Config config) {
    List<PolicySettings.App> apps = new ArrayList<>();
    for (String id : config.names(APP_SCALE)) {
      apps.add(
          new PolicySettings.App(
              id, config.get(APP_SCALE.of(id)), config.get(APP_TRANSLATE.of(id))));
    }
    return new PolicySettings(
        FilterKeys.automatic(config),
        CurveKeys.minimum(config),
        new PolicySettings.Resting(
            config.get(FilterKeys.REST_WHEN_OVERRIDDEN),
            config.get(LearningKeys.TIMEOUT_WHILE_AWAKE)),
        new PolicySettings.Idle(
            config.get(DIM_BY),
            config.get(DIM_TO),
            config.get(DOZE_BRIGHTNESS),
            config.get(DOZE_FOLLOWS),
            config.get(DOZE_FACTOR)),
        new PolicySettings.Shading(
            config.get(SAVER_FACTOR),
            config.get(SAVER_CHARGE),
            config.get(TWILIGHT),
            NightKeys.place(config),
            List.copyOf(apps)),
        new PolicySettings.Outside(
            config.get(STAND), Math.max(config.get(STAND), config.get(DEEP_CUT_STAND))),
        new PolicySettings.Rates(config.get(SLOW_RAMP), config.get(FAST_RAMP)));
  }

  /** Refuses values that do not fit together. */
  static void check(Config config) {
    if (config.isSet(STAND)
        && config.isSet(DEEP_CUT_STAND)
        && config.get(DEEP_CUT_STAND) < config.get(STAND)) {
      throw config.refuse(DEEP_CUT_STAND, "must be at least " + STAND.name());
    }
  }
}
