package nitsd.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import nitsd.benchmark.Rig.Move;
import nitsd.benchmark.Scenes.Step;
import nitsd.curve.Slider;
import nitsd.policy.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenesTest {
  @ParameterizedTest
  @ValueSource(ints = {250, Rig.PACED})
  void restlessLightMovesTheScreenATenthAsOftenAsUnderAndroid(int periodMs) {
    long android = 0;
    long laptop = 0;
    for (long seed = 501; seed <= 503; seed++) {
      for (DoubleUnaryOperator light : Scenes.restless(seed).values()) {
        android += Scenes.visible(Scenes.moves(new Rig(Rig.ANDROID, 250), light));
        laptop += Scenes.visible(Scenes.moves(new Rig(Rig.LAPTOP, periodMs), light));
      }
    }

    assertThat(10 * laptop).isLessThan(android);
  }

  @Test
  void stepsAreFollowedInTimeAlsoWhenPacedButALampMayThenWaitForOneSlowSample() {
    for (Step step : Scenes.STEPS) {
      assertThat(Scenes.settlingMs(Rig.LAPTOP, 250, step))
          .as("%s", step)
          .isLessThanOrEqualTo(step.allowedMs());
      assertThat(Scenes.settlingMs(Rig.LAPTOP, Rig.PACED, step))
          .as("%s", step)
          .isLessThanOrEqualTo(Math.max(step.allowedMs(), 2400));
    }
  }

  @Test
  void aLampIsFollowedAtOnceEvenBesideATelevision() {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED).live(Scenes.restless(1).get("television"), 300_000);

    assertThat(rig.stay(100, 2400).position()).isEqualTo(Scenes.onWaking(Rig.LAPTOP, 100));
  }

  @ParameterizedTest
  @CsvSource({"600, 10", "10, 600", "100, 0.01", "20000, 300"})
  void duskAndDawnAreFollowedWithNoVisibleStep(double fromLux, double toLux) {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED);

    List<Move> moves = Scenes.moves(rig, Scenes.drift(fromLux, toLux));

    assertThat(Scenes.visible(moves)).isZero();
    assertThat(rig.position()).isCloseTo(Scenes.onWaking(Rig.LAPTOP, toLux), within(0.02));
  }

  @Test
  void anHourOfSteadyLightWakesTheLoopOnce() {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED);

    rig.live(seconds -> 200 + 10 * Math.sin(seconds), 3_600_000);

    assertThat(rig.wakeUps()).isEqualTo(1);
  }

  @Test
  void theScreensOwnGlowDoesNotMoveWhatTheUserChose() {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED).stay(1, 10_000).press(0.9);

    rig.live(seconds -> 1 + 35 * Slider.brightness(rig.position()), 600_000);

    assertThat(rig.takeMoves()).isEmpty();
  }

  @Test
  void theGlowOfABoostIsNotFollowedWhenTheBoostEnds() {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED).stay(1, 10_000);
    rig.send(new Event.Boost()).stay(30, 5001).takeMoves();

    assertThat(rig.stay(30, 500).stay(1, 70_000).takeMoves()).isEmpty();
    assertThat(rig.stay(30, 2400).takeMoves()).as("a lamp as bright is").hasSize(1);
  }
}
