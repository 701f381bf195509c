package nitsd.night;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import nitsd.night.Schedule.Kind;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final Schedule TEN_TO_SIX = new Schedule(Kind.FIXED, 22 * 60, 6 * 60);

  private static long ms(String time) {
    return OffsetDateTime.parse(time).toInstant().toEpochMilli();
  }

  private static Span span(Schedule schedule, String time) {
    return schedule.spanAt(ms(time), BERLIN, null);
  }

  @Test
  void aNightRunsOverMidnightAndOverAChangeOfClocks() {
    assertThat(span(TEN_TO_SIX, "2025-03-30T04:00+02:00"))
        .isEqualTo(new Span(true, ms("2025-03-29T22:00+01:00"), ms("2025-03-30T06:00+02:00")));
    assertThat(span(TEN_TO_SIX, "2025-03-30T06:00+02:00"))
        .isEqualTo(new Span(false, ms("2025-03-30T06:00+02:00"), ms("2025-03-30T22:00+02:00")));
  }

  @Test
  void aTimeThatTheClocksSkipCountsFromTheJump() {
    assertThat(span(new Schedule(Kind.FIXED, 150, 360), "2025-03-30T01:00+01:00").endMs())
        .isEqualTo(ms("2025-03-30T03:00+02:00"));
  }

  @Test
  void aTimeThatTheClocksRepeatCountsOnce() {
    Schedule schedule = new Schedule(Kind.FIXED, 22 * 60, 150);
    assertThat(span(schedule, "2025-10-26T02:15+02:00").night()).isTrue();
    assertThat(span(schedule, "2025-10-26T02:15+01:00").night()).isFalse();
  }

  @Test
  void equalTimesMeanNever() {
    assertThat(span(new Schedule(Kind.FIXED, 60, 60), "2025-01-01T01:00+01:00"))
        .isEqualTo(Span.ENDLESS_DAY);
  }

  @Test
  void sunsetWithNoPlaceUsesTheFixedTimes() {
    assertThat(span(new Schedule(Kind.SUNSET, 22 * 60, 6 * 60), "2025-01-01T23:00+01:00"))
        .isEqualTo(span(TEN_TO_SIX, "2025-01-01T23:00+01:00"));
  }

  @Test
  void aManualSwitchHoldsUntilTheNextScheduledChange() {
    NightSettings settings =
        new NightSettings(2850, TEN_TO_SIX, null)
            .switched(
                false, ms("2025-01-01T23:00+01:00"), span(TEN_TO_SIX, "2025-01-01T23:00+01:00"));
    assertThat(settings.isOn(span(TEN_TO_SIX, "2025-01-02T05:59+01:00"))).isFalse();
    assertThat(settings.isOn(span(TEN_TO_SIX, "2025-01-02T23:00+01:00"))).isTrue();
  }

  @Test
  void aNewScheduleForgetsTheSwitchAndNoScheduleKeepsIt() {
    NightSettings on = NightSettings.DEFAULT.switched(true, 0, Span.ENDLESS_DAY);
    assertThat(on.withSchedule(TEN_TO_SIX, Span.ENDLESS_DAY).manual()).isNull();
    assertThat(on.withSchedule(Schedule.DEFAULT, Span.ENDLESS_DAY)).isEqualTo(on);
    assertThat(on.withSchedule(Schedule.DEFAULT, new Span(false, 5, 9)).manual()).isNull();
  }

  @Property(seed = "8", tries = 300)
  void spansTileTheDaysAroundAChangeOfClocks(
      @ForAll @IntRange(max = 1439) int from,
      @ForAll @IntRange(min = 1, max = 1439) int length,
      @ForAll boolean spring) {
    Schedule schedule = new Schedule(Kind.FIXED, from, (from + length) % 1440);
    Span span = span(schedule, spring ? "2025-03-28T12:00Z" : "2025-10-24T12:00Z");
    for (int i = 0; i < 8; i++) {
      Span next = schedule.spanAt(span.endMs(), BERLIN, null);
      assertThat(next.startMs()).isEqualTo(span.endMs()).isLessThan(next.endMs());
      span = next;
    }
  }
}
