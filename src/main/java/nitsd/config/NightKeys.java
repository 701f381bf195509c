package nitsd.config;

import java.util.List;
import java.util.Optional;
import nitsd.night.Place;

/** The keys that say where the sun is seen from. */
public final class NightKeys {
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

  static final List<Key<?>> KEYS = List.of(LATITUDE, LONGITUDE);

  private NightKeys() {}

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
    place(config);
  }
}
