package nitsd.device.backlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;

class LitLevelSearchTest {
  private static final int MOST_LOOKS = 20;

  /** Asks for the top level, and plays a panel that is lit or not at each look and level. */
  private static LitLevelSearch search(int max, BiPredicate<Integer, Integer> isLit) {
    LitLevelSearch search = new LitLevelSearch(max);
    for (int look = 0; look < MOST_LOOKS; look++) {
      int level = search.ceiling().orElse(max);
      if (isLit.test(look, level)) {
        search.sawLit(level);
      } else {
        search.sawDark(level, max / 4);
      }
    }
    return search;
  }

  @Property(seed = "1")
  void itEndsJustUnderTheFirstDarkLevel(
      @ForAll @IntRange(min = 100, max = 600_000) int max,
      @ForAll @DoubleRange(min = 0.26, max = 1) @Scale(6) double share) {
    int highestLit = (int) (share * (max - 1));
    assertThat(search(max, (look, level) -> level <= highestLit).result().orElseThrow())
        .isBetween(highestLit - max / 512, highestLit);
  }

  @Property(seed = "2")
  void aPanelThatWasOffForAWhileKeepsItsWholeRange(
      @ForAll @IntRange(min = 100, max = 600_000) int max,
      @ForAll @IntRange(min = 1, max = MOST_LOOKS) int looksWhileOff) {
    assertThat(search(max, (look, level) -> look >= looksWhileOff).ceiling()).isEmpty();
  }
}
