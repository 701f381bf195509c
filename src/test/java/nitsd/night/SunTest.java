package nitsd.night;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.OffsetDateTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected times are PyEphem's. */
class SunTest {
  private static final long HOUR_MS = 3_600_000;
  private static final Place LONDON = new Place(51.5074, -0.1278);
  private static final Place TROMSO = new Place(69.6492, 18.9553);

  private static long ms(String time) {
    return OffsetDateTime.parse(time).toInstant().toEpochMilli();
  }

  @ParameterizedTest
  @CsvSource({
    "51.5074, -0.1278, 2025-06-21T04:43:10+01:00, 2025-06-21T21:21:33+01:00",
    "40.7128, -74.0060, 2025-03-09T07:16:53-04:00, 2025-03-09T18:56:34-04:00",
    "-33.8688, 151.2093, 2025-12-21T05:40:44+11:00, 2025-12-21T20:05:32+11:00",
    "-0.1807, -78.4678, 2025-09-22T06:03:12-05:00, 2025-09-22T18:09:39-05:00",
    "1.8721, -157.4278, 2025-01-15T06:38:13+14:00, 2025-01-15T18:39:46+14:00"
  })
  void aDayRunsFromSunriseToSunset(double latitude, double longitude, String rise, String set) {
    Span day =
        new Sun(new Place(latitude, longitude), Sun.SUNSET_DEGREES).spanAt(ms(rise) + HOUR_MS);
    assertThat(day.night()).isFalse();
    assertThat(day.startMs()).isCloseTo(ms(rise), within(60_000L));
    assertThat(day.endMs()).isCloseTo(ms(set), within(60_000L));
  }

  @Test
  void aNightMayBeginAfterMidnight() {
    Span night =
        new Sun(new Place(64.1466, -21.9426), Sun.SUNSET_DEGREES).spanAt(ms("2025-06-21T01:00Z"));
    assertThat(night.night()).isTrue();
    assertThat(night.startMs()).isCloseTo(ms("2025-06-21T00:03:42Z"), within(60_000L));
    assertThat(night.endMs()).isCloseTo(ms("2025-06-21T02:55:20Z"), within(60_000L));
  }

  @Test
  void polarNightAndDayLastForWeeks() {
    Sun sun = new Sun(TROMSO, Sun.SUNSET_DEGREES);
    Span winter = sun.spanAt(ms("2025-12-21T11:00Z"));
    Span summer = sun.spanAt(ms("2025-06-21T23:00Z"));
    assertThat(winter.night()).isTrue();
    assertThat(winter.endMs()).isCloseTo(ms("2026-01-15T10:29:05Z"), within(300_000L));
    assertThat(summer.night()).isFalse();
    assertThat(summer.endMs()).isCloseTo(ms("2025-07-25T22:28:27Z"), within(300_000L));
  }

  @Property(seed = "8", tries = 150)
  void eachSpanEndsWhereItsOppositeBegins(
      @ForAll @DoubleRange(min = -90, max = 90) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @LongRange(max = 4_000_000_000_000L) long epochMs) {
    Sun sun = new Sun(new Place(latitude, longitude), Sun.SUNSET_DEGREES);
    Span span = sun.spanAt(epochMs);
    Span next = sun.spanAt(span.endMs());
    assertThat(span.contains(epochMs)).as("%s", Instant.ofEpochMilli(epochMs)).isTrue();
    assertThat(next.night()).isNotEqualTo(span.night());
    assertThat(next.startMs()).isEqualTo(span.endMs());
  }

  @Test
  void aPlaceOffTheEarthIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Place(91, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new Place(Double.NaN, 0));
  }

  @Test
  void theNightGammaClimbsAfterDuskAndFallsBeforeDawn() {
    Span night = new Sun(LONDON, Sun.CIVIL_DUSK_DEGREES).spanAt(ms("2025-12-21T23:00Z"));
    Twilight twilight = new Twilight(LONDON);
    assertThat(twilight.gammaAt(night.startMs() - 1)).isEqualTo(1);
    assertThat(twilight.gammaAt(night.startMs() + HOUR_MS)).isEqualTo(1.25);
    assertThat(twilight.gammaAt(night.startMs() + 5 * HOUR_MS)).isEqualTo(1.5);
    assertThat(twilight.gammaAt(night.endMs() - HOUR_MS / 2)).isEqualTo(1.125);
    assertThat(twilight.gammaAt(night.endMs())).isEqualTo(1);
  }

  @Test
  void theNightGammaNeedsALookOnlyWhileItMoves() {
    Twilight twilight = new Twilight(LONDON);
    long noonMs = ms("2025-12-21T12:00Z");
    int looks = 0;
    for (long at = noonMs; at < noonMs + 24 * HOUR_MS; at = twilight.nextLookAt(at)) {
      assertThat(twilight.gammaAt(twilight.nextLookAt(at)))
          .isCloseTo(twilight.gammaAt(at), within(0.005));
      looks++;
    }
    assertThat(looks).isBetween(240, 245);
  }

  @Test
  void polarNightHasNoNightGamma() {
    assertThat(new Twilight(new Place(78.22, 15.63)).gammaAt(ms("2025-12-21T23:00Z"))).isEqualTo(1);
  }
}
