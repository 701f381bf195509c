package nitsd.cli.night;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import nitsd.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @ParameterizedTest
  @CsvSource({
    "22:00, 22:00",
    "6:30, 06:30",
    "21.45, 21:45",
    "7, 07:00",
    "24:00, 00:00",
    "10pm, 22:00",
    "12:15 AM, 00:15",
    "12pm, 12:00"
  })
  void aTimeMayBeTypedInSeveralWays(String typed, String meant) {
    assertThat(Values.time(typed)).isEqualTo(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "25:00", "24:01", "7:60", "13pm", "0am", "6:5", "dusk"})
  void anImpossibleTimeIsRefused(String typed) {
    assertThatThrownBy(() -> Values.time(typed)).isInstanceOf(BadInput.class);
  }

  @Test
  void aNumberMayCarryItsUnitAndMustBeInRange() {
    assertThat(Values.whole("it", "3400k", 2596, 4082, "K")).isEqualTo(3400);
    assertThatThrownBy(() -> Values.whole("it", "6500", 2596, 4082, "K"))
        .hasMessage("it must be from 2596 to 4082 K, not \"6500\"");
  }
}
