package nitsd.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The daemon tells the keyboard's light of the events at which others write to it. */
class KeyboardLightTest {
  private static final String LIGHT = "/sys/class/leds/tpacpi::kbd_backlight/";
  private static final String MAINS = "/sys/class/power_supply/AC/";

  private DaemonRig rig;

  @BeforeEach
  void startInTheDark(@TempDir Path folder) {
    FakeLaptop laptop = FakeLaptop.typical(folder).lux(2);
    laptop.write(LIGHT + "max_brightness", 2).write(LIGHT + "brightness", 0);
    laptop.write(MAINS + "type", "Mains").write(MAINS + "online", 1);
    laptop.write("/sys/class/power_supply/BAT0/type", "Battery");
    rig = new DaemonRig(laptop);
    rig.seat(DaemonRig.ALICE);
    rig.kernel.advance(20_000);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private int level() {
    return Integer.parseInt(rig.laptop.read(LIGHT + "brightness"));
  }

  private int levelAfterWriting(int level) {
    rig.laptop.write(LIGHT + "brightness", level);
    rig.kernel.advance(2000);
    return level();
  }

  @Test
  void aLockScriptThatSavesAndRestoresOurZeroLeavesItLit() {
    rig.laptop.lid(true);
    rig.kernel.advance(2000);
    int saved = level();
    assertThat(saved).isZero();
    rig.laptop.lid(false);
    rig.kernel.advance(1000);
    assertThat(levelAfterWriting(saved)).isOne();
  }

  @Test
  void aSessionsOldLevelIsUndoneButALaterSliderStands() {
    rig.seat(DaemonRig.BOB);
    assertThat(levelAfterWriting(0)).isOne();
    rig.kernel.advance(20_000);
    assertThat(levelAfterWriting(2)).isEqualTo(2);
  }

  @Test
  void anIdleDimmersLevelFromOtherLightIsUndone() {
    try (DaemonRig.Peer companion = rig.connect(DaemonRig.ALICE)) {
      companion.ask("{'command':'presence','active':false}");
      levelAfterWriting(0);
      rig.light(500);
      companion.ask("{'command':'presence','active':true}");
      assertThat(levelAfterWriting(1)).isZero();
    }
  }

  @Test
  void whatFirmwareSetsOnUnpluggingIsNotRemembered() {
    rig.laptop.write(MAINS + "online", 0).write(LIGHT + "brightness_hw_changed", 0);
    assertThat(levelAfterWriting(0)).isZero();
    rig.light(500);
    rig.light(2);
    assertThat(level()).isOne();
  }
}
