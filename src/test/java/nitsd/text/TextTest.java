package nitsd.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void fixedPadsRoundsAndHasNoNegativeZero() {
    assertThat(Numbers.fixed(0.05, 4)).isEqualTo("0.0500");
    assertThat(Numbers.fixed(9.9996, 3)).isEqualTo("10.000");
    assertThat(Numbers.fixed(-0.0001, 2)).isEqualTo("0.00");
    assertThat(Numbers.fixed(1e15, 1)).isEqualTo("1000000000000000.0");
  }

  @Test
  void briefKeepsOnlyTheDigitsThatMatter() {
    assertThat(Numbers.brief(0.251)).isEqualTo("0.25");
    assertThat(Numbers.brief(3.0)).isEqualTo("3");
    assertThat(Numbers.brief(100.4)).isEqualTo("100");
  }

  @Property(seed = "1")
  void fixedReadsBackAsTheSameNumber(@ForAll @DoubleRange(min = -1e6, max = 1e6) double value) {
    assertThat(Double.parseDouble(Numbers.fixed(value / 7, 6))).isCloseTo(value / 7, within(6e-7));
  }

  @Test
  void outsideTextCannotStartALineOrAnEscape() {
    assertThat(Printable.of("a\nb\033[2Jé")).isEqualTo("a?b?[2Jé");
    assertThat(Printable.quoted("x".repeat(500))).hasSize(65);
  }
}
