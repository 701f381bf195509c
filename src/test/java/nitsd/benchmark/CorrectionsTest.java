package nitsd.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import nitsd.learn.Profile;
import nitsd.store.VersionedJson;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  @Test
  void usualPeopleCorrectUnderAnEighthAsOftenAsUnderAndroid() {
    assertThat(Corrections.of(Crowd.USUAL, 7000, 18).timesFewer()).isGreaterThan(8);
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
  void aPoorSensorStillLeavesAFifthOfTheCorrections() {
    assertThat(Corrections.of(Crowd.POOR_SENSOR, 7000, 9).timesFewer()).isGreaterThan(5);
  }
}
