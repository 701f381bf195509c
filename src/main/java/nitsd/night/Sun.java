package nitsd.night;

import java.time.Instant;
import java.time.ZoneOffset;
import org.shredzone.commons.suncalc.SunPosition;

/**
 * Finds when the sun crosses a horizon, to the second.
 *
 * <p>The search is over the sun's altitude. The library's own rise and set times move by seconds
 * with the instant they are asked from, so a wake-up at sunset could find sunset still ahead.
 */
final class Sun {
  /** The altitude of the sun's centre when its refracted upper edge meets the horizon. */
  static final double SUNSET_DEGREES = -0.833;

  static final double CIVIL_DUSK_DEGREES = -6;

  /** Bounds the search's work. A night or a day shorter than this may be stepped over. */
  private static final long MIN_STEP_SECONDS = 300;

  private final Place place;
  private final double horizonDegrees;

  Sun(Place place, double horizonDegrees) {
    this.place = place;
    this.horizonDegrees = horizonDegrees;
  }

  /** The night or day that holds this instant. Near a pole it may last for months. */
  Span spanAt(long epochMs) {
    long second = Math.floorDiv(epochMs, 1000);
    return new Span(
        height(second) < 0, (crossing(second, -1) + 1) * 1000, crossing(second, 1) * 1000);
  }

  /** The nearest second, in this direction, at which the sun is on the horizon's other side. */
  private long crossing(long from, int direction) {
    // The Earth's turn, and the seasons. The sun cannot reach the horizon faster than this.
    double degreesPerSecond = (15.05 * Math.cos(Math.toRadians(place.latitude())) + 0.02) / 3600;
    double height = height(from);
    boolean night = height < 0;
    long same = from;
    long other = from;
    while ((height < 0) == night) {
      same = other;
      other += direction * Math.max(MIN_STEP_SECONDS, (long) (Math.abs(height) / degreesPerSecond));
      height = height(other);
    }
    while (Math.abs(other - same) > 1) {
      long middle = same + (other - same) / 2;
      if ((height(middle) < 0) == night) {
        same = middle;
      } else {
        other = middle;
      }
    }
    return other;
  }

  private double height(long epochSecond) {
    return SunPosition.compute()
            .on(Instant.ofEpochSecond(epochSecond).atZone(ZoneOffset.UTC))
            .at(place.latitude(), place.longitude())
            .execute()
            .getTrueAltitude()
        - horizonDegrees;
  }
}
