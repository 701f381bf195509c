package nitsd.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import nitsd.benchmark.Rig;
import nitsd.policy.Event;
import nitsd.policy.Mode;
import nitsd.policy.Reason;
import org.junit.jupiter.api.Test;

/** A laptop that never gives a reading of the light. Numbers are slider positions. */
class NoSensorTest {
  private static final long HOUR_MS = 3_600_000;

  private Rig rig = laptop("");

  private static Rig laptop(String toml) {
    return new Rig(Rig.settings(toml), 1000).withoutSensor().setClock(0).stay(0, 20_000);
  }

  private double wakeAt(double hour, Event... meanwhile) {
    long sleepMs = Math.floorMod(Math.round(hour * HOUR_MS) - rig.nowMs(), 24 * HOUR_MS);
    return rig.sleep(sleepMs, meanwhile).position();
  }

  private void sit(double hour, double wish, Event... meanwhile) {
    if (Math.abs(wakeAt(hour, meanwhile) - wish) > 0.04) {
      rig.stay(0, 4000).press(wish);
    }
    rig.stay(0, 600_000);
  }

  private void liveBrightByDayAndDimAtNight(int days) {
    for (int day = 0; day < days; day++) {
      sit(10, 0.8);
      sit(22, 0.3);
    }
  }

  @Test
  void nothingMovesUntilThreeDaysAgree() {
    liveBrightByDayAndDimAtNight(2);
    assertThat(wakeAt(10)).isCloseTo(0.3, within(1e-6));
    rig.press(0.8);
    sit(22, 0.3);

    assertThat(wakeAt(10)).isCloseTo(0.8, within(1e-6));
    assertThat(rig.policy().decision().reason()).isEqualTo(Reason.AUTOMATIC);
    assertThat(wakeAt(22)).isCloseTo(0.3, within(1e-6));
    assertThat(wakeAt(16)).as("an hour with no lessons").isCloseTo(0.3, within(1e-6));
  }

  @Test
  void lessonsThatContradictEachOtherMoveNothing() {
    for (int day = 0; day < 10; day++) {
      sit(10, day % 2 == 0 ? 0.9 : 0.3);
    }

    assertThat(wakeAt(10)).isCloseTo(0.3, within(1e-6));
    assertThat(rig.policy().decision().reason()).isEqualTo(Reason.MANUAL);
  }

  @Test
  void aBrightnessThatFollowsThePlaceAndNotTheClockIsLeftWhereItWas() {
    for (int day = 0; day < 12; day++) {
      for (int hour = 9; hour < 22; hour += 4) {
        sit(hour, day / 2 % 2 == 0 ? 0.7 : 0.45);
      }
    }

    assertThat(wakeAt(9)).isCloseTo(0.45, within(1e-6));
    assertThat(rig.policy().decision().reason()).isEqualTo(Reason.MANUAL);
  }

  @Test
  void someoneWhoNeverTouchesTheKeysKeepsTheirBrightness() {
    for (int day = 0; day < 30; day++) {
      sit(day % 2 == 0 ? 10 : 22, Rig.FOUND_POSITION);

      assertThat(rig.position()).isCloseTo(Rig.FOUND_POSITION, within(1e-6));
      assertThat(rig.policy().decision().reason()).isEqualTo(Reason.MANUAL);
    }
    assertThat(rig.profile().lessons()).hasSize(2).noneMatch(Lesson::isCorrection);
  }

  /** On three mornings the user chooses 0.8, and after this long 0.6. */
  private void changeMindEachMorningAfter(long ms) {
    for (int day = 0; day < 3; day++) {
      wakeAt(10);
      rig.press(0.8).stay(0, ms).press(0.6).stay(0, 60_000);
      sit(22, 0.3);
    }
  }

  @Test
  void aSecondThoughtReplacesTheFirstChoice() {
    changeMindEachMorningAfter(40_000);

    assertThat(wakeAt(10)).isCloseTo(0.6, within(0.02));
  }

  @Test
  void theScreenWakesAsItWasWantedOnWakingAndNotLaterInTheSitting() {
    changeMindEachMorningAfter(20 * 60_000);

    assertThat(wakeAt(10)).isCloseTo(0.8, within(0.02));
  }

  @Test
  void aSittingOfManyHoursTeachesEachHourInWhichTheUserChose() {
    changeMindEachMorningAfter(6 * HOUR_MS);

    assertThat(wakeAt(10)).isCloseTo(0.8, within(0.02));
    assertThat(wakeAt(16)).isCloseTo(0.6, within(0.02));
  }

  @Test
  void theScreenNeverMovesInFrontOfTheUser() {
    liveBrightByDayAndDimAtNight(4);
    double morning = wakeAt(10);

    rig.stay(0, 12 * HOUR_MS).send(new Event.Power(true, 70, false)).setClock(22.5);

    assertThat(rig.position()).isEqualTo(morning);
    assertThat(rig.sleep(60_000).position()).as("after a short blank").isEqualTo(morning);
    assertThat(rig.sleep(600_000).position()).isCloseTo(0.3, within(1e-6));
  }

  @Test
  void aChoiceHoldsUntilTheScreenHasBeenOffForAWhile() {
    liveBrightByDayAndDimAtNight(4);
    wakeAt(10);

    rig.press(0.7).setClock(10).stay(0, HOUR_MS).sleep(60_000);

    assertThat(rig.position()).isCloseTo(0.7, within(1e-6));
  }

  @Test
  void aNewRoutineTakesOver() {
    liveBrightByDayAndDimAtNight(10);
    for (int day = 0; day < 10; day++) {
      sit(10, 0.6);
      sit(22, 0.3);
    }

    assertThat(wakeAt(10)).isCloseTo(0.6, within(0.05));
  }

  @Test
  void aPlugThatWasPulledDuringSleepCountsWhenItIsReportedJustAfterWaking() {
    Event battery = new Event.Power(true, 70, false);
    for (int day = 0; day < 16; day++) {
      sit(10, day % 2 == 0 ? 0.8 : 0.6, day % 2 == 0 ? Event.Power.MAINS : battery);
    }
    double onMains = wakeAt(10, Event.Power.MAINS);

    assertThat(rig.stay(0, 1000).send(battery).position()).isLessThan(onMains - 0.03);
  }

  @Test
  void manualModeAndTheSettingAndAndroidEachLeaveTheScreenAlone() {
    liveBrightByDayAndDimAtNight(4);
    rig.send(new Event.SetMode(Mode.MANUAL));
    assertThat(wakeAt(10)).isCloseTo(0.3, within(1e-6));

    for (String toml : new String[] {"learning.without_sensor = false", "preset = 'android'"}) {
      rig = laptop(toml);
      liveBrightByDayAndDimAtNight(4);
      assertThat(wakeAt(10)).isCloseTo(0.3, within(1e-6));
      assertThat(rig.profile().lessons()).isEmpty();
    }
  }

  @Test
  void aSensorThatTurnsUpTakesOverAndOwesNothingToThoseLessons() {
    liveBrightByDayAndDimAtNight(4);
    wakeAt(22);

    rig.send(new Event.Lux(100));

    assertThat(rig.position()).isCloseTo(Rig.configured(100), within(1e-6));
    assertThat(wakeAt(22)).isCloseTo(Rig.configured(100), within(1e-6));
  }

  @Test
  void aPressJustAfterTheStartWaitsForASlowSensor() {
    rig = new Rig(Rig.LAPTOP, 1000).withoutSensor().stay(0, 5000).press(0.4);

    rig.send(new Event.Lux(100));

    assertThat(rig.profile().lessons()).singleElement().extracting(Lesson::lux).isEqualTo(100.0);
  }

  @Test
  void forgettingEverythingLeavesTheScreenWhereItIs() {
    liveBrightByDayAndDimAtNight(4);
    double morning = wakeAt(10);

    assertThat(rig.send(new Event.Forget(true)).position()).isEqualTo(morning);
    assertThat(wakeAt(22)).isEqualTo(morning);
  }
}
