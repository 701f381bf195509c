package nitsd.config;

import java.util.Collections;
import java.util.List;
import nitsd.light.Hysteresis;

/** The keys of one hysteresis table. */
public record HysteresisKeys(
    Key<List<Double>> levels,
    Key<List<Double>> brighten,
    Key<List<Double>> darken,
    Key<Double> minBrighten,
    Key<Double> minDarken) {

  /**
   * @param what the table's last name, and the word for its value
   * @param max the highest that the value can be
   */
  static HysteresisKeys of(String what, double max, Hysteresis laptop, Hysteresis android) {
    String table = "hysteresis." + what;
    return new HysteresisKeys(
        Key.risingNumbers(table + ".levels", 0, max)
            .byDefault(List.of())
            .doc("Divides the " + what + " into bands, each with its own brighten and darken."),
        Key.numbers(table + ".brighten", 0, 1000)
            .byDefault(laptop.brighten())
            .android(android.brighten())
            .doc("For each band, the fraction by which the " + what + " must rise to be followed."),
        Key.numbers(table + ".darken", 0, 1)
            .byDefault(laptop.darken())
            .android(android.darken())
            .doc("For each band, the fraction by which the " + what + " must fall to be followed."),
        Key.number(table + ".min_brighten", 0, max)
            .byDefault(laptop.minBrighten())
            .android(android.minBrighten())
            .doc("The least rise in " + what + " that is followed."),
        Key.number(table + ".min_darken", 0, max)
            .byDefault(laptop.minDarken())
            .android(android.minDarken())
            .doc("The least fall in " + what + " that is followed."));
  }

  List<Key<?>> all() {
    return List.of(levels, brighten, darken, minBrighten, minDarken);
  }

  Hysteresis settings(Config config) {
    return new Hysteresis(
        config.get(levels),
        perBand(config, brighten),
        perBand(config, darken),
        config.get(minBrighten),
        config.get(minDarken));
  }

  private List<Double> perBand(Config config, Key<List<Double>> key) {
    int bands = config.get(levels).size() + 1;
    List<Double> fractions = config.get(key);
    if (!config.isSet(key)) {
      return Collections.nCopies(bands, fractions.get(0));
    }
    if (fractions.size() != bands) {
      throw config.refuse(
          key,
          "needs one more value than "
              + levels
              + ", so "
              + bands
              + ", but has "
              + fractions.size());
    }
    return fractions;
  }
}
