package nitsd.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import nitsd.benchmark.Rig;
import nitsd.curve.Slider;
import nitsd.policy.Event;
import org.junit.jupiter.api.Test;

/** How long the latest choice holds where the screen never goes off, and what ends it. */
class SittingTest {
  private static final long HOUR_MS = 3_600_000;

  private final Rig rig = new Rig(Rig.LAPTOP, 10_000).stay(100, 60_000).press(0.5);

  private boolean holds() {
    return rig.policy().explain().orElseThrow().userPoint();
  }

  @Test
  void theFirstStepAfterThreeHoursEndsIt() {
    rig.stay(100, 2 * HOUR_MS).stay(1000, 2 * HOUR_MS);
    assertThat(holds()).isTrue();

    rig.stay(100, 60_000);

    assertThat(holds()).isFalse();
  }

  @Test
  void aDriftEndsItOnlyWhereItNoLongerShows() {
    rig.stay(100, 4 * HOUR_MS).live(seconds -> 100 * Math.pow(10, seconds / 1200), 1_200_000);
    assertThat(holds()).isTrue();

    rig.live(seconds -> 1000 * Math.pow(10, seconds / 1200), 1_800_000);

    assertThat(holds()).isFalse();
  }

  @Test
  void aPointPutOnTheCurveEndsIt() {
    rig.send(new Event.Teach(100, Slider.brightness(0.6)));

    assertThat(rig.position()).isCloseTo(0.6, within(1e-6));
  }

  @Test
  void forgettingTheLastChoiceBringsBackTheOneBeforeItAndThenNone() {
    rig.stay(100, 60_000).press(0.3).send(new Event.Forget(false));
    assertThat(rig.position()).isCloseTo(0.5, within(1e-6));

    rig.send(new Event.Forget(false));

    assertThat(rig.position()).isCloseTo(Rig.configured(100), within(1e-6));
  }

  @Test
  void aChoiceMadeUnderAnAdjustmentHoldsInNearlyTheSameLight() {
    rig.send(new Event.Adjust(0.5)).stay(100, 60_000).press(0.5);

    assertThat(Slider.position(rig.policy().curveAt(101).learned())).isCloseTo(0.5, within(0.005));
  }

  @Test
  void lightThatWasLeftAloneForFiveMinutesIsAStayAndLessIsNone() {
    rig.sleep(HOUR_MS).stay(10, 240_000).stay(1000, 360_000).stay(10, 60_000);

    assertThat(rig.profile().lessons()).extracting(Lesson::lux).containsExactly(100.0, 1000.0);
  }
}
