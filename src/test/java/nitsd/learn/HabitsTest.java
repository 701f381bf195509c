package nitsd.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import nitsd.benchmark.Rig;
import nitsd.benchmark.Rig.Move;
import nitsd.curve.Slider;
import nitsd.policy.AutoBrightnessExplanation;
import nitsd.policy.Event;
import org.junit.jupiter.api.Test;

/** The hour and the power source, in steady light of 100 lux. Offsets are on the slider. */
class HabitsTest {
  private static final long MINUTE_MS = 60_000;
  private static final long HOUR_MS = 60 * MINUTE_MS;
  private static final Event MAINS = Event.Power.MAINS;
  private static final Event BATTERY = new Event.Power(true, 70, false);
  private static final DoubleUnaryOperator DARKER_LATE = hour -> hour >= 21 ? -0.15 : 0;

  private Rig rig = new Rig(Rig.LAPTOP, 10 * (int) MINUTE_MS).setClock(0);

  private double offset() {
    return rig.position() - Rig.configured(100);
  }

  /** Wakes when the true time next shows this hour. */
  private double offsetAt(double hour, Event... meanwhile) {
    long sleepMs = Math.floorMod(Math.round(hour * HOUR_MS) - rig.nowMs(), 24 * HOUR_MS);
    rig.sleep(sleepMs, meanwhile).stay(100, 20_000).takeMoves();
    return offset();
  }

  private int sit(double hour, double wish, Event power) {
    boolean corrects = Math.abs(offsetAt(hour, power) - wish) > 0.025;
    if (corrects) {
      rig.press(Rig.configured(100) + wish);
    }
    rig.stay(100, 10 * MINUTE_MS);
    return corrects ? 1 : 0;
  }

  private int live(int days, DoubleUnaryOperator wish) {
    int corrections = 0;
    for (int day = 0; day < days; day++) {
      for (double hour : new double[] {10, 15, 22}) {
        corrections += sit(hour, wish.applyAsDouble(hour), MAINS);
      }
    }
    return corrections;
  }

  private void liveDarkerOnBattery() {
    for (int i = 0; i < 24; i++) {
      sit(9 + i % 3 * 3, i % 2 == 0 ? 0 : -0.12, i % 2 == 0 ? MAINS : BATTERY);
    }
  }

  @Test
  void darkerEveningsAreLearnedAndLeaveTheDayAlone() {
    live(8, DARKER_LATE);

    assertThat(live(5, DARKER_LATE)).isZero();
    assertThat(rig.policy().learned().habits().atMinute(22 * 60)).isCloseTo(-0.15, within(0.05));
    assertThat(rig.policy().learned().habits().onBattery()).isZero();
  }

  @Test
  void someoneWhoWantsTheSameAtAllHoursHasNoHabitAndNoTimer() {
    sit(22, -0.2, BATTERY);
    assertThat(rig.policy().learned().habits()).isEqualTo(Habits.NONE);

    live(10, hour -> -0.2);

    assertThat(rig.policy().learned().habits()).isEqualTo(Habits.NONE);
    assertThat(rig.policy().dueMs()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void lessonsFromOneHourAndOnePowerSourceShowNoHabitHoweverFarTheyGo() {
    for (int day = 0; day < 3; day++) {
      sit(22, -0.5, BATTERY);

      assertThat(rig.policy().learned().habits()).isEqualTo(Habits.NONE);
    }
  }

  @Test
  void theEveningComesTooSlowlyToSee() {
    live(8, DARKER_LATE);
    double afternoon = offsetAt(16);

    List<Move> moves = rig.stay(100, 7 * HOUR_MS).takeMoves();

    assertThat(moves).allMatch(move -> move.size() < 0.003);
    assertThat(offset()).isLessThan(afternoon - 0.08);
  }

  @Test
  void aJumpOfTheClockIsMadeUpForTooSlowlyToSee() {
    live(8, DARKER_LATE);
    double afternoon = offsetAt(16);

    rig.setClock(22);

    assertThat(offset()).isEqualTo(afternoon);
    assertThat(rig.stay(100, 6 * HOUR_MS).takeMoves()).allMatch(move -> move.size() < 0.005);
    assertThat(offset()).isLessThan(afternoon - 0.06);
  }

  @Test
  void aChoiceHoldsForAnHourAndThenFollowsTheHabit() {
    live(8, DARKER_LATE);
    offsetAt(18.5);

    rig.press(0.8).stay(100, 30 * MINUTE_MS).stay(1000, MINUTE_MS).stay(100, 28 * MINUTE_MS);
    assertThat(rig.position()).isCloseTo(0.8, within(1e-6));

    rig.takeMoves();
    assertThat(rig.stay(100, 2 * HOUR_MS).takeMoves()).allMatch(move -> move.size() < 0.005);
    assertThat(rig.position()).isBetween(0.65, 0.75);
  }

  @Test
  void daysWithTheClockHalfADayOutDoNoLastingHarm() {
    live(8, DARKER_LATE);
    rig.setClock((rig.nowMs() / (double) HOUR_MS + 12) % 24);
    live(3, DARKER_LATE);

    rig.setClock(rig.nowMs() / (double) HOUR_MS % 24);
    live(8, DARKER_LATE);

    assertThat(live(5, DARKER_LATE)).isZero();
  }

  @Test
  void aLessonHasTheLocalHourUnlessTheClockHasLostItsTime() {
    long wallMs = Instant.parse("2026-07-01T02:30:00Z").toEpochMilli();
    rig.send(new Event.Clock(wallMs, ZoneOffset.ofHours(-4))).send(BATTERY).stay(100, 1).press(0.5);
    rig.sleep(HOUR_MS, new Event.Clock(HOUR_MS), MAINS).stay(100, 1).press(0.6);

    List<Lesson> lessons = rig.profile().corrections();
    assertThat(lessons.get(0).conditions().minuteOfDay()).hasValue(22 * 60 + 30);
    assertThat(lessons.get(0).conditions().supply()).isEqualTo(Conditions.Supply.BATTERY);
    assertThat(lessons.get(1).conditions().minuteOfDay()).isEmpty();
    assertThat(lessons.get(1).conditions().supply()).isEqualTo(Conditions.Supply.MAINS);
  }

  @Test
  void unpluggingShowsTheBatteryHabitAtOnceAndPluggingInEndsIt() {
    liveDarkerOnBattery();
    offsetAt(12, MAINS);
    assertThat(offset()).isCloseTo(0, within(0.04));
    rig.press(0.8);

    assertThat(rig.send(BATTERY).position()).isCloseTo(0.68, within(0.04));
    assertThat(rig.send(MAINS).position()).isCloseTo(0.8, within(1e-6));
  }

  @Test
  void aPointPutOnTheCurveIsExactAtEveryHour() {
    live(8, DARKER_LATE);
    offsetAt(22);

    rig.send(new Event.Teach(100, Slider.brightness(Rig.configured(100) - 0.1)));

    assertThat(offset()).isCloseTo(-0.1, within(1e-6));
    assertThat(offsetAt(10)).isCloseTo(-0.1, within(1e-6));
  }

  @Test
  void theExplanationTellsTheLightsPartFromTheHours() {
    live(8, DARKER_LATE);
    offsetAt(22);

    AutoBrightnessExplanation how = rig.policy().explain().orElseThrow();

    assertThat(Slider.position(how.learned()) - Slider.position(how.byLight()))
        .isCloseTo(rig.policy().learned().habits().atMinute(22 * 60), within(0.002));
    assertThat(how.lessons()).isEqualTo(rig.profile().corrections().size());
  }

  @Test
  void aChoiceAfterAJumpOfTheClockIsNotMovedByThatJump() {
    live(8, DARKER_LATE);
    offsetAt(15);

    rig.setClock(22).press(0.6).stay(100, 4 * HOUR_MS);

    assertThat(rig.position()).isCloseTo(0.6, within(0.02));
  }

  @Test
  void eachSettingTurnsItsHabitOffAndKeepsTheLessons() {
    liveDarkerOnBattery();
    live(8, DARKER_LATE);

    rig.send(new Event.Configure(Rig.settings("learning.by_hour = false"), ""));
    assertThat(rig.policy().learned().habits().byHour()).isEmpty();
    assertThat(rig.policy().learned().habits().onBattery()).isNegative();

    rig.send(new Event.Configure(Rig.settings("learning.by_power = false"), ""));
    assertThat(rig.policy().learned().habits().byHour()).isNotEmpty();
    assertThat(rig.policy().learned().habits().onBattery()).isZero();
  }

  @Test
  void androidLearnsNoHabit() {
    rig = new Rig(Rig.ANDROID, 10 * (int) MINUTE_MS).setClock(0);

    live(5, DARKER_LATE);

    assertThat(rig.policy().learned().habits()).isEqualTo(Habits.NONE);
  }
}
