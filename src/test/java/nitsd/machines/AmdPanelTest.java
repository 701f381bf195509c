package nitsd.machines;

import static nitsd.machines.AmdgpuDriver.MAX;
import static nitsd.machines.AmdgpuDriver.NAME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import nitsd.cli.Run;
import nitsd.daemon.DaemonRig;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The daemon on a simulated amdgpu panel, which has a curve of its own and a dark top. */
class AmdPanelTest {
  private static final String PANEL = "/sys/class/backlight/" + NAME;
  private static final int RESOLUTION = MAX / 512;

  @TempDir Path folder;
  private FakeLaptop laptop;
  private AmdgpuDriver driver;
  private DaemonRig rig;

  @BeforeEach
  void buildTheLaptop() {
    laptop = FakeLaptop.machine("amdgpu-curve", folder);
    driver = new AmdgpuDriver(laptop, 12);
  }

  @AfterEach
  void stop() {
    if (rig != null) {
      rig.close();
    }
  }

  private void start() {
    stop();
    rig = new DaemonRig(laptop, false, kernel -> kernel.inject(driver::apply));
  }

  private int levelIn(int lux) {
    laptop.write(AmdgpuDriver.SENSOR, lux);
    rig.kernel.advance(30_000);
    return laptop.level(NAME);
  }

  private List<Integer> writes() {
    return rig.kernel.writes(NAME + "/brightness").stream()
        .map(write -> Integer.valueOf(write.text()))
        .toList();
  }

  /** The driver's lowest signal, which is 4.7 % of the light, comes on top. */
  @ParameterizedTest
  @CsvSource({"0, 0.055", "10, 0.103", "100, 0.264", "1000, 0.619"})
  void theLightIsAboutWhatTheCurveMeant(int lux, double duty) {
    start();
    levelIn(lux);
    assertThat(driver.duty()).isCloseTo(duty, within(0.006));
  }

  @ParameterizedTest
  @CsvSource({"12, 64532", "13, 64267", "28, 60283", "100, 41162"})
  void inTheSunItEndsOnTheHighestLitLevelWhateverTheWidth(int minSignal, int highestLit) {
    driver = new AmdgpuDriver(laptop, minSignal);
    assertThat(driver.highestLitLevel()).isEqualTo(highestLit);
    start();
    int level = levelIn(30_000);
    assertThat(level).isBetween(highestLit - RESOLUTION, highestLit);
    assertThat(rig.kernel.logged())
        .filteredOn(line -> line.startsWith("warning"))
        .singleElement()
        .asString()
        .contains("ceiling_level = " + level);
    assertThat(rig.status().number("ceiling_raw")).isEqualTo(level);
    assertThat(rig.ask("{'command':'curve'}").parts("lessons")).isEmpty();
  }

  /** The last level that the search tries is lit at some widths, and dark at others. */
  @ParameterizedTest
  @ValueSource(ints = {12, 13, 14, 15, 16, 17, 18, 19})
  void whereverTheSearchEndsItsResultIsLoggedAndKept(int minSignal) {
    driver = new AmdgpuDriver(laptop, minSignal);
    start();
    int found = levelIn(30_000);
    assertThat(rig.kernel.logged()).anyMatch(line -> line.contains("ceiling_level = " + found));
    levelIn(100);
    start();
    assertThat(rig.status().number("ceiling_raw")).isEqualTo(found);
  }

  @Test
  void aDarkLevelShortOfTheTopIsNoticedToo() {
    driver = new AmdgpuDriver(laptop, 28);
    start();
    assertThat(levelIn(5000)).isBetween(60_283 - RESOLUTION, 60_283);
  }

  @Test
  void itNeverGoesDarkASecondTimeNotEvenAfterARestart() {
    start();
    int found = levelIn(30_000);
    int before = writes().size();
    levelIn(100);
    levelIn(30_000);
    laptop.press(0, FakeLaptop.KEY_UP);
    rig.kernel.advance(5000);
    assertThat(writes().subList(before, writes().size())).allMatch(level -> level <= found);
    levelIn(100);
    start();
    assertThat(levelIn(30_000)).isEqualTo(found);
    assertThat(writes()).allMatch(level -> level <= found);
  }

  @Test
  void anotherKernelGetsTheWholeRangeAgain() {
    start();
    levelIn(30_000);
    driver.mend();
    laptop.write("/proc/sys/kernel/osrelease", "7.3.0");
    start();
    assertThat(levelIn(30_000)).isEqualTo(MAX);
  }

  @Test
  void soDoesAPanelThatIsSeenLitAboveTheCeiling() {
    start();
    levelIn(30_000);
    driver.mend();
    laptop.write(PANEL + "/brightness", MAX);
    rig.kernel.advance(2000);
    assertThat(laptop.level(NAME)).isEqualTo(MAX);
    start();
    assertThat(rig.status().number("ceiling_raw")).isEqualTo(MAX);
  }

  @Test
  void aSliderThatIsPushedIntoTheDarkTopGetsTheHighestLitLevel() {
    start();
    for (int time = 0; time < 2; time++) {
      laptop.write(PANEL + "/brightness", MAX);
      rig.kernel.advance(3000);
      assertThat(laptop.level(NAME)).isBetween(64_532 - RESOLUTION, 64_532);
    }
  }

  @Test
  void anActualBrightnessThatIsAlwaysZeroCostsOneDipAndNoRange() {
    laptop.write(PANEL + "/actual_brightness", 0).write(AmdgpuDriver.SENSOR, 30_000);
    rig = new DaemonRig(laptop);
    assertThat(levelIn(30_000)).isEqualTo(MAX);
    levelIn(1000);
    int before = writes().size();
    assertThat(levelIn(30_000)).isEqualTo(MAX);
    assertThat(writes().subList(before, writes().size())).isSorted();
    assertThat(rig.kernel.logged()).noneMatch(line -> line.startsWith("warning"));
  }

  @Test
  void doctorNoticesACurveThatTheKernelDoesNotAnnounce() {
    laptop.write(PANEL + "/scale", "unknown").write(PANEL + "/actual_brightness", 10_000);
    assertThat(Run.of("doctor", "--root", folder, "--watch=0", "--json").out())
        .contains("unannounced-curve", "scale = 1.6");
  }
}
