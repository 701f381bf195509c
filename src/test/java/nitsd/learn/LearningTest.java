package nitsd.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import nitsd.benchmark.Rig;
import nitsd.curve.Slider;
import nitsd.learn.Lesson.Cause;
import nitsd.policy.AutoBrightness;
import nitsd.policy.Event;
import nitsd.policy.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The laptop preset as its user meets it. An offset is from the stock curve, on the slider. */
class LearningTest {
  private static final long MINUTE_MS = 60_000;
  private static final long HOUR_MS = 60 * MINUTE_MS;

  private final Rig rig = new Rig(Rig.LAPTOP, Rig.PACED);
  private final Policy policy = rig.policy();

  /** Alone, for what no event reaches without a device. */
  private final AutoBrightness automatic = new AutoBrightness(Rig.LAPTOP.automatic());

  private static double stock(double lux) {
    return Rig.configured(lux);
  }

  private Rig nextDay(double lux) {
    return rig.sleep(24 * HOUR_MS).stay(lux, 20_000);
  }

  private double offsetNextDay(double lux) {
    return nextDay(lux).position() - stock(lux);
  }

  private void correctNextDay(double lux, double offset) {
    nextDay(lux).press(stock(lux) + offset).stay(lux, 20_000);
  }

  private void settleOn(double offset, double... places) {
    for (double lux : places) {
      if (Math.abs(offsetNextDay(lux) - offset) > 0.03) {
        rig.press(stock(lux) + offset);
      }
    }
    for (int day = 0; day < 5; day++) {
      for (double lux : places) {
        nextDay(lux).stay(lux, 10 * MINUTE_MS);
      }
    }
  }

  private List<Lesson> history() {
    return rig.profile().corrections();
  }

  private void pin(double lux, double position) {
    rig.send(new Event.Teach(lux, Slider.brightness(position)));
  }

  @Test
  void oneLessonLastsAndCarriesToOtherLight() {
    correctNextDay(100, -0.2);

    assertThat(offsetNextDay(100)).isCloseTo(-0.2, within(0.02));
    assertThat(offsetNextDay(10)).isBetween(-0.2, -0.1);
    assertThat(offsetNextDay(2000)).isBetween(-0.2, -0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 2, 5, 10})
  void oneCorrectionAtBedtimeLeavesDaylightAlone(double lux) {
    rig.setClock(23).stay(lux, 20_000).press(stock(lux) - 0.2).sleep(10 * HOUR_MS);

    assertThat(rig.stay(100, 20_000).position()).isCloseTo(stock(100), within(0.04));
    assertThat(offsetNextDay(1000)).isCloseTo(0, within(0.04));
    assertThat(offsetNextDay(lux)).isCloseTo(-0.2, within(0.02));
  }

  @Test
  void aCorrectionByDayStillCarriesIntoOtherLight() {
    correctNextDay(100, -0.2);

    assertThat(offsetNextDay(10)).isLessThan(-0.1);
    assertThat(offsetNextDay(1000)).isLessThan(-0.1);
  }

  @Test
  void lessonsThatPullOppositeWaysInDifferentLightAreEachKept() {
    correctNextDay(5, -0.15);
    correctNextDay(100, 0.1);
    correctNextDay(2000, -0.08);

    assertThat(offsetNextDay(5)).isCloseTo(-0.15, within(0.04));
    assertThat(offsetNextDay(100)).isCloseTo(0.1, within(0.04));
    assertThat(offsetNextDay(2000)).isCloseTo(-0.08, within(0.04));
  }

  @Test
  void aFilmHoldsWhileItLastsAndIsGoneTheNextDay() {
    settleOn(0.1, 20, 300);
    double usual = offsetNextDay(20);

    rig.press(0.3).stay(20, HOUR_MS).stay(200, MINUTE_MS).press(0.5).stay(200, MINUTE_MS);
    rig.stay(20, MINUTE_MS).press(0.3).sleep(MINUTE_MS).stay(20, HOUR_MS);

    assertThat(rig.position()).isCloseTo(0.3, within(1e-6));
    assertThat(offsetNextDay(20)).isCloseTo(usual, within(0.02));
  }

  @Test
  void whatIsSaidTwiceIsBelievedAndLeavesOtherLightAlone() {
    settleOn(0.1, 5, 400);

    correctNextDay(5, -0.2);
    nextDay(400).stay(400, HOUR_MS);
    correctNextDay(5, -0.2);

    assertThat(offsetNextDay(5)).isCloseTo(-0.2, within(0.03));
    assertThat(offsetNextDay(400)).isCloseTo(0.1, within(0.04));
  }

  @Test
  void aNewTasteShownInTwoPlacesIsFollowedInAThird() {
    settleOn(-0.15, 10, 100, 1000);

    correctNextDay(10, 0);
    correctNextDay(1000, 0);

    assertThat(offsetNextDay(100)).isCloseTo(0, within(0.04));
  }

  @Test
  void aBurstIsOneLessonAtTheLuxWhereItBeganThoughAHandShadesTheSensor() {
    rig.stay(300, MINUTE_MS);
    for (int press = 1; press <= 8; press++) {
      rig.press(0.8 - 0.05 * press).stay(20, 700);
    }
    rig.stay(300, MINUTE_MS);

    assertThat(history()).singleElement().extracting(Lesson::lux).isEqualTo(300.0);
    assertThat(history().get(0).after()).isEqualTo(Slider.brightness(0.4));
    assertThat(rig.takeMoves()).isEmpty();
  }

  @Test
  void aPressThatComesBeforeTheFilterBelongsToTheNewLightAndIsNotOverruled() {
    rig.stay(300, MINUTE_MS).stay(5, 2000).press(0.45).stay(5, MINUTE_MS);

    assertThat(rig.takeMoves()).isEmpty();
    assertThat(history()).singleElement().extracting(Lesson::lux).isEqualTo(5.0);
  }

  @Test
  void aChoiceMadeWhileASlightChangeIsPendingHolds() {
    rig.stay(100, MINUTE_MS).stay(190, 10_000).press(0.5).stay(190, HOUR_MS);

    assertThat(rig.takeMoves()).isEmpty();
    assertThat(policy.ambientLux()).hasValue(190);
  }

  @Test
  void aBurstThatIsUndoneTeachesNothing() {
    rig.stay(100, MINUTE_MS).press(stock(100) + 0.05).stay(100, 2000).press(stock(100));

    assertThat(history()).isEmpty();
    assertThat(offsetNextDay(100)).isZero();
  }

  @Test
  void everyStepOfOnePercentIsALesson() {
    for (int percent = 50; percent <= 65; percent++) {
      rig.stay(100, 11_000).press(percent / 100.0);
    }

    assertThat(history()).hasSize(16);
  }

  @Test
  void theLastWordOfASittingReplacesItsEarlierOnes() {
    nextDay(100).press(0.3).stay(100, HOUR_MS).press(stock(100));

    assertThat(history()).hasSize(2);
    assertThat(offsetNextDay(100)).isCloseTo(0, within(0.005));
  }

  @Test
  void aRetractedWriteLeavesNoTraceAndTheChoiceBeforeItHoldsAgain() {
    automatic.enable(0);
    automatic.sample(0, 100);
    automatic.correct(0, 0, 0.2, Slider.brightness(0.9), Cause.KEY);
    Profile before = automatic.profile();
    automatic.correct(1000, 0, 0.5, 0.02, Cause.SLIDER);

    automatic.retract(2000);
    automatic.retract(2000);

    assertThat(automatic.profile()).isEqualTo(before);
    assertThat(automatic.brightness()).hasValue(Slider.brightness(0.9));
  }

  @Test
  void aPointPutOnTheCurveIsExactAndNeverDoubted() {
    settleOn(0.1, 100);

    pin(100, 0.4);

    assertThat(nextDay(100).position()).isCloseTo(0.4, within(0.001));
  }

  @Test
  void pointsPutOnTheCurveDoNotDisturbEachOtherOrDistantLight() {
    double[][] points = {{0, 0.35}, {100, 0.5}, {150, 0.7}, {30, 0.45}, {100, 0.55}};
    for (double[] point : points) {
      pin(point[0], point[1]);
    }

    assertThat(nextDay(0).position()).isCloseTo(0.35, within(1e-6));
    assertThat(nextDay(30).position()).isCloseTo(0.45, within(1e-6));
    assertThat(nextDay(100).position()).isCloseTo(0.55, within(1e-6));
    assertThat(nextDay(150).position()).isCloseTo(0.7, within(1e-6));
    assertThat(offsetNextDay(5000)).isCloseTo(0, within(0.03));
  }

  @Test
  void aPointPutOnTheCurveGivesWayToTheKeys() {
    pin(100, 0.5);

    correctNextDay(120, 0);
    correctNextDay(120, 0);

    assertThat(offsetNextDay(100)).isCloseTo(0, within(0.03));
  }

  @Test
  void aPointPutOnTheCurveDoesNotBlockADarkerLessonInBrighterLight() {
    pin(10, 0.8);

    correctNextDay(1000, -0.25);

    assertThat(offsetNextDay(1000)).isCloseTo(-0.25, within(0.03));
  }

  @Test
  void theAdjustmentMovesAChosenLevelAndALessonUnderItIsNotCountedTwice() {
    nextDay(100).press(0.6);
    assertThat(rig.send(new Event.Adjust(0.5)).position()).isGreaterThan(0.7);

    rig.stay(100, MINUTE_MS).press(0.7);

    assertThat(nextDay(100).position()).isCloseTo(0.7, within(0.02));
    assertThat(rig.profile().adjustment()).isEqualTo(0.5);
  }

  @Test
  void aChoiceOutlastsARestartButNotANightOrAClockSetBack() {
    settleOn(0.1, 100);
    nextDay(100).press(0.4);
    Profile saved = rig.profile();
    automatic.enable(rig.nowMs());
    automatic.sample(rig.nowMs(), 100);

    automatic.use(rig.nowMs(), rig.nowMs() + MINUTE_MS, saved);
    assertThat(automatic.brightness()).hasValue(Slider.brightness(0.4));

    for (long wallMs : new long[] {rig.nowMs() + 8 * HOUR_MS, 0}) {
      automatic.use(rig.nowMs(), wallMs, saved);
      assertThat(automatic.hasUserPoint()).isFalse();
    }
  }

  @Test
  void aReloadKeepsTheProfileAndTheChoice() {
    nextDay(100).press(0.4);

    rig.send(new Event.Configure(Rig.settings("filter.small_ratio = 2"), ""));

    assertThat(policy.decision().brightness()).isEqualTo(Slider.brightness(0.4));
    assertThat(history()).hasSize(1);
  }

  @Test
  void aCamerasLessonsAndASensorsAreKeptApart() {
    correctNextDay(100, -0.2);

    rig.send(new Event.Camera(true));
    assertThat(policy.ambientLux()).isEmpty();
    assertThat(offsetNextDay(100)).isZero();
    correctNextDay(100, 0.1);
    assertThat(offsetNextDay(100)).isCloseTo(0.1, within(0.02));

    rig.send(new Event.Camera(false));
    assertThat(offsetNextDay(100)).isCloseTo(-0.2, within(0.02));
  }

  @Test
  void aCamerasLookAfterACorrectionTellsItsLightAndDoesNotOverruleIt() {
    automatic.enable(0);
    automatic.measureWith(0, LuxSource.CAMERA);
    automatic.sample(0, 300);

    automatic.correct(600_000, 0, 0.3, 0.1, Cause.KEY);
    automatic.correct(602_000, 0, 0.1, 0.08, Cause.KEY);
    automatic.sample(608_000, 10);

    assertThat(automatic.brightness()).hasValue(0.08);
    assertThat(automatic.profile().corrections())
        .singleElement()
        .extracting(Lesson::lux)
        .isEqualTo(10.0);
  }

  @Test
  void oneLookOfACameraIsFollowedWithNoWait() {
    automatic.enable(0);
    automatic.measureWith(0, LuxSource.CAMERA);
    automatic.sample(0, 300);

    automatic.sample(600_000, 150);
    automatic.tick(600_001);

    assertThat(automatic.ambientLux()).hasValue(150);
  }

  @Test
  void aRareLightsLessonOutlastsHundredsElsewhere() {
    correctNextDay(8000, -0.2);
    for (int i = 0; i < 400; i++) {
      correctNextDay(10, i % 2 == 0 ? 0 : 0.03);
    }

    assertThat(rig.profile().lessons()).hasSize(Profile.MAX_LESSONS);
    assertThat(offsetNextDay(8000)).isCloseTo(-0.2, within(0.03));
  }
}
