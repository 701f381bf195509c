package nitsd.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import nitsd.cli.Run;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sensor hub whose readings alternate between the true light and about 0. */
class SensorDropoutTest {
  @TempDir Path folder;
  private DaemonRig rig;
  private int litLevel;

  @BeforeEach
  void startInSteadyLight() {
    rig = new DaemonRig(FakeLaptop.typical(folder).lux(800));
    rig.light(800);
    litLevel = rig.laptop.level();
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private void dropOut(int times, long darkMs, long litMs) {
    for (int i = 0; i < times; i++) {
      rig.laptop.lux(0.05);
      rig.kernel.advance(darkMs);
      rig.laptop.lux(800);
      rig.kernel.advance(litMs);
    }
  }

  private int panelWrites() {
    return rig.kernel.writes(FakeLaptop.PANEL + "/brightness").size();
  }

  @Test
  void shortDropoutsNeverMoveTheScreen() {
    int before = panelWrites();
    dropOut(200, 1000, 1000);
    assertThat(panelWrites()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"5000, 5000", "8000, 60000", "20000, 10000"})
  void longOnesStopMovingItAfterTheThird(long darkMs, long litMs) {
    dropOut(3, darkMs, litMs);
    dropOut(1, darkMs, litMs);
    assertThat(rig.laptop.level()).isEqualTo(litLevel);
    int before = panelWrites();
    dropOut(30, darkMs, litMs);
    assertThat(panelWrites()).isEqualTo(before);
    assertThat(rig.status().text("sensor_problem")).contains("drops out");
  }

  @Test
  void darknessThatLastsIsStillFollowedAndTheSensorIsTrustedAgain() {
    dropOut(5, 5000, 5000);
    rig.light(0.05);
    assertThat(rig.status().number("ambient_lux")).isEqualTo(0.05);
    rig.kernel.advance(600_000);
    rig.light(800);
    assertThat(rig.status().has("sensor_problem")).isFalse();
  }

  @Test
  void theWarningEndsAfterTenMinutesOfSteadyLight() {
    dropOut(5, 5000, 5000);
    rig.kernel.advance(590_000);
    assertThat(rig.status().flag("sensor_drops_out")).isTrue();
    rig.kernel.advance(10_000);
    assertThat(rig.status().has("sensor_problem")).isFalse();
  }

  @Test
  void aLampThatIsSwitchedForMinutesIsNoDropout() {
    dropOut(5, 60_000, 60_000);
    assertThat(rig.status().flag("sensor_drops_out")).isFalse();
  }

  private List<Double> luxOfLessons() {
    return rig.ask("{'command':'curve'}").parts("lessons").stream()
        .map(lesson -> lesson.number("lux"))
        .toList();
  }

  private void pressUpInADropout() {
    rig.laptop.lux(0.05);
    rig.kernel.advance(6000);
    rig.laptop.press(FakeLaptop.KEY_UP);
    rig.kernel.advance(2000);
    rig.light(800);
  }

  @Test
  void aLessonDuringADropoutIsFiledUnderTheTrueLight() {
    dropOut(4, 5000, 5000);
    pressUpInADropout();
    assertThat(luxOfLessons()).containsExactly(800.0);
  }

  @Test
  void aLessonDuringOneOfTheFirstDropoutsIsTakenBack() {
    pressUpInADropout();
    assertThat(luxOfLessons()).containsExactly(0.05);
    dropOut(2, 5000, 5000);
    assertThat(luxOfLessons()).isEmpty();
  }

  @Test
  void aReplayIgnoresThemToo() {
    StringBuilder trace = new StringBuilder("time_ms,event,value\n");
    for (int i = 0; i < 100; i++) {
      trace.append(i * 5000).append(i % 2 == 0 ? ",lux,800\n" : ",lux,0.05\n");
    }
    String rows = Run.with(trace.toString(), Map.of(), "replay", "--root", folder, "-").out();
    List<Long> times = rows.lines().skip(1).map(row -> Long.valueOf(row.split(",", 2)[0])).toList();
    assertThat(times).isNotEmpty().allMatch(timeMs -> timeMs < 40_000);
  }
}
