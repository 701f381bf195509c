package nitsd.night;

import java.util.Optional;

/**
 * What the machine's configuration says of night light, for all its users.
 *
 * @param defaults what applies wherever a user has not chosen
 * @param place where the sun is seen from, if not from the time zone's city
 */
public record NightConfiguration(
    NightTint tint, int minKelvin, int maxKelvin, NightSettings defaults, Optional<Place> place) {

  /** The allowed temperature that is nearest to this one. */
  public int clamp(int kelvin) {
    return Math.max(minKelvin, Math.min(maxKelvin, kelvin));
  }
}
