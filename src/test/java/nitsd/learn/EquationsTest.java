package nitsd.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import nitsd.learn.Conditions.Supply;
import nitsd.learn.KalmanState.Sum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The learner's arithmetic against values that were worked out another way. */
class EquationsTest {
  private static final KalmanState TWO = KalmanState.of(2, (row, column) -> row == column ? 4 : 2);

  private static Conditions at(int minute, Supply supply) {
    return new Conditions(LuxSource.SENSOR, OptionalInt.of(minute), supply);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "1, 0.841345", "-1.96, 0.024998", "3, 0.998650"})
  void theNormalDistributionMatchesItsTable(double z, double chance) {
    assertThat(Normal.below(z)).isCloseTo(chance, within(2e-5));
  }

  @Test
  void anObservationMovesAndNarrowsWhatIsCorrelatedWithIt() {
    KalmanState after = TWO.given(Sum.of(1), 10, 1);

    assertThat(after.means()).containsExactly(new double[] {4, 8}, within(1e-12));
    assertThat(after.varianceOf(Sum.of(0))).isCloseTo(3.2, within(1e-12));
    assertThat(after.widened(TWO).varianceOf(Sum.of(1))).isCloseTo(4.8, within(1e-12));
    assertThat(TWO.varianceOf(new Sum(new int[] {0, 1}, new double[] {2, -1}))).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0.06, false", "-0.09, false", "0.06, true", "-0.06, true"})
  void aStayHasTheMomentsThatIntegrationGives(double error, boolean atTop) {
    double[] moments = new double[3];
    for (double x = -0.5; x < 0.5; x += 0.001) {
      double leftAlone =
          (atTop ? 1 : Normal.below((0.07 - x) / 0.04)) - Normal.below((-0.07 - x) / 0.04);
      for (int power = 0; power < 3; power++) {
        moments[power] +=
            0.001 * Normal.density(x - error, 0.0025) * (0.01 + leftAlone) * Math.pow(x, power);
      }
    }
    double mean = moments[1] / moments[0];

    StayEvidence stay = StayEvidence.of(error, 0.0025, 0.0016, atTop, 1);

    assertThat(stay.chance()).isCloseTo(moments[0], within(1e-3));
    assertThat(error + 0.0025 * stay.slope()).isCloseTo(mean, within(1e-4));
    assertThat(0.0025 * (1 - 0.0025 * stay.curvature()))
        .isCloseTo(moments[2] / moments[0] - mean * mean, within(1e-5));
  }

  @Test
  void thePriorIsTheSumOfItsParts() {
    KalmanState prior = new PreferencePrior(0.1, 0.2, 0.3, 1, 0.4, 2).state();
    Sum darkLessRoom = new Sum(new int[] {0, 4}, new double[] {1, -1});
    double bumps = 2 * 0.09 * (1 - (1 + 2 * Math.sqrt(3)) * Math.exp(-2 * Math.sqrt(3)));

    assertThat(prior.varianceOf(Preference.offset(3))).isCloseTo(0.14, within(1e-9));
    assertThat(prior.varianceOf(darkLessRoom)).isCloseTo(0.16 + 0.16 + bumps, within(1e-9));
    assertThat(prior.varianceOf(Sum.of(Preference.BATTERY))).isCloseTo(0.0081, within(1e-9));
    assertThat(prior.varianceOf(Sum.of(Preference.FIRST_HOUR + 4))).isCloseTo(0, within(1e-12));
    assertThat(prior.varianceOf(Sum.of(Preference.FIRST_HOUR))).isCloseTo(0.0191, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1400, BATTERY", "2.2, 400, MAINS", "5, 1000, BATTERY"})
  void whatIsAppliedIsTheSumThatIsEstimated(double decades, int minute, Supply supply) {
    KalmanState state = new PreferencePrior(0.05, 0.02, 0.05, 1, 0.05, 1).state();
    for (int i = 0; i < Preference.SIZE; i++) {
      state = state.given(Sum.of(i), 0.05 * Math.sin(i), 0.001);
    }
    double atNoon = 0.3 + state.meanOf(Preference.offset(decades));
    Conditions conditions = at(minute, supply);

    assertThat(new Preference(state.means(), true, true).positionAt(decades, 0.3, conditions))
        .isCloseTo(
            0.3 + state.meanOf(Preference.offset(decades, conditions, atNoon)), within(1e-9));
  }

  @Test
  void aHabitIsStraightAcrossMidnightAndFadesNearTheBottom() {
    Habits habits = new Habits(List.of(-0.2, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.05), -0.1);

    assertThat(habits.apply(0.8, at(22 * 60, Supply.MAINS))).isCloseTo(0.7, within(1e-9));
    assertThat(habits.apply(0.1, at(22 * 60, Supply.BATTERY))).isCloseTo(0.05, within(1e-9));
    assertThat(Conditions.minutesBetween(1430, 10)).isEqualTo(20);
    assertThat(Conditions.minutesBetween(10, 1430)).isEqualTo(-20);
  }

  @Test
  void aProfileOfEverySourceAndLightStaysWithinItsLimit() {
    Profile profile = Profile.EMPTY;
    for (int i = 0; i < 500; i++) {
      Conditions conditions = at(i * 97 % 1440, Supply.MAINS).withSource(LuxSource.values()[i % 3]);
      double lux = LogLux.toLux(i % 10 / 2.0 + 0.1);
      profile = profile.with(new Lesson(i, lux, conditions, 0.2, 0.3, 0, Lesson.Cause.KEY, false));
    }

    assertThat(profile.lessons()).hasSize(Profile.MAX_LESSONS);
    assertThat(profile.lastCorrection().orElseThrow().wallMs()).isEqualTo(499);
  }
}
