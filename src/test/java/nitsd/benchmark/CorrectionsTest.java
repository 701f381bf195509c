package nitsd.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import nitsd.learn.Profile;
import nitsd.store.VersionedJson;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  private static double timesFewerThanByHand(Crowd crowd, int people) {
    return Corrections.byHand(crowd, 7000, people).laterWeeks()
        / Corrections.with(Rig.LAPTOP, 5000, crowd, 7000, people).laterWeeks();
  }

  @Test
  void peopleWithARoutineCorrectUnderASixthAsOftenAsByHand() {
    assertThat(timesFewerThanByHand(Crowd.ROUTINE, 18)).isGreaterThan(6);
  }

  @Test
  void peopleWithNoSensorButARoutineCorrectLessThanByHand() {
    assertThat(timesFewerThanByHand(Crowd.NO_SENSOR, 18)).isGreaterThan(1.15);
  }

  @Test
  void peopleWithNoSensorAndNoRoutineLoseNextToNothing() {
    assertThat(timesFewerThanByHand(Crowd.NO_SENSOR_ROAMING, 18)).isGreaterThan(0.98);
    assertThat(timesFewerThanByHand(Crowd.NO_SENSOR_SETTLED, 18)).isGreaterThan(0.97);
  }

  @Test
  void theStoredProfileStopsGrowingWellWithinItsLimit() {
    assertThat(Year.live(600, 2))
        .allSatisfy(
            stage -> {
              assertThat(stage.lessons()).isLessThanOrEqualTo(Profile.MAX_LESSONS);
              assertThat(stage.fileBytes()).isLessThan(VersionedJson.MAX_BYTES / 2);
            });
  }

  @Test
  void aPoorSensorStillLeavesAFifthOfAndroidsCorrections() {
    Corrections android = Corrections.with(Rig.ANDROID, 5000, Crowd.POOR_SENSOR, 7000, 9);
    Corrections laptop = Corrections.with(Rig.LAPTOP, Rig.PACED, Crowd.POOR_SENSOR, 7000, 9);

    assertThat(android.laterWeeks() / laptop.laterWeeks()).isGreaterThan(5);
  }
}
