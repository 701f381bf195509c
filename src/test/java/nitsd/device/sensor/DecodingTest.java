package nitsd.device.sensor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
  private static OptionalDouble parse(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return ReadingParser.parse(bytes, bytes.length);
  }

  private static ScanType type(String text) {
    return ScanType.parse(text).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"12", " 12.0 \r\n", "+12", "\ufeff12", "1.2e1", "5\n12\n\n", "(12,3)", "(3, 12)"})
  void aNumberMayBeWrittenInManyWays(String text) {
    assertThat(parse(text)).hasValue(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "-", ".", "1.2.3", "1,5", "0x10", "1 2", "(4)", "(4,)", "1e"})
  void anythingElseIsNoNumber(String text) {
    assertThat(parse(text)).isEmpty();
  }

  @Property(seed = "1", tries = 300)
  void whatJavaPrintsIsReadBack(
      @ForAll @Scale(6) @DoubleRange(min = 1e-6, max = 1e9) double value) {
    assertThat(parse(value + "\n")).hasValueCloseTo(value, withinPercentage(1e-10));
  }

  @Property(seed = "1", tries = 300)
  void noFileNameMakesAChannelThatIsSpeltOtherwise(
      @ForAll @Chars({'a', '0', '_'}) @StringLength(max = 6) String middle) {
    String file = "in_" + middle + "_raw";
    assertThat(Channel.of(file).map(Channel::file).orElse(file)).isEqualTo(file);
  }

  @Property(seed = "1", tries = 300)
  void aSignedFieldComesBackFromAnyPlaceInItsWord(
      @ForAll @IntRange(min = -2048, max = 2047) int value,
      @ForAll @IntRange(max = 20) int shift,
      @ForAll int noise,
      @ForAll boolean big) {
    int word = (noise & ~(0xfff << shift)) | (value & 0xfff) << shift;
    ByteOrder order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    byte[] bytes = ByteBuffer.allocate(4).order(order).putInt(word).array();
    String endian = big ? "be" : "le";
    assertThat(type(endian + ":s12/32>>" + shift).decode(bytes, 0)).isEqualTo(value);
    assertThat(type(endian + ":u12/32>>" + shift).decode(bytes, 0)).isEqualTo(value & 0xfff);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "le:s32", "le:s32/16>>0", "le:s8/128>>0", "le:s8/8>>X2", "xx:s8/8"})
  void anImpossibleTypeIsRefused(String text) {
    assertThat(ScanType.parse(text)).isEmpty();
  }

  @Test
  void channelsAreAlignedAndTheRecordIsPaddedToTheLargest() {
    ScanType small = type("le:u16/16>>0");
    var enabled = new TreeMap<>(Map.of(0, type("le:u8/8>>0"), 2, type("le:s16/16X4>>0"), 5, small));
    assertThat(ScanLayout.of(enabled, 5)).isEqualTo(new ScanLayout(small, 16, 24));
  }
}
