package nitsd.desktop.tray;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScrollStepsTest {
  @Test
  void aNotchUpIsOneStepUpInEachHostsUnits() {
    assertThat(steps("Vertical", 120, -240)).containsExactly(1, -2);
    assertThat(steps("vertical", 120, -120)).containsExactly(1, -1);
    assertThat(steps("vertical", -1, -2, 2)).containsExactly(1, 1, -1);
  }

  @Test
  void aTouchpadsSmallMovesAddUpAndATurnStartsAfresh() {
    assertThat(steps("Vertical", 3, 60, 57, 100, -110, -10)).containsExactly(0, 0, 1, 0, 0, -1);
  }

  @Test
  void sidewaysIsIgnoredAndAHugeMoveIsCut() {
    assertThat(steps("Horizontal", 120)).containsExactly(0);
    assertThat(steps("Vertical", Integer.MIN_VALUE)).containsExactly(-5);
  }

  private static List<Integer> steps(String orientation, Integer... deltas) {
    ScrollSteps steps = new ScrollSteps();
    return Stream.of(deltas).map(delta -> steps.of(delta, orientation)).toList();
  }
}
