package nitsd.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SplineTest {
  @Test
  void itIsFlatBeyondItsEnds() {
    Spline spline = new Spline(new double[] {1, 2, 4}, new double[] {10, 20, 25});

    assertThat(spline.at(-1)).isEqualTo(10);
    assertThat(spline.at(2)).isEqualTo(20);
    assertThat(spline.at(1e300)).isEqualTo(25);
  }

  @Test
  void pointsThatFallAreJoinedByStraightLines() {
    Spline spline = new Spline(new double[] {0, 4, 8}, new double[] {0, 8, 4});

    assertThat(spline.at(1)).isEqualTo(2);
    assertThat(spline.at(7)).isEqualTo(5);
  }

  @Test
  void xMustRise() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Spline(new double[] {1, 1}, new double[] {1, 2}));
  }

  @Property(seed = "1", tries = 200)
  void pointsThatNeverFallGiveALineThatNeverFalls(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] xs = new double[8];
    double[] ys = new double[8];
    for (int i = 1; i < xs.length; i++) {
      xs[i] = xs[i - 1] + random.nextDouble(0.1, 10);
      ys[i] = ys[i - 1] + (random.nextBoolean() ? 0 : Math.exp(random.nextDouble(-5, 5)));
    }
    Spline spline = new Spline(xs, ys);

    double worstFall = 0;
    for (double x = 0; x < 80; x += 0.05) {
      worstFall = Math.max(worstFall, spline.at(x) - spline.at(x + 0.05));
    }
    assertThat(worstFall).isLessThan(1e-12);
  }
}
