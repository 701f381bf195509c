package nitsd.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import nitsd.linux.Errno;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A dark top, where a reading misleads or a desktop owns the level. */
class DarkTopTest extends HardwareRig {
  private static final String NAME = "amdgpu_bl1";
  private static final String DPMS = "/sys/class/drm/card1-eDP-1/dpms";
  private static final int MAX = 65_535;
  private static final int HIGHEST_LIT = 60_000;
  private static final int RESOLUTION = MAX / 512;

  /** What the next read of actual_brightness gives in place of the truth, or minus an errno. */
  private OptionalInt falseReading = OptionalInt.empty();

  @BeforeEach
  void playTheDriver() {
    laptop = FakeLaptop.machine("amdgpu-curve", folder);
    kernel.inject(
        call -> {
          if (!call.is("pread", "actual_brightness")) {
            return null;
          }
          int level = laptop.level(NAME);
          int reading = falseReading.orElse(level > HIGHEST_LIT ? 0 : level);
          falseReading = OptionalInt.empty();
          return reading < 0 ? reading : call.answer(Integer.toString(reading));
        });
  }

  private void anotherWrites(int level) {
    laptop.write(BACKLIGHTS + NAME + "/brightness", level);
  }

  private void assertEndsOnTheHighestLitLevel() {
    kernel.advance(10_000);
    assertThat(laptop.level(NAME)).isBetween(HIGHEST_LIT - RESOLUTION, HIGHEST_LIT);
  }

  /** When amdgpu cannot ask the panel, it answers with the level that was written. */
  @ParameterizedTest
  @ValueSource(ints = {MAX, -Errno.EAGAIN})
  void oneFailedReadDoesNotLeaveTheScreenDark(int reading) {
    start("");
    kernel.advance(5000);
    falseReading = OptionalInt.of(reading);
    set(1);
    assertEndsOnTheHighestLitLevel();
  }

  @Test
  void aDesktopsPanelThatComesOnAtADarkLevelIsBroughtDown() {
    anotherWrites(MAX);
    laptop.write(DPMS, "Off");
    start("");
    panel.standBy(true);
    // Under a desktop, nothing writes the level again when the screen comes on.
    panel = null;
    kernel.advance(10_000);
    assertThat(levels(NAME)).isEmpty();
    laptop.write(DPMS, "On");
    assertEndsOnTheHighestLitLevel();
  }

  @Test
  void aRampThatADesktopCutsShortInTheDarkIsBroughtDown() {
    start("");
    show(1, 0.02);
    for (int i = 0; i < 1000 && laptop.level(NAME) <= HIGHEST_LIT; i++) {
      kernel.advance(50);
    }
    assertThat(laptop.level(NAME)).isBetween(HIGHEST_LIT + 1, MAX - 1);
    panel.standBy(true);
    assertEndsOnTheHighestLitLevel();
  }

  @Test
  void aFalseZeroUnderAKnownCeilingEndsWhereItBegan() {
    start("");
    panel.standBy(true);
    anotherWrites(MAX);
    assertEndsOnTheHighestLitLevel();
    int before = levels(NAME).size();
    falseReading = OptionalInt.of(0);
    anotherWrites(57_000);
    kernel.advance(10_000);
    assertThat(levels(NAME).stream().skip(before)).allMatch(level -> level <= 57_000);
    assertThat(laptop.level(NAME)).isEqualTo(57_000);
  }
}
