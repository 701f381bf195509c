package nitsd.machines;

import static nitsd.machines.AmdgpuDriver.MAX;
import static nitsd.machines.AmdgpuDriver.NAME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import nitsd.control.Message;
import nitsd.daemon.DaemonRig;
import nitsd.device.FakeLaptop;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 0.1.0 took an amdgpu panel's levels for slider positions. What it stored stays true. */
class ScaleMigrationTest {
  private static final String USER = "/var/lib/nitsd/users/" + DaemonRig.ALICE + "/";
  private static final String PROFILE = USER + "profile-internal.json";
  private static final String CONFIG = "/etc/nitsd/config.toml";

  /** As that release stored a choice of 40 % of the levels at 100 lux, and of 20 % at 5 lux. */
  private static final String LESSONS =
      """
      {"version":1,"adjustment":0.0,"lessons":[
      {"cause":"key","lux":100.0,"brightness":0.0533333,"adjustment":0.0,"before":0.2336683,\
      "time_ms":1780000000000,"same_sitting":false},
      {"cause":"key","lux":5.0,"brightness":0.0133333,"adjustment":0.0,"before":0.0521,\
      "time_ms":1780090000000,"same_sitting":false}]}""";

  /** In a later sitting, the curve passes near a lesson and not through it. */
  private static final Percentage LEARNERS_DOUBT = withinPercentage(8);

  private FakeLaptop laptop;

  @BeforeEach
  void buildATaughtLaptop(@TempDir Path folder) {
    laptop = FakeLaptop.machine("amdgpu-curve", folder).write(PROFILE, LESSONS);
    laptop.write("/run/systemd/seats/seat0", "ACTIVE=1\nACTIVE_UID=" + DaemonRig.ALICE);
  }

  private int levelAfterStart() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      rig.kernel.advance(10_000);
      return laptop.level(NAME);
    }
  }

  private List<Double> storedBrightnesses() {
    return Message.parse(laptop.read(PROFILE)).parts("lessons").stream()
        .map(lesson -> lesson.number("brightness"))
        .toList();
  }

  private void assertStoredLevelsUnder(double exponent) {
    List<Double> stored = storedBrightnesses();
    assertThat(Math.pow(stored.get(0), 1 / exponent)).isCloseTo(0.4, within(1e-5));
    assertThat(Math.pow(stored.get(1), 1 / exponent)).isCloseTo(0.2, within(1e-5));
  }

  @Test
  void lessonsKeepTheirLevelsAndAreConvertedOnlyOnce() {
    for (int start = 0; start < 3; start++) {
      assertThat((double) levelAfterStart()).isCloseTo(0.4 * MAX, LEARNERS_DOUBT);
      assertStoredLevelsUnder(1.6);
    }
  }

  @Test
  void aBacklightThatComesLateConvertsThemThen() {
    laptop.remove("/sys/class/backlight/" + NAME).backlight("acpi_video0", "firmware", 100, 50);
    try (DaemonRig rig = new DaemonRig(laptop)) {
      laptop.remove("/sys/class/backlight/acpi_video0").backlight(NAME + "0", "raw", MAX, 100);
      laptop.write("/sys/class/backlight/" + NAME + "0/scale", "non-linear");
      rig.kernel.advance(10_000);
      assertStoredLevelsUnder(1.6);
    }
  }

  @Test
  void aManualLevelStays() {
    laptop.write(
        USER + "preferences.json",
        "{\"version\":1,\"mode\":\"manual\",\"manual_brightness\":0.083333333,\"saver_auto\":false}");
    assertThat(levelAfterStart()).isCloseTo(MAX / 2, within(1));
    assertThat(levelAfterStart()).isCloseTo(MAX / 2, within(1));
  }

  @Test
  void anAdjustmentAgainstTheGlareGivesTheSameLevelInAnOrdinaryRoom() {
    laptop.write(PROFILE, "{\"version\":1,\"adjustment\":-0.5,\"lessons\":[]}");
    laptop.write(CONFIG, "backlight.scale = \"perceptual\"");
    int asBefore = levelAfterStart();
    laptop.remove(CONFIG);
    assertThat(levelAfterStart()).isCloseTo(asBefore, within(2));
  }

  @Test
  void anOwnerWhoHadSetTheScaleKeepsTheFileAsItIs() {
    laptop.write(CONFIG, "backlight.scale = \"linear\"");
    levelAfterStart();
    assertThat(laptop.read(PROFILE)).isEqualTo(LESSONS);
  }

  @Test
  void soDoesTheOwnerOfAnotherPanel() {
    laptop.write("/sys/class/backlight/" + NAME + "/scale", "unknown");
    levelAfterStart();
    assertThat(laptop.read(PROFILE)).isEqualTo(LESSONS);
  }

  @Test
  void aNewExponentInTheConfigurationKeepsTheLevelsToo() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      laptop.write(CONFIG, "backlight.scale = 2.2");
      rig.ask("{'command':'reload'}");
      rig.kernel.advance(10_000);
      assertStoredLevelsUnder(2.2);
      assertThat((double) laptop.level(NAME)).isCloseTo(0.4 * MAX, LEARNERS_DOUBT);
    }
  }

  @Test
  void aKernelWithNoCurveKeepsTheLightAndNotTheLevels() {
    double light = Math.pow((double) levelAfterStart() / MAX, 1.6);
    laptop.write("/sys/class/backlight/" + NAME + "/scale", "linear");
    assertThat((double) levelAfterStart()).isCloseTo(light * MAX, within(2.0));
    assertStoredLevelsUnder(1.6);
  }

  @Test
  void aUserWhoIsNotAtTheSeatExportsConvertedLessons() {
    laptop.write("/run/systemd/seats/seat0", "ACTIVE=1\nACTIVE_UID=" + DaemonRig.BOB);
    try (DaemonRig rig = new DaemonRig(laptop)) {
      Message profile = rig.askAs(DaemonRig.ALICE, "{'command':'profile'}").part("profile");
      assertThat(profile.parts("lessons").get(0).number("brightness"))
          .isCloseTo(Math.pow(0.4, 1.6), within(1e-5));
    }
  }
}
