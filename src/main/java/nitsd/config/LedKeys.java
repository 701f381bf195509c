package nitsd.config;

import java.util.ArrayList;
import java.util.List;
import nitsd.device.led.LedSettings;
import nitsd.device.led.LedTable;

/** The keys of the keyboard's and the buttons' lights. */
public final class LedKeys {
  public static final Table KEYBOARD =
      Table.of("keyboard", "the keyboard's light", LedSettings.DEFAULT.keyboard());
  public static final Table BUTTONS =
      Table.of("buttons", "the light under the buttons", LedSettings.DEFAULT.buttons());

  static final List<Key<?>> KEYS = keys();

  /** The keys of one kind of light. */
  public record Table(
      Key<Boolean> enabled,
      Key<String> device,
      Key<List<Double>> lux,
      Key<List<Double>> brightness,
      Key<Double> hysteresis) {

    private static Table of(String table, String light, LedTable defaults) {
      return new Table(
          Key.flag(table + ".enabled")
              .byDefault(defaults.enabled())
              .doc("Lets " + light + " follow the ambient light, and go off with the screen."),
          Key.text(table + ".device")
              .byDefault(defaults.device())
              .doc("The lights to drive, by name or pattern in /sys/class/leds."),
          Key.risingNumbers(table + ".lux", 0, 1_000_000)
              .byDefault(defaults.lux())
              .doc("The edges between the bands of ambient light."),
          Key.numbers(table + ".brightness", 0, 1)
              .byDefault(defaults.brightness())
              .doc("The brightness in each band, darkest first: one more value than lux has."),
          Key.number(table + ".hysteresis", 0, 10)
              .byDefault(defaults.hysteresis())
              .doc("The light must pass an edge by a factor of 1 plus this."));
    }

    private LedTable read(Config config) {
      int bands = config.get(lux).size() + 1;
      if (config.get(brightness).size() != bands) {
        throw config.refuse(
            brightness, "needs " + bands + " values: one more than " + lux.name() + " has", lux);
      }
      return new LedTable(
          config.get(enabled),
          config.get(device),
          config.get(lux),
          config.get(brightness),
          config.get(hysteresis));
    }
  }

  private LedKeys() {}

  private static List<Key<?>> keys() {
    List<Key<?>> keys = new ArrayList<>();
    for (Table table : List.of(KEYBOARD, BUTTONS)) {
      keys.addAll(
          List.of(table.enabled, table.device, table.lux, table.brightness, table.hysteresis));
    }
    return List.copyOf(keys);
  }

  public static LedSettings settings(Config config) {
    return new LedSettings(KEYBOARD.read(config), BUTTONS.read(config));
  }

  /** Refuses values that do not fit together. */
  static void check(Config config) {
    settings(config);
  }
}
