package nitsd.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import nitsd.curve.Slider;
import nitsd.learn.Lesson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExternalWriteTest {
  private static final long MINUTE_MS = 60_000;

  private final PolicyRig sitting = new PolicyRig();

  private Transition write(double brightness) {
    return sitting.send(new Event.ExternalWrite(brightness, OptionalDouble.empty()));
  }

  @Test
  void aSlidersLevelIsRespectedAtOnceAndLearnedOnceItHasStood() {
    assertThat(write(0.6)).isEqualTo(Transition.NONE);
    sitting.pass(MINUTE_MS - 1);
    assertThat(sitting.reason()).isEqualTo(Reason.EXTERNAL);
    assertThat(sitting.lessons()).isEmpty();
    sitting.pass(1);
    assertThat(sitting.transition).isEqualTo(Transition.NONE);
    assertThat(sitting.reason()).isEqualTo(Reason.AUTOMATIC);
    assertThat(sitting.brightness()).isCloseTo(0.6, within(1e-6));
    assertThat(sitting.lessons()).extracting(Lesson::cause).containsExactly(Lesson.Cause.SLIDER);
  }

  @Test
  void aLessonBelongsToTheLightInWhichTheLevelWasWritten() {
    write(0.5);
    sitting.light(1000);
    assertThat(sitting.brightness()).isGreaterThan(0.8);
    sitting.pass(MINUTE_MS);
    assertThat(sitting.lessons()).extracting(Lesson::lux).containsExactly(100.0);
  }

  @Test
  void anIdleDimmerIsNeitherFoughtNorLearned() {
    write(0.1);
    sitting.light(1000);
    sitting.pass(20 * MINUTE_MS);
    assertThat(sitting.brightness()).isEqualTo(0.1);
    assertThat(write(0.4)).isEqualTo(Transition.FAST);
    assertThat(sitting.brightness()).isCloseTo(0.8, within(1e-6));
    sitting.pass(60 * MINUTE_MS);
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void aDimmedScreenStillFollowsTheLightDown() {
    write(0.1);
    sitting.light(10);
    assertThat(sitting.brightness()).isBetween(0.005, 0.05);
  }

  @Test
  void aRoundedRestorationIsLeftAsItIs() {
    write(0.1);
    sitting.pass(5_000);
    assertThat(write(0.395)).isEqualTo(Transition.NONE);
    assertThat(sitting.reason()).isEqualTo(Reason.AUTOMATIC);
    sitting.pass(5 * MINUTE_MS);
    assertThat(sitting.transition).isEqualTo(Transition.NONE);
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void aMildDimmerThatWasLearnedIsUnlearnedAndKnownFromThenOn() {
    write(0.3);
    sitting.pass(3 * MINUTE_MS);
    assertThat(sitting.lessons()).hasSize(1);
    assertThat(write(0.4)).isEqualTo(Transition.NONE);
    assertThat(sitting.lessons()).isEmpty();
    assertThat(sitting.brightness()).isCloseTo(0.4, within(1e-6));

    write(0.3);
    sitting.pass(120 * MINUTE_MS);
    sitting.light(1000);
    assertThat(sitting.brightness()).isEqualTo(0.3);
    assertThat(sitting.lessons()).isEmpty();
  }

  private void glide(double from, double to) {
    for (int step = 1; step <= 100; step++) {
      write(
          Slider.brightness(
              Slider.position(from) + step * (Slider.position(to) - Slider.position(from)) / 100));
      sitting.pass(10);
    }
  }

  @Test
  void aFineDragIsOneLesson() {
    glide(0.4, 0.8);
    sitting.pass(MINUTE_MS);
    assertThat(sitting.lessons()).hasSize(1);
    assertThat(sitting.brightness()).isCloseTo(0.8, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3})
  void aDimmerThatFadesBothWaysLeavesNoLessonAndIsKnownAfterwards(double dimmed) {
    glide(0.4, dimmed);
    sitting.pass(5 * MINUTE_MS);
    glide(dimmed, 0.4);
    sitting.pass(5 * MINUTE_MS);
    assertThat(sitting.lessons()).isEmpty();
    assertThat(sitting.reason()).isEqualTo(Reason.AUTOMATIC);
    glide(0.4, dimmed);
    sitting.pass(60 * MINUTE_MS);
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void aLevelSetUnderTheSaverIsNoLessonOnceTheSaverHasEnded() {
    sitting.send(new Event.Saver(SaverMode.ON));
    write(0.3);
    sitting.send(new Event.Saver(SaverMode.OFF));
    sitting.transition = Transition.NONE;
    sitting.pass(2 * MINUTE_MS);
    assertThat(sitting.lessons()).isEmpty();
    assertThat(sitting.brightness()).isCloseTo(0.4, within(1e-6));
    assertThat(sitting.transition).isEqualTo(Transition.SLOW);
  }

  @Test
  void nothingAroundSleepIsLearned() {
    write(0);
    sitting.send(new Event.Screen(false));
    write(0.9);
    sitting.pass(60 * MINUTE_MS);
    assertThat(sitting.send(new Event.Screen(true))).isEqualTo(Transition.AT_ONCE);
    assertThat(sitting.brightness()).isCloseTo(0.4, within(1e-6));
    sitting.pass(2_000);
    assertThat(write(0.7)).isEqualTo(Transition.NONE);
    sitting.pass(60 * MINUTE_MS);
    assertThat(sitting.brightness()).isEqualTo(0.7);
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void aDimmerThatRestoresAfterWakingInAnotherLightGetsThatLightsLevel() {
    write(0.1);
    sitting.send(new Event.Screen(false));
    sitting.light(1000);
    sitting.send(new Event.Screen(true));
    sitting.pass(1_500);
    write(0.4);
    sitting.pass(5_000);
    assertThat(sitting.brightness()).isCloseTo(0.8, within(1e-6));
  }

  @Test
  void aBlackScreenIsNeverALessonAndAKeyEndsIt() {
    write(0);
    sitting.pass(120 * MINUTE_MS);
    assertThat(sitting.lessons()).isEmpty();
    assertThat(sitting.send(new Event.UserSet(0.02, Event.Via.KEY))).isEqualTo(Transition.FAST);
    assertThat(sitting.brightness()).isCloseTo(0.02, within(1e-6));
  }

  @Test
  void aWriteOverAHoldLastsAsTheHoldDoes() {
    sitting.send(new Event.Hold(1, 0.9, false));
    write(0.6);
    sitting.pass(5 * MINUTE_MS);
    assertThat(sitting.brightness()).isEqualTo(0.6);
    assertThat(sitting.send(new Event.Release(1))).isEqualTo(Transition.FAST);
    assertThat(sitting.brightness()).isCloseTo(0.4, within(1e-6));
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void inManualModeASlidersLevelSurvivesTheLid() {
    sitting.send(new Event.SetMode(Mode.MANUAL));
    write(0.1);
    sitting.send(new Event.Screen(false));
    sitting.send(new Event.Screen(true));
    assertThat(sitting.brightness()).isEqualTo(0.1);
  }
}
