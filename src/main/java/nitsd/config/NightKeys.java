package nitsd.config;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import nitsd.night.NightConfiguration;
import nitsd.night.NightSettings;
import nitsd.night.NightTint;
import nitsd.night.Place;
import nitsd.night.Schedule;

/** The keys of night light, and of where the sun is seen from. */
public final class NightKeys {
  /** A tint that dims every channel below this would all but black out the screen. */
  private static final double MIN_HIGHEST_GAIN = 0.25;

  public static final Key<List<Double>> COEFFICIENTS =
      Key.numbers("night.coefficients", -100, 100)
          .byDefault(NightTint.STOCK.coefficients())
          .doc(
              "The tint of this panel: a, b and c for red, then green, then blue. At T kelvin,"
                  + " night light multiplies a channel by a * T * T + b * T + c.");
  public static final Key<Integer> MIN_TEMPERATURE =
      kelvin("night.min_temperature", 2596)
          .doc("The warmest night light that a user may choose, in kelvin.");
  public static final Key<Integer> MAX_TEMPERATURE =
      kelvin("night.max_temperature", 4082).doc("The coolest.");
  public static final Key<Integer> TEMPERATURE =
      kelvin("night.temperature", NightSettings.DEFAULT.kelvin())
          .doc("The temperature for a user who has not chosen one.");
  public static final Key<Schedule.Kind> SCHEDULE =
      Key.choice("night.schedule", List.of(Schedule.Kind.values()))
          .byDefault(Schedule.DEFAULT.kind())
          .doc("The schedule for a user who has not chosen one.");
  public static final Key<LocalTime> FROM =
      time("night.from", Schedule.DEFAULT.fromMinute())
          .doc("When a fixed schedule switches on, for a user who has given no times.");
  public static final Key<LocalTime> TO =
      time("night.to", Schedule.DEFAULT.toMinute()).doc("When it switches off.");

  static final Key<Double> LATITUDE =
      Key.number("location.latitude", -90, 90)
          .example(51.5)
          .doc(
              "Degrees north, for sunset and twilight. Without a location, nitsd uses the chief"
                  + " city of the time zone.");

  static final Key<Double> LONGITUDE =
      Key.number("location.longitude", -180, 180)
          .example(-0.1)
          .doc("Degrees east. West is negative.");

  static final List<Key<?>> KEYS =
      List.of(
          COEFFICIENTS,
          MIN_TEMPERATURE,
          MAX_TEMPERATURE,
          TEMPERATURE,
          SCHEDULE,
          FROM,
          TO,
          LATITUDE,
          LONGITUDE);

  private NightKeys() {}

  private static Key<Integer> kelvin(String name, int byDefault) {
    return Key.integer(name, NightSettings.MIN_KELVIN, NightSettings.MAX_KELVIN)
        .byDefault(byDefault);
  }

  private static Key<LocalTime> time(String name, int minute) {
    return Key.time(name).byDefault(LocalTime.of(minute / 60, minute % 60));
  }

  /** A default temperature that the user did not set moves into the range that they did. */
  public static NightConfiguration settings(Config config) {
    int min = config.get(MIN_TEMPERATURE);
    int max = config.get(MAX_TEMPERATURE);
    if (max < min) {
      throw config.refuse(
          MAX_TEMPERATURE,
          "must be no less than " + MIN_TEMPERATURE + ", which is " + min,
          MIN_TEMPERATURE);
    }
    int kelvin = Math.max(min, Math.min(max, config.get(TEMPERATURE)));
    if (config.isSet(TEMPERATURE) && kelvin != config.get(TEMPERATURE)) {
      throw config.refuse(
          TEMPERATURE,
          "must be from "
              + min
              + " to "
              + max
              + "; or change "
              + MIN_TEMPERATURE
              + " and "
              + MAX_TEMPERATURE);
    }
    int from = config.get(FROM).toSecondOfDay() / 60;
    int to = config.get(TO).toSecondOfDay() / 60;
    if (from == to) {
      throw config.refuse(TO, "must differ from " + FROM, FROM);
    }
    Schedule schedule = new Schedule(config.get(SCHEDULE), from, to);
    return new NightConfiguration(
        tint(config, min, max), min, max, new NightSettings(kelvin, schedule, null), place(config));
  }

  private static NightTint tint(Config config, int minKelvin, int maxKelvin) {
    if (!config.isSet(COEFFICIENTS)) {
      return NightTint.STOCK;
    }
    List<Double> coefficients = config.get(COEFFICIENTS);
    if (coefficients.size() != NightTint.COEFFICIENTS) {
      throw config.refuse(
          COEFFICIENTS,
          "needs 9 values, three each for red, green and blue, but has " + coefficients.size());
    }
    NightTint tint = new NightTint(coefficients);
    for (int kelvin = minKelvin; kelvin <= maxKelvin; kelvin++) {
      if (tint.highestGain(kelvin) < MIN_HIGHEST_GAIN) {
        throw config.refuse(
            COEFFICIENTS,
            "leaves the screen almost black at "
                + kelvin
                + " K; keep one channel at "
                + MIN_HIGHEST_GAIN
                + " or more");
      }
    }
    return tint;
  }

  /** The configured place, for {@link TimeZoneLocation#place}. */
  public static Optional<Place> place(Config config) {
    Optional<Double> latitude = config.find(LATITUDE);
    Optional<Double> longitude = config.find(LONGITUDE);
    if (latitude.isPresent() != longitude.isPresent()) {
      throw latitude.isPresent()
          ? config.refuse(LATITUDE, "needs " + LONGITUDE.name() + " beside it")
          : config.refuse(LONGITUDE, "needs " + LATITUDE.name() + " beside it");
    }
    return latitude.isPresent()
        ? Optional.of(new Place(latitude.get(), longitude.get()))
        : Optional.empty();
  }

  /** Refuses values that do not fit together. */
  static void check(Config config) {
    settings(config);
  }
}
