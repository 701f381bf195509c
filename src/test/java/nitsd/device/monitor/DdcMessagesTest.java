package nitsd.device.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DdcMessagesTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
  private static final String SEVENTY = "6E 88 02 00 10 00 00 64 00 46 86";

  private static byte[] reply(String hex) {
    return Arrays.copyOf(HEX.parseHex(hex), DdcMessages.REPLY_BYTES);
  }

  @Test
  void requestsAreTheBytesThatDdcutilSends() {
    assertThat(HEX.formatHex(DdcMessages.get())).isEqualTo("51 82 01 10 AC");
    assertThat(HEX.formatHex(DdcMessages.set(70))).isEqualTo("51 84 03 10 00 46 EE");
    assertThat(HEX.formatHex(DdcMessages.set(0x1ff))).isEqualTo("51 84 03 10 01 FF 56");
  }

  @Test
  void aReplyIsReadWithItsFirstByteOnceOrTwice() throws MonitorException {
    assertThat(DdcMessages.parseReply(reply(SEVENTY))).isEqualTo(new MonitorLevel(70, 100));
    assertThat(DdcMessages.parseReply(reply("6E " + SEVENTY))).isEqualTo(new MonitorLevel(70, 100));
  }

  @ParameterizedTest
  @CsvSource({
    "6E 80 BE, BUSY",
    "00, NO_ANSWER",
    "FF FF FF FF FF FF FF FF FF FF FF FF, NO_ANSWER",
    "6E 88 02 01 10 00 00 64 00 46 87, UNSUPPORTED",
    "6E 88 02 00 10 00 00 00 00 00 A4, UNSUPPORTED",
    "6E 88 02 00 12 00 00 64 00 46 84, GARBLED",
    "6E 88 02 00 10 00 00 64 00 65 A5, GARBLED",
    "6E FF 02 00 10 00 00 64 00 46 86, GARBLED"
  })
  void aReplyThatGivesNoLevelSaysWhy(String hex, MonitorProblem problem) {
    assertThatThrownBy(() -> DdcMessages.parseReply(reply(hex))).hasMessage(problem.reason());
  }

  @Test
  void noReplyWithOneWrongByteIsBelieved() {
    for (int at = 0; at < 11; at++) {
      for (int flip = 1; flip < 256; flip++) {
        byte[] bytes = reply(SEVENTY);
        bytes[at] ^= (byte) flip;
        assertThatThrownBy(() -> DdcMessages.parseReply(bytes))
            .isInstanceOf(MonitorException.class);
      }
    }
  }
}
