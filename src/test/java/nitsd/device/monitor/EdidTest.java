package nitsd.device.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class EdidTest {
  private static final int DELL = 0x10ac;

  private static Edid edid(int product, int serial, String model, String serialText) {
    return Edid.parse(FakeMonitor.edid(DELL, product, serial, model, serialText)).orElseThrow();
  }

  @Test
  void aMonitorKeepsItsIdentityOnAnInputWithAnotherProductCodeAndNumber() {
    Edid onDisplayPort = edid(0xa0ba, 1, "DELL U2415", "7MT0167B");
    assertThat(onDisplayPort.identity()).isEqualTo("DEL/DELL U2415/7MT0167B");
    assertThat(onDisplayPort.shortName()).isEqualTo("DELL-U2415");
    assertThat(edid(0xa0bc, 2, "DELL U2415", "7MT0167B").identity())
        .isEqualTo(onDisplayPort.identity());
  }

  @Test
  void withoutTextsTheNumbersStandInButNotAFiller() {
    assertThat(edid(0x24, -1, "", "").identity()).isEqualTo("DEL/0024/4294967295");
    assertThat(edid(0x24, 0x01010101, "", "").identity()).isEqualTo("DEL/0024/");
    assertThat(edid(0x24, 0, "", "").shortName()).isEqualTo("DEL-0024");
  }

  @Test
  void aDamagedOrShortBlockIsNoEdid() {
    byte[] block = FakeMonitor.edid(DELL, 1, 1, "A", "");
    block[20]++;
    assertThat(Edid.parse(block)).isEmpty();
    assertThat(Edid.parse(new byte[128])).isEmpty();
    assertThat(Edid.parse(new byte[0])).isEmpty();
  }

  @Test
  void whateverAMonitorCallsItselfItsNameIsSafeInAPathAndItsModelOnATerminal() {
    assertThat(edid(1, 1, "../../etc", "").shortName()).isEqualTo("etc");
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int[] letters = random.ints(1 + random.nextInt(13), 0, 256).toArray();
      Edid edid = edid(1, 1, new String(letters, 0, letters.length), "");
      assertThat(edid.shortName()).matches("[A-Za-z][A-Za-z0-9-]{0,20}");
      assertThat(edid.model()).matches("[ -~]+");
    }
  }
}
