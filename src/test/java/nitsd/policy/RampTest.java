package nitsd.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RampTest {
  @Test
  void aRampMovesAtItsRateAndStopsExactlyOnItsTarget() {
    Ramp ramp = new Ramp(0.75, 0.25, 0.25, 1000);
    assertThat(ramp.positionAt(0)).isEqualTo(0.75);
    assertThat(ramp.positionAt(2000)).isCloseTo(0.5, within(1e-12));
    assertThat(ramp.timeOf(0.25)).isEqualTo(3000);
    assertThat(ramp.timeOf(0)).isEqualTo(3000);
    assertThat(ramp.positionAt(3000)).isEqualTo(0.25);
  }

  @Test
  void anInfiniteRateIsAJump() {
    assertThat(new Ramp(0, 1, Double.POSITIVE_INFINITY, 5).positionAt(5)).isEqualTo(1);
  }
}
