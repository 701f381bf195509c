package nitsd.config;

import java.util.List;
import nitsd.device.sensor.ProximitySettings;
import nitsd.device.sensor.SensorSettings;
import nitsd.device.sensor.SensorSettings.Method;

/** The keys of the light sensor and the proximity sensor. */
public final class SensorKeys {
  public static final Key<String> DEVICE =
      Key.text("sensor.device")
          .example("als")
          .doc(
              "The light sensor to read: a name that nitsd doctor lists, or the absolute path of"
                  + " any file that holds a number. Either may contain * and ?. \"iio-sensor-proxy\" takes the light from that service."
                  + " Without it, the best sensor is chosen, and iio-sensor-proxy is asked if there is none.");
  static final Key<String> LID_SHUT_DEVICE =
      Key.text("sensor.lid_shut_device")
          .example("/run/desk-lux")
          .doc(
              "The sensor that external monitors follow while the lid is shut, given as for"
                  + " sensor.device. Without it, one on a removable USB port is used if there is"
                  + " one, and otherwise they keep their level.");
  public static final Key<Double> MULTIPLIER =
      Key.number("sensor.multiplier", 0.000001, 1_000_000)
          .byDefault(SensorSettings.DEFAULT.multiplier())
          .doc("Turns readings into lux, for a sensor that is uncalibrated or behind dark glass.");
  public static final Key<Method> METHOD =
      Key.choice("sensor.method", List.of(Method.values()))
          .byDefault(SensorSettings.DEFAULT.method())
          .doc(
              "\"poll\" reads the sensor's file. \"buffer\" reads its stream, and the file while"
                  + " the stream is silent. \"auto\" polls, and turns to the stream if the file"
                  + " proves frozen and iio-sensor-proxy is absent or masked.");
  public static final Key<Boolean> EVENTS =
      Key.flag("sensor.events")
          .byDefault(SensorSettings.DEFAULT.events())
          .doc("Lets a sensor with threshold events announce changes, so that it is read less.");

  public static final Key<Boolean> PROXIMITY =
      Key.flag("proximity.enabled")
          .byDefault(false)
          .doc("Turns the screen off while the proximity sensor is covered.");
  public static final Key<String> PROXIMITY_DEVICE =
      Key.text("proximity.device")
          .example("stk3310")
          .doc(
              "The proximity sensor, by name or pattern. Without it, the first that faces the way"
                  + " that the screen does.");
  public static final Key<Integer> NEAR_LEVEL =
      Key.integer("proximity.near_level", 1, 100_000_000)
          .example(250)
          .doc(
              "The reading from which the sensor counts as covered. Without it, the level that the"
                  + " sensor itself gives.");

  static final List<Key<?>> KEYS =
      List.of(
          DEVICE,
          LID_SHUT_DEVICE,
          MULTIPLIER,
          METHOD,
          EVENTS,
          PROXIMITY,
          PROXIMITY_DEVICE,
          NEAR_LEVEL);

  private SensorKeys() {}

  public static SensorSettings settings(Config config) {
    return new SensorSettings(
        config.find(DEVICE).orElse(""),
        config.get(MULTIPLIER),
        config.get(METHOD),
        config.get(EVENTS));
  }

  public static ProximitySettings proximity(Config config) {
    return new ProximitySettings(
        config.get(PROXIMITY),
        config.find(PROXIMITY_DEVICE).orElse(""),
        config.find(NEAR_LEVEL).orElse(0));
  }

  /** Refuses values that do not fit together. */
  static void check(Config config) {
    for (Key<String> device : List.of(DEVICE, LID_SHUT_DEVICE)) {
      if (config.find(device).orElse("").indexOf('\0') >= 0) {
        throw config.refuse(device, "must not contain a null character");
      }
    }
  }
}
