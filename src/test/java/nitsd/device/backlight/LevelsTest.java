package nitsd.device.backlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import nitsd.curve.Slider;
import org.junit.jupiter.api.Test;

class LevelsTest {
  @Provide
  Arbitrary<LevelScale> scales() {
    return Arbitraries.of(
        LevelScale.LINEAR,
        LevelScale.PERCEPTUAL,
        new LevelScale.Power(0.5),
        new LevelScale.Power(1.6),
        new LevelScale.Power(5));
  }

  @Property(seed = "1")
  void aLevelSurvivesTheTripThroughItsBrightness(
      @ForAll @IntRange(min = 1, max = 120_000) int max,
      @ForAll("scales") LevelScale scale,
      @ForAll @DoubleRange(max = 1) @Scale(6) double brightness) {
    Levels levels = new Levels(max, scale, 1, max);
    int level = levels.level(brightness);
    assertThat(level).isBetween(1, max);
    assertThat(levels.level(levels.brightness(level))).isEqualTo(level);
  }

  @Property(seed = "2")
  void aPressMovesAtLeastOneLevelUntilTheRangeEnds(
      @ForAll @IntRange(min = 1, max = 2000) int max,
      @ForAll("scales") LevelScale scale,
      @ForAll @DoubleRange(max = 1) @Scale(6) double share) {
    Levels levels = new Levels(max, scale, 1, max);
    double brightness = levels.reachable(share);
    int from = levels.level(brightness);
    assertThat(levels.level(levels.step(brightness, 1))).isBetween(Math.min(from + 1, max), max);
    assertThat(levels.level(levels.step(brightness, -1))).isBetween(1, Math.max(from - 1, 1));
  }

  @Test
  void aPressIsFivePercentOfTheSlider() {
    Levels levels = new Levels(19200, LevelScale.LINEAR, 1, 19200);
    assertThat(Slider.percent(levels.step(Slider.fromPercent(40), 1))).isCloseTo(45, within(1e-6));
  }

  @Test
  void onCoarsePanelsAPressUpAndAPressDownCancelOut() {
    for (int max : new int[] {7, 10, 15, 31}) {
      Levels levels = new Levels(max, LevelScale.LINEAR, 1, max);
      for (int level = 1; levels.step(levels.brightness(level), 1) < 1; level++) {
        double there = levels.step(levels.brightness(level), 1);
        assertThat(levels.level(levels.step(there, -1))).isEqualTo(level);
      }
    }
  }
}
