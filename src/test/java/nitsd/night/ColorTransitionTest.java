package nitsd.night;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorTransitionTest {
  private static final Set<Effect> ALL = EnumSet.allOf(Effect.class);
  private static final ColorTarget NIGHT =
      new ColorTarget(true, 2850, NightTint.STOCK, ColorSettings.PLAIN);
  private static final char[] ENDS = {0, 65535};

  private final ColorTransition scene = new ColorTransition();

  private static Matrix settled(ColorTarget look, Set<Effect> able) {
    ColorTransition scene = new ColorTransition();
    scene.aimAt(look, 0);
    return scene.matrixAt(3000, able);
  }

  private double blueAt(long nowMs) {
    return scene.matrixAt(nowMs, ALL).apply(2, 1, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"2596, 47397, 30067", "2850, 49072, 33385", "4082, 56043, 47203"})
  void aTemperatureGivesAndroidsGains(int kelvin, int green, int blue) {
    Matrix matrix =
        settled(new ColorTarget(true, kelvin, NightTint.STOCK, ColorSettings.PLAIN), ALL);
    assertThat(matrix.ramp(0, ENDS)).containsExactly(ENDS);
    assertThat((int) matrix.ramp(1, ENDS)[1]).isEqualTo(green);
    assertThat((int) matrix.ramp(2, ENDS)[1]).isEqualTo(blue);
    assertThat(matrix.mixing()).containsExactly(Matrix.IDENTITY.mixing());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "750, 0.2366", "1500, 0.7756", "2250, 0.9594", "3000, 1"})
  void nightFadesInOverThreeSeconds(long afterMs, double progress) {
    scene.aimAt(NIGHT, 500);
    assertThat(blueAt(500 + afterMs)).isCloseTo(1 - progress * (1 - 0.50942), within(1e-4));
    assertThat(scene.isFading(500 + afterMs)).isEqualTo(progress < 1);
  }

  @Test
  void anInterruptedFadeTurnsBackFromWhereItWas() {
    scene.aimAt(NIGHT, 0);
    double blue = blueAt(1000);
    scene.aimAt(ColorTarget.PLAIN, 1000);
    assertThat(blueAt(1000)).isEqualTo(blue);
    assertThat(scene.matrixAt(4000, ALL)).isEqualTo(Matrix.IDENTITY);
  }

  @Test
  void aNewTemperatureShowsAtOnce() {
    scene.aimAt(NIGHT, 0);
    scene.aimAt(new ColorTarget(true, 4082, NightTint.STOCK, ColorSettings.PLAIN), 5000);
    assertThat(blueAt(5000)).isCloseTo(0.72027, within(1e-5));
  }

  @Test
  void inversionActsFirstAndNightLast() {
    Matrix matrix =
        settled(
            new ColorTarget(
                true,
                2850,
                NightTint.STOCK,
                new ColorSettings(OptionalInt.empty(), 100, true, 0, true)),
            ALL);
    double invertedRedAsGray = 0.2126 * 1.402 + 0.7152 * 0.402 + 0.0722 * 0.401;
    assertThat(matrix.apply(0, 1, 0, 0)).isCloseTo(invertedRedAsGray, within(1e-9));
    assertThat(matrix.apply(2, 1, 0, 0)).isCloseTo(invertedRedAsGray * 0.50942, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"25, 0.8924", "50, 0.7485", "90, 0.4030"})
  void extraDimGivesAndroidsGain(int strength, double gain) {
    ColorTarget look =
        new ColorTarget(
            false,
            2850,
            NightTint.STOCK,
            new ColorSettings(OptionalInt.empty(), 100, false, strength, false));
    assertThat(settled(look, ALL).apply(1, 1, 1, 1)).isCloseTo(gain, within(1e-4));
  }

  @Test
  void whatADisplayCannotShowIsLeftOut() {
    ColorTarget look =
        new ColorTarget(
            true, 2850, NightTint.STOCK, new ColorSettings(OptionalInt.empty(), 10, true, 0, true));
    assertThat(settled(look, EnumSet.of(Effect.NIGHT))).isEqualTo(settled(NIGHT, ALL));
  }

  @Property(seed = "8", tries = 200)
  void mixingThenARampShowsTheMatrixAndNeverBlacksOut(
      @ForAll @IntRange(min = 2596, max = 4082) int kelvin,
      @ForAll @IntRange(max = 100) int saturation,
      @ForAll boolean grayscale,
      @ForAll @IntRange(min = 25, max = 90) int extraDim,
      @ForAll boolean invert,
      @ForAll @IntRange(max = 2) int channel) {
    ColorSettings color =
        new ColorSettings(OptionalInt.empty(), saturation, grayscale, extraDim, invert);
    Matrix matrix = settled(new ColorTarget(true, kelvin, NightTint.STOCK, color), ALL);
    double[] weights = matrix.mixing();
    double mixed =
        weights[3 * channel] * 0.6
            + weights[3 * channel + 1] * 0.5
            + weights[3 * channel + 2] * 0.3;
    char[] ramp = matrix.ramp(channel, ENDS);
    assertThat((ramp[0] + (ramp[1] - ramp[0]) * mixed) / 65535)
        .isCloseTo(matrix.apply(channel, 0.6, 0.5, 0.3), within(1e-4));
    assertThat(Math.max(ramp[0], ramp[1])).isGreaterThan(12_000);
  }

  private static ColorTarget white(int kelvin, boolean night, boolean invert) {
    ColorSettings color = new ColorSettings(OptionalInt.of(kelvin), 100, false, 0, invert);
    return new ColorTarget(night, 2850, NightTint.STOCK, color);
  }

  /** The chromaticities are those of CIE's tables for a black body. */
  @ParameterizedTest
  @CsvSource({
    "4000, 0.3805, 0.3768",
    "5000, 0.3451, 0.3516",
    "6500, 0.3135, 0.3237",
    "8000, 0.2952, 0.3048"
  })
  void aWhitePointGivesABlackBodysColourWithOneChannelFull(int kelvin, double x, double y) {
    Matrix matrix = settled(white(kelvin, false, false), ALL);
    double red = Math.pow(matrix.apply(0, 1, 1, 1), 2.2);
    double green = Math.pow(matrix.apply(1, 1, 1, 1), 2.2);
    double blue = Math.pow(matrix.apply(2, 1, 1, 1), 2.2);
    double sum = 0.6444 * red + 1.1919 * green + 1.2032 * blue;
    assertThat((0.4124 * red + 0.3576 * green + 0.1805 * blue) / sum).isCloseTo(x, within(5e-4));
    assertThat((0.2126 * red + 0.7152 * green + 0.0722 * blue) / sum).isCloseTo(y, within(5e-4));
    assertThat(Math.max(red, Math.max(green, blue))).isCloseTo(1, within(1e-9));
  }

  @Test
  void nightLightAndInversionSuspendTheWhitePoint() {
    assertThat(settled(white(5000, true, false), ALL)).isEqualTo(settled(NIGHT, ALL));
    assertThat(settled(white(5000, false, true), ALL)).isEqualTo(Matrix.INVERT);
  }

  @Test
  void aWhitePointFadesFromWhereItWasAndLeavesNothingBehind() {
    scene.aimAt(white(4000, false, false), 0);
    double blue = blueAt(1500);
    assertThat(blue).isStrictlyBetween(blueAt(3000), 1.0);
    scene.aimAt(ColorTarget.PLAIN, 1500);
    assertThat(blueAt(1500)).isEqualTo(blue);
    assertThat(scene.isFading(4000)).isTrue();
    assertThat(scene.matrixAt(4500, ALL)).isEqualTo(Matrix.IDENTITY);
  }

  @Test
  void theWhitePointTintsAGrayPicture() {
    ColorSettings color = new ColorSettings(OptionalInt.of(4000), 100, true, 0, false);
    Matrix matrix = settled(new ColorTarget(false, 2850, NightTint.STOCK, color), ALL);
    assertThat(matrix.apply(2, 0, 0, 1)).isLessThan(0.7 * matrix.apply(0, 0, 0, 1));
  }

  @Test
  void aPanelsOwnTintIsKeptWithinWhatAChannelCanShow() {
    NightTint tint = new NightTint(List.of(0.0, 0.0, 1.2, 1e-8, 1e-4, 0.1, 0.0, 0.0, -0.5));
    Matrix matrix = settled(new ColorTarget(true, 3000, tint, ColorSettings.PLAIN), ALL);
    assertThat(matrix.apply(0, 1, 1, 1)).isEqualTo(1);
    assertThat(matrix.apply(1, 1, 1, 1)).isCloseTo(0.49, within(1e-9));
    assertThat(matrix.apply(2, 1, 1, 1)).isBetween(0.0, 0.002);
    assertThat(matrix.mixing()).containsExactly(Matrix.IDENTITY.mixing());
  }
}
