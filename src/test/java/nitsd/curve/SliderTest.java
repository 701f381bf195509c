package nitsd.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class SliderTest {
  @Test
  void theEndsAreExactAndTheMiddleIsOneTwelfth() {
    assertThat(Slider.percent(0)).isZero();
    assertThat(Slider.percent(1)).isEqualTo(100);
    assertThat(Slider.fromPercent(100)).isEqualTo(1);
    assertThat(Slider.fromPercent(50)).isCloseTo(1.0 / 12, within(1e-12));
    assertThat(Slider.position(0.5)).isCloseTo(0.871643, within(1e-6));
  }

  @Test
  void positionsPastEitherEndStayAtThatEnd() {
    assertThat(Slider.brightness(-0.2)).isZero();
    assertThat(Slider.brightness(1.2)).isEqualTo(1);
  }

  @Property(seed = "1")
  void aPositionSurvivesTheRoundTrip(@ForAll @DoubleRange(max = 1) @Scale(6) double position) {
    assertThat(Slider.position(Slider.brightness(position))).isCloseTo(position, within(1e-7));
  }
}
