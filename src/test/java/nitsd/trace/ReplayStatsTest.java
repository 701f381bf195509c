package nitsd.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import nitsd.curve.Slider;
import org.junit.jupiter.api.Test;

class ReplayStatsTest {
  private final ReplayStats tally = new ReplayStats();

  private void row(long timeMs, String event, double value) {
    tally.expect(new Row("t", 1, timeMs, event, "", DecimalParser.finite(value)));
  }

  private void change(long timeMs, double lux, double percent) {
    tally.change(timeMs, OptionalDouble.of(lux), OptionalDouble.of(Slider.fromPercent(percent)));
  }

  @Test
  void aGlideIsOneMoveAndWhatTheUserAsksForIsNone() {
    row(0, "lux", 100);
    change(0, 100, 50);
    row(1000, "user", 0.5);
    change(1000, 100, 80);
    row(99_000, "query", Double.NaN);
    change(10_000, 90, 79);
    change(12_000, 80, 78);
    change(14_000, 200, 88);
    assertThat(tally.moves()).isEqualTo(2);
    assertThat(tally.jumps()).isEqualTo(1);
    assertThat(tally.travelPercent()).isCloseTo(12, within(1e-6));
  }

  @Test
  void aDelayRunsFromTheStepThatLastedAndLightThatCreepsHasNone() {
    row(0, "lux", 100);
    change(0, 100, 50);
    row(1000, "lux", 900);
    row(2000, "lux", 100);
    row(5000, "lux", 900);
    row(6000, "lux", 950);
    row(20_000, "lux", 600);
    change(7500, 900, 80);
    row(21_000, "lux", 400);
    row(30_000, "query", Double.NaN);
    change(25_000, 400, 70);
    assertThat(tally.brightenDelayMs()).hasValue(2500);
    assertThat(tally.darkenDelayMs()).isEmpty();
  }
}
